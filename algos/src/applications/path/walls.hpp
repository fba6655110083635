// From a floor plan as people draw it to the rows that the segment diagram takes.
#pragma once

#include <span>
#include <vector>

#include <vorolab/algos/geometry.hpp>
#include <vorolab/algos/options.hpp>

namespace vorolab::detail::applications {

struct Walls {
  /// They meet only in shared ends. Within the box they cover exactly the obstacles and its sides.
  std::vector<Segment> pieces;
  /// For each piece, an obstacle that holds it, or `none` for a side of the box.
  std::vector<Index> rows;
};

/// Cuts obstacles where they touch or cross, and merges those that overlap, in one sweep.
/// O((n + k) log n) for k crossings. Throws InputError for a crossing that is not a pair of
/// doubles.
Walls cut_walls(std::span<const Segment> obstacles, const Box& box, const Options& options);

}  // namespace vorolab::detail::applications
