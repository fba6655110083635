// The combinatorial form of a segment diagram, which the algorithms build.
#pragma once

#include <cstddef>
#include <vector>

#include <vorolab/algos/options.hpp>
#include <vorolab/algos/segment_diagram.hpp>

#include "segments/circle.hpp"

namespace vorolab::detail {

/// The site that closes the dual graph into a sphere.
inline constexpr Index site_at_infinity = none - 1;

/// The dual graph: a triangulated sphere on all the sites, in any numbering, and the site at
/// infinity. With fewer than two sites it has no face. Two sites may share several edges.
///
/// A face of three finite sites is a vertex, whose circle is finite and touches them in
/// counter-clockwise order. Ties may be resolved in any way, by edges of length zero, except that:
///  - two interiors that follow each other around a shared endpoint p, less than half a turn
///    apart, make a face with p, whose circle is p itself;
///  - at a straight joint p lies between the two interiors, which share no face.
struct SegmentDual {
  std::size_t row_count = 0;
  std::vector<SegmentSite> sites;
  std::vector<Duplicate> duplicates;
  /// Half-edges 3f, 3f + 1 and 3f + 2 run counter-clockwise around face f, as in Triangulation.
  /// A face whose first origin is `none` is unused, and is skipped.
  std::vector<Index> origin;
  std::vector<Index> twin;
  /// Empty, or by face the circles that the algorithm has at hand, which saves placing them again.
  std::vector<segments::Disc> discs{};
};

/// Places the vertices, merges those that coincide, and drops the cells that have no area. O(n).
SegmentDiagram finish(SegmentDual dual, const Options& options);

}  // namespace vorolab::detail
