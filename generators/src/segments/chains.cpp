#include <algorithm>
#include <cmath>

#include "segments/segments.hpp"

namespace vorolab::detail::segment_families {
namespace {

/// Walks from the origin, by turns along a row and across a gap.
template <class Along, class Across>
Rows walk(std::size_t n, Along along, Across across) {
  Rows rows(n);
  Point at{0, 0};
  const auto advance = [&at](Point step) { return at = {at.x + step.x, at.y + step.y}; };
  for (Segment& row : rows) {
    row.a = at;
    row.b = advance(along());
    advance(across());
  }
  return rows;
}

auto steps(Sampler& sampler, std::int64_t least, std::int64_t most) {
  return [&sampler, least, most] {
    return Point{whole(sampler, least, most), whole(sampler, least, most)};
  };
}

/// Whole multiples of one vector.
auto multiples(Sampler& sampler, Point vector, std::int64_t least, std::int64_t most) {
  return [&sampler, vector, least, most] {
    const double times = whole(sampler, least, most);
    return Point{times * vector.x, times * vector.y};
  };
}

Point small_direction(Sampler& sampler) {
  const Point direction = steps(sampler, 0, 3)();
  return direction == Point{0, 0} ? Point{1, 1} : direction;
}

/// The longest step that keeps 2n of them within 31 bits.
std::int64_t longest_step(std::size_t n) {
  return std::min<std::int64_t>(1000, (std::int64_t{1} << 30) / static_cast<std::int64_t>(n + 1));
}

}  // namespace

Rows disjoint_chain(std::size_t n, Sampler& sampler) {
  return walk(n, steps(sampler, 1, longest_step(n)), steps(sampler, 1, longest_step(n)));
}

Rows polyline_chain(std::size_t n, Sampler& sampler) {
  return walk(n, steps(sampler, 1, longest_step(n)), [] { return Point{0, 0}; });
}

Rows tied_chain(std::size_t n, Sampler& sampler) {
  return walk(n, steps(sampler, 0, 2), steps(sampler, 0, 1));
}

Rows axis_parallel_chain(std::size_t n, Sampler& sampler) {
  const auto along_an_axis = [&sampler](std::int64_t least) {
    return [&sampler, least] {
      return multiples(sampler, sampler.chance(0.5) ? Point{1, 0} : Point{0, 1}, least, 2)();
    };
  };
  return walk(n, along_an_axis(1), along_an_axis(0));
}

Rows parallel_chain(std::size_t n, Sampler& sampler) {
  return walk(n, multiples(sampler, small_direction(sampler), 1, 2), steps(sampler, 0, 3));
}

Rows collinear_chain(std::size_t n, Sampler& sampler) {
  const auto step = multiples(sampler, small_direction(sampler), 0, 3);
  return walk(n, step, step);
}

Rows nearly_collinear_chain(std::size_t n, Sampler& sampler) {
  // Rounding is monotone, so it bends the line but keeps the order.
  const Point scale{sampler.real(0.1, 1), sampler.real(0.1, 1)};
  return mapped(collinear_chain(n, sampler), [scale](Point p) {
    return Point{0.1 + p.x * scale.x, 0.7 + p.y * scale.y};
  });
}

Rows arc_chain(std::size_t n, Sampler& sampler) {
  const double step = 0.25 / static_cast<double>(2 * n + 1);
  return mapped(walk(n, multiples(sampler, {1, 0}, 1, 1), multiples(sampler, {1, 0}, 0, 1)),
                [step](Point p) {
                  const Point on = on_circle(p.x * step);
                  return Point{on.y, 1 - on.x};
                });
}

Rows chain_of_all_magnitudes(std::size_t n, Sampler& sampler) {
  const auto ascending = [&] {
    std::vector<double> values(2 * n);
    for (double& value : values) {
      const double mantissa = sampler.real(-1, 1);
      value = std::ldexp(mantissa, static_cast<int>(sampler.integer(-1000, 1000)));
    }
    std::sort(values.begin(), values.end());
    return values;
  };
  const std::vector<double> x = ascending();
  const std::vector<double> y = ascending();
  Rows rows(n);
  for (std::size_t i = 0; i < n; ++i)
    rows[i] = {{x[2 * i], y[2 * i]}, {x[2 * i + 1], y[2 * i + 1]}};
  return rows;
}

}  // namespace vorolab::detail::segment_families
