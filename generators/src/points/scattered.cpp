// Points in general position, evenly and unevenly spread.
#include <cmath>

#include "points/family.hpp"

namespace vorolab::detail::point_families {
namespace {

Points uniform(std::size_t n, Sampler& random) {
  const auto coordinate = [&] { return whole(random, 0, (1 << 30) - 1) * 0x1p-30; };
  return tabulate(n, [&](std::size_t) { return Point{coordinate(), coordinate()}; });
}

// A normal deviate from 53 random bits is below 8.6, so 27 fractional bits fit in 32.
Points gaussian(std::size_t n, Sampler& random) {
  return tabulate(n, [&](std::size_t) { return snap({random.normal(), random.normal()}, 27); });
}

Points clusters(std::size_t n, Sampler& random) {
  const Points centres = uniform(2 + grid_side(n) / 8, random);
  return tabulate(n, [&](std::size_t) {
    const std::size_t cluster = random.below(centres.size());
    const double spread =
        std::ldexp(0.25 / static_cast<double>(centres.size() + 4), -static_cast<int>(cluster % 4));
    const Point centre = centres[cluster];
    return snap({centre.x + spread * random.normal(), centre.y + spread * random.normal()}, 30);
  });
}

// The share of the mass beyond radius r is 1 / sqrt(1 + r^2).
Points kuzmin(std::size_t n, Sampler& random) {
  return tabulate(n, [&](std::size_t) {
    const double beyond = 1 - random.unit();
    const double radius = std::sqrt(1 / (beyond * beyond) - 1);
    const Point toward = on_circle(random.unit());
    return Point{radius * toward.x, radius * toward.y};
  });
}

}  // namespace

void add_scattered(std::vector<Generator>& all) {
  add(all,
      {.name = "uniform", .summary = "uniform in the unit square", .guarantees = Shape::lattice32},
      uniform);
  add(all,
      {.name = "gaussian",
       .summary = "the standard normal distribution",
       .guarantees = Shape::lattice32},
      gaussian);
  add(all,
      {.name = "clusters",
       .summary = "about sqrt(n)/8 normal clusters of four sizes",
       .guarantees = Shape::lattice32},
      clusters);
  add(all, {.name = "kuzmin", .summary = "Kuzmin's disc: a dense core and a heavy tail"}, kuzmin);
}

}  // namespace vorolab::detail::point_families
