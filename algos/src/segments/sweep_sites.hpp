// The sites of an input, in the order in which a sweep meets them.
#pragma once

#include <span>

#include "segments/dual.hpp"

namespace vorolab::detail::segments {

/// A dual graph with its sites and duplicates, and no face yet. Points ascend lexicographically,
/// and each is followed by the interiors that start at it, counter-clockwise. O(n log n).
SegmentDual sweep_sites(std::span<const Segment> rows, const Options& options);

}  // namespace vorolab::detail::segments
