#include <cmath>
#include <numeric>

#include "segments/segments.hpp"

namespace vorolab::detail::segment_families {
namespace {

/// The side of the least square grid with n cells.
std::size_t grid_side(std::size_t n) {
  return static_cast<std::size_t>(std::ceil(std::sqrt(static_cast<double>(n))));
}

Point cell_corner(std::size_t cell, std::size_t side) {
  const std::size_t row = cell / side;
  return {static_cast<double>(cell % side), static_cast<double>(row)};
}

Rows choose(Rows rows, std::size_t n, Sampler& sampler) {
  sampler.shuffle(rows);
  rows.resize(n);
  return rows;
}

/// One row in each of n cells of a grid, in random order. `offset` draws from [0, width).
template <class Offset>
Rows one_a_cell(std::size_t n, Sampler& sampler, double width, Offset offset) {
  const std::size_t side = grid_side(n);
  Rows rows(side * side);
  for (std::size_t cell = 0; cell < rows.size(); ++cell) {
    const Point corner = cell_corner(cell, side);
    for (Point* end : {&rows[cell].a, &rows[cell].b}) {
      *end = {corner.x * width + offset(), corner.y * width + offset()};
    }
  }
  return choose(std::move(rows), n, sampler);
}

/// About a third of the unit edges of a grid; if `mixed`, of its diagonals and nodes too.
Rows from_grid(std::size_t n, Sampler& sampler, bool mixed) {
  const std::size_t side = grid_side(mixed ? n : n + n / 2);
  Rows rows;
  for (std::size_t cell = 0; cell < side * side; ++cell) {
    const Point corner = cell_corner(cell, side);
    const Point right{corner.x + 1, corner.y};
    const Point up{corner.x, corner.y + 1};
    rows.insert(rows.end(), {{corner, right}, {corner, up}});
    if (!mixed) continue;
    rows.push_back({corner, corner});
    rows.push_back(sampler.chance(0.5) ? Segment{right, up} : Segment{corner, {right.x, up.y}});
  }
  return choose(std::move(rows), n, sampler);
}

}  // namespace

Rows scattered(std::size_t n, Sampler& sampler) {
  constexpr std::int64_t width = 1 << 16;
  return one_a_cell(n, sampler, width, [&] { return whole(sampler, 0, width - 1); });
}

Rows scattered_reals(std::size_t n, Sampler& sampler) {
  return one_a_cell(n, sampler, 0.1, [&] { return sampler.real(0.001, 0.099); });
}

Rows scattered_with_points(std::size_t n, Sampler& sampler) {
  Rows rows = one_a_cell(n, sampler, 4, [&] { return whole(sampler, 0, 3); });
  for (Segment& row : rows) {
    if (sampler.chance(0.4)) row.b = row.a;
  }
  for (Segment& row : rows) {
    if (!sampler.chance(0.1)) continue;
    const Point repeated = rows[sampler.below(n)].b;
    row = {repeated, repeated};
  }
  return rows;
}

Rows polylines(std::size_t n, Sampler& sampler) {
  constexpr std::int64_t band = 100;
  const std::size_t side = grid_side(n);
  Rows rows(n);
  for (std::size_t i = 0; i < n; ++i) {
    const Point corner = cell_corner(i, side);
    const auto node = [&](double column) {
      return Point{column * band + whole(sampler, 0, band - 1),
                   corner.y * band + whole(sampler, 0, band - 1)};
    };
    rows[i] = {corner.x == 0 ? node(0) : rows[i - 1].b, node(corner.x + 1)};
  }
  return rows;
}

Rows polygon(std::size_t n, Sampler& sampler) {
  // One corner in each sector around the origin, which therefore sees every side.
  std::vector<Point> corners(std::max<std::size_t>(n, 3));
  for (std::size_t i = 0; i < corners.size(); ++i) {
    const Point on = on_circle((static_cast<double>(i) + sampler.real(0, 0.4)) /
                               static_cast<double>(corners.size()));
    const double radius = sampler.real(0x1p28, 0x1p29);
    corners[i] = snap(Point{radius * on.x, radius * on.y}, 0);
  }
  Rows rows(n);
  for (std::size_t i = 0; i < n; ++i) rows[i] = {corners[i], corners[(i + 1) % corners.size()]};
  return rows;
}

Rows grid_edges(std::size_t n, Sampler& sampler) { return from_grid(n, sampler, true); }

Rows axis_parallel_edges(std::size_t n, Sampler& sampler) { return from_grid(n, sampler, false); }

Rows parallel(std::size_t n, Sampler& sampler) {
  const double slope = whole(sampler, 0, 2);
  Rows rows = one_a_cell(n, sampler, 3, [&] { return whole(sampler, 0, 1); });
  for (Segment& row : rows) row.b = {row.a.x + whole(sampler, 1, 2), row.a.y};
  // A row that reaches the next cell touches the row there, if at all, in its start.
  return mapped(std::move(rows), [slope](Point p) { return Point{p.x, p.y + slope * p.x}; });
}

Rows star(std::size_t n, Sampler& sampler) {
  const auto reach = static_cast<std::int64_t>(grid_side(n));
  Rows rows;
  for (std::int64_t x = -reach; x <= reach; ++x) {
    for (std::int64_t y = -reach; y <= reach; ++y) {
      if (std::gcd(x, y) != 1) continue;
      const double length = whole(sampler, 1, 2);
      rows.push_back({{0, 0}, {length * static_cast<double>(x), length * static_cast<double>(y)}});
    }
  }
  return choose(std::move(rows), n, sampler);
}

Rows extreme_grid_edges(std::size_t n, Sampler& sampler) {
  const auto exponent = [&sampler] { return sampler.chance(0.5) ? 1000 : -1070; };
  const Point scale{std::ldexp(1, exponent()), std::ldexp(1, exponent())};
  return mapped(grid_edges(n, sampler), [scale](Point p) {
    return Point{p.x * scale.x, p.y * scale.y};
  });
}

}  // namespace vorolab::detail::segment_families
