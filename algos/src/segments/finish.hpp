// The last step of every algorithm on segments, which removes the ties.
#pragma once

#include <vorolab/algos/segment_diagram.hpp>

#include "segments/predicates.hpp"

namespace vorolab::detail::segments {

/// Merges the vertices that coincide, and drops the cells that have no area. O(n).
///
/// The draft is the dual of a triangulated sphere on all the sites and one at infinity, so each
/// vertex has three edges, between its three sites. Ties may be resolved in any way, by edges of
/// length zero, except that:
///  - two interiors that follow each other around a shared endpoint p, less than half a turn
///    apart, make a vertex with p, which is p itself;
///  - at a straight joint p lies between the two interiors, which share no vertex.
template <class C>
void finish(SegmentDiagram& draft, const SegmentPredicates<C>& predicates);

}  // namespace vorolab::detail::segments
