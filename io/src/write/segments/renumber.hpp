#pragma once

#include <vorolab/algos/segment_diagram.hpp>

namespace vorolab::detail {

/// The same diagram in a numbering that does not depend on the algorithm. Sites ascend by row, and
/// vertices and edges by their sites. A ray starts at its vertex; any other edge has its lesser
/// site on the left.
SegmentDiagram renumbered(const SegmentDiagram& diagram);

}  // namespace vorolab::detail
