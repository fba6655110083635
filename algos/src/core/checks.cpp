#include "core/checks.hpp"

#include <cmath>
#include <string>

#include <vorolab/algos/error.hpp>

namespace vorolab::detail {
namespace {

bool finite(const Point& p) { return std::isfinite(p.x) && std::isfinite(p.y); }
bool finite(const Point3& p) { return finite(Point{p.x, p.y}) && std::isfinite(p.z); }
bool finite(const Segment& s) { return finite(s.a) && finite(s.b); }

template <class Site>
void check(std::span<const Site> sites) {
  if (sites.size() > max_sites) {
    throw InputError(InputError::Cause::out_of_range,
                     "more than " + std::to_string(max_sites) + " sites");
  }
  for (Index row = 0; row < sites.size(); ++row) {
    if (!finite(sites[row])) {
      throw InputError(InputError::Cause::invalid, "{0} has a coordinate that is not finite",
                       {row});
    }
  }
}

}  // namespace

void check_sites(std::span<const Point> sites) { check(sites); }
void check_sites(std::span<const Point3> sites) { check(sites); }
void check_sites(std::span<const Segment> sites) { check(sites); }

}  // namespace vorolab::detail
