// Counting as a compile-time policy: the code that is timed is the code that is counted.
#pragma once

#include <cstdint>

#include <vorolab/algos/options.hpp>

namespace vorolab::detail {

using CountField = std::uint64_t Counts::*;

struct NoCounter {
  static constexpr bool enabled = false;
  void add(CountField /*field*/, std::uint64_t /*amount*/ = 1) const {}
};

struct Counter {
  static constexpr bool enabled = true;
  Counts* counts;
  void add(CountField field, std::uint64_t amount = 1) const { counts->*field += amount; }
};

/// Calls `run` with the policy that the options ask for.
template <class Run>
auto with_counter(const Options& options, Run run) {
  return options.counts != nullptr ? run(Counter{options.counts}) : run(NoCounter{});
}

/// Wraps a comparison so that each call is counted.
template <class C, class Less>
auto counted(C counter, Less less) {
  return [counter, less](const auto& a, const auto& b) {
    counter.add(&Counts::comparisons);
    return less(a, b);
  };
}

}  // namespace vorolab::detail
