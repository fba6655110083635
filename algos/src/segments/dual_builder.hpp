// Records a dual graph whose faces are found one at a time.
#pragma once

#include <array>
#include <vector>

#include "core/memory.hpp"
#include "segments/dual.hpp"

namespace vorolab::detail::segments {

/// An edge is named before its faces are known, and its half-edges are paired as they turn up.
class DualBuilder {
 public:
  explicit DualBuilder(SegmentDual& dual) : dual_(dual) {
    reserve_large(first_half_, 3 * dual.sites.size());
    reserve_large(dual.origin, 6 * dual.sites.size());
    reserve_large(dual.twin, 6 * dual.sites.size());
  }

  Index new_edge() {
    first_half_.push_back(none);
    return static_cast<Index>(first_half_.size() - 1);
  }

  /// Edge k runs from site k to the next one counter-clockwise.
  void add_face(const std::array<Index, 3>& sites, const std::array<Index, 3>& edges) {
    for (const int k : {0, 1, 2}) {
      const auto half = static_cast<Index>(dual_.origin.size());
      Index& first = first_half_[edges[k]];
      dual_.origin.push_back(sites[k]);
      dual_.twin.push_back(first);
      (first == none ? first : dual_.twin[first]) = half;
    }
  }

 private:
  SegmentDual& dual_;
  std::vector<Index> first_half_;
};

}  // namespace vorolab::detail::segments
