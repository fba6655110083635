// What every algorithm on segments requires: rows meet only in endpoints that they share.
#pragma once

#include <span>

#include <vorolab/algos/geometry.hpp>
#include <vorolab/algos/options.hpp>

namespace vorolab::detail {

/// Throws InputError, naming both rows, if two segments cross or overlap, or if an endpoint or a
/// point lies inside a segment. A repeated point is allowed, and a repeated segment is an overlap.
/// The coordinates must be finite. O(n log n).
void refuse_crossings(std::span<const Segment> rows, const Options& options);

}  // namespace vorolab::detail
