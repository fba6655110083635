// Points in no order that hold ties, near ties and extreme magnitudes.
#include <cmath>

#include "points/family.hpp"

namespace vorolab::detail::point_families {
namespace {

Points grid(std::size_t n, Sampler& random) {
  const std::size_t side = grid_side(n);
  Points points = tabulate(n, [&](std::size_t i) { return grid_place(i, side); });
  random.shuffle(points);
  return points;
}

Points rotated_grid(std::size_t n, Sampler& random) {
  const Point turn = on_circle(random.unit());
  Points points = grid(n, random);
  for (Point& p : points) p = {p.x * turn.x - p.y * turn.y, p.x * turn.y + p.y * turn.x};
  return points;
}

Points wheel(std::size_t n, Sampler& random) {
  if (n == 0) return {};
  Points points = lattice_circle(n - 1, random);
  points.push_back({0, 0});
  random.shuffle(points);
  return points;
}

Points collinear(std::size_t n, Sampler& random) {
  Point step{0, 0};
  while (step == Point{0, 0}) step = {whole(random, 0, 3), whole(random, -3, 3)};
  Point at{whole(random, -9, 9), whole(random, -9, 9)};
  Points points = tabulate(n, [&](std::size_t) {
    const double gap = whole(random, 1, 4);
    return at = {at.x + gap * step.x, at.y + gap * step.y};
  });
  random.shuffle(points);
  return points;
}

Points near_collinear(std::size_t n, Sampler& random) {
  const Point start{random.unit(), random.unit()};
  const Point toward = on_circle(random.unit());
  return tabulate(n, [&](std::size_t) {
    const double along = random.real(-1, 1);
    return Point{start.x + along * toward.x, start.y + along * toward.y};
  });
}

Points thin_hull(std::size_t n, Sampler& random) {
  return tabulate(n, [&](std::size_t i) {
    const Point p{random.unit(), random.unit()};
    if (i % 2 == 0) return p;
    const double depth = p.y * 0x1p-40;
    const double rim = random.chance(0.5) ? depth : 1 - depth;
    return random.chance(0.5) ? Point{p.x, rim} : Point{rim, p.x};
  });
}

Points duplicates(std::size_t n, Sampler& random) {
  const Points pool = tabulate((n + 1) / 2, [&](std::size_t) {
    return snap({random.unit(), random.unit()}, 30);
  });
  return tabulate(n, [&](std::size_t) { return pool[random.below(pool.size())]; });
}

// Doubles from 1 to 2 are 2^-52 apart.
Points near_duplicates(std::size_t n, Sampler& random) {
  const Points pool = tabulate((n + 2) / 3, [&](std::size_t) {
    return Point{1 + random.unit(), 1 + random.unit()};
  });
  return tabulate(n, [&](std::size_t) {
    const Point p = pool[random.below(pool.size())];
    return Point{p.x + whole(random, -2, 2) * 0x1p-52, p.y + whole(random, -2, 2) * 0x1p-52};
  });
}

Points huge_offset(std::size_t n, Sampler& random) {
  const double reach = std::ldexp(1, static_cast<int>(random.integer(30, 50)));
  const Point offset{reach * random.real(1, 2), -reach * random.real(1, 2)};
  const double side = 16 * static_cast<double>(grid_side(n));
  return tabulate(n, [&](std::size_t) {
    return Point{offset.x + random.real(0, side), offset.y + random.real(0, side)};
  });
}

Points mixed_magnitudes(std::size_t n, Sampler& random) {
  const auto coordinate = [&] {
    const double mantissa = random.real(-1, 1);
    return std::ldexp(mantissa, static_cast<int>(random.integer(-1070, 1023)));
  };
  return tabulate(n, [&](std::size_t) { return Point{coordinate(), coordinate()}; });
}

template <int exponent>
Points scaled_integers(std::size_t n, Sampler& random) {
  const auto coordinate = [&] { return std::ldexp(whole(random, -(1 << 30), 1 << 30), exponent); };
  return tabulate(n, [&](std::size_t) { return Point{coordinate(), coordinate()}; });
}

}  // namespace

void add_degenerate(std::vector<Generator>& all) {
  add(all,
      {.name = "grid",
       .summary = "a square integer grid, shuffled; its last row may be short",
       .guarantees = Shape::lattice32,
       .degeneracy = "grid"},
      grid);
  add(all,
      {.name = "rotated-grid",
       .summary = "a grid turned by a random angle and rounded to doubles",
       .degeneracy = "near-cocircular"},
      rotated_grid);
  add(all,
      {.name = "wheel",
       .summary = "integer points exactly on one circle, and its centre, shuffled",
       .guarantees = Shape::lattice32,
       .degeneracy = "cocircular",
       .max_n = 1 << 13},
      wheel);
  add(all,
      {.name = "collinear",
       .summary = "integer points on one line, shuffled",
       .guarantees = Shape::lattice32,
       .degeneracy = "collinear"},
      collinear);
  add(all,
      {.name = "near-collinear",
       .summary = "points of one line, rounded to doubles",
       .degeneracy = "near-collinear"},
      near_collinear);
  add(all,
      {.name = "thin-hull",
       .summary = "the unit square, with half the points within 2^-40 of its sides",
       .degeneracy = "thin-hull"},
      thin_hull);
  add(all,
      {.name = "duplicates",
       .summary = "n draws from n/2 uniform points",
       .guarantees = Shape::lattice32,
       .degeneracy = "duplicate"},
      duplicates);
  add(all,
      {.name = "near-duplicates",
       .summary = "groups of points at most four units in the last place apart",
       .degeneracy = "near-duplicate"},
      near_duplicates);
  add(all,
      {.name = "huge-offset",
       .summary = "uniform in a small square, 2^30 to 2^51 from each axis",
       .degeneracy = "large-offset"},
      huge_offset);
  add(all,
      {.name = "mixed-magnitudes",
       .summary = "each coordinate with its own exponent, from denormal to 1e307",
       .degeneracy = "magnitude"},
      mixed_magnitudes);
  add(all,
      {.name = "denormal",
       .summary = "uniform in a square so small that every coordinate is denormal",
       .guarantees = Shape::lattice32,
       .degeneracy = "magnitude"},
      scaled_integers<-1074>);
  add(all,
      {.name = "enormous",
       .summary = "uniform in a square that reaches 9e307 from the origin",
       .guarantees = Shape::lattice32,
       .degeneracy = "magnitude"},
      scaled_integers<993>);
}

}  // namespace vorolab::detail::point_families
