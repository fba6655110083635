#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "analysis/results.hpp"

namespace vorolab::bench {

struct Change {
  const Series* series;
  bool regression;  ///< Else it is only a remark.
  std::string text;
};

struct Comparison {
  std::size_t series_in_common = 0;
  std::vector<Change> changes;
};

/// Matches series by experiment, input and contender, and compares them at the sizes in common.
Comparison compare_results(const Results& before, const Results& after);

}  // namespace vorolab::bench
