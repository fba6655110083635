// Vertices in doubles, as accurate as SegmentVertex promises.
#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <span>

#include "segments/circle.hpp"

namespace vorolab::detail::segments {

/// The error that SegmentVertex allows in each of its numbers, underflow aside.
inline double allowed_error(const Point& point, double clearance) {
  return 0x1p-36 * clearance + 0x1p-50 * std::max(std::abs(point.x), std::abs(point.y));
}

inline Disc disc_of(const SegmentVertex& vertex) {
  return {vertex.point.x, vertex.point.y, vertex.clearance,
          allowed_error(vertex.point, vertex.clearance) + least_disc_error};
}

/// Sets the vertex of three contacts whose circle exists, from the first stage that is accurate
/// enough.
void place_vertex(SegmentVertex& vertex, const Numbers<Ball>& numbers, Contact a, Contact b,
                  Contact c);

}  // namespace vorolab::detail::segments
