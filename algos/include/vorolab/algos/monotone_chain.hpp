// The Voronoi diagram of a monotone chain of segments in expected linear time (Klein and Lingas,
// Theorem 3.4).
//
// The rows, in their order and joined by straight links, must make a path along which x never
// turns back and y never turns back. Either may rise or fall, and a row's two ends may come in
// either order. Rows may be points, and may share ends. Any other input throws InputError, naming
// the first row that breaks the chain. The seed changes the work, never the diagram.
#pragma once

#include <span>

#include <vorolab/algos/geometry.hpp>
#include <vorolab/algos/options.hpp>
#include <vorolab/algos/segment_diagram.hpp>

namespace vorolab {

/// Algorithm 2 in rounds, which read memory nearly in order. Expected O(n).
SegmentDiagram monotone_chain(std::span<const Segment> chain, const Options& options = {});

/// Algorithm 2 in a uniformly random order. Expected O(n).
SegmentDiagram monotone_chain_textbook(std::span<const Segment> chain, const Options& options = {});

/// Algorithm 2 with its steps in their printed order, which recurses before it tests for a blank.
/// Expected Theta(n^2): it is here to be measured.
SegmentDiagram monotone_chain_printed(std::span<const Segment> chain, const Options& options = {});

}  // namespace vorolab
