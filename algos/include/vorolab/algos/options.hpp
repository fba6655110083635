// What every algorithm takes beside its input.
#pragma once

#include <cstdint>

namespace vorolab {

/// The work that one run did. Algorithms add to it.
struct Counts {
  std::uint64_t orientations = 0;      ///< Left-turn tests in the plane.
  std::uint64_t in_circles = 0;        ///< In-circle tests, and orientation tests in space.
  std::uint64_t other_predicates = 0;  ///< Any other geometric test.
  std::uint64_t comparisons = 0;       ///< In sorts, heaps and trees.
  std::uint64_t steps = 0;             ///< Along walks, lists and scans.

  // These describe the work above and are no part of the total.
  std::uint64_t exact = 0;       ///< Predicates that the floating-point filter left undecided.
  std::uint64_t insertions = 0;  ///< Sites put into the structure by an incremental algorithm.
  std::uint64_t degrees = 0;     ///< The sum of those sites' degrees, each as it went in.

  [[nodiscard]] std::uint64_t total() const {
    return orientations + in_circles + other_predicates + comparisons + steps;
  }
  friend bool operator==(const Counts&, const Counts&) = default;
};

struct Options {
  /// Drives an algorithm's random choices. It changes the work, never the diagram.
  std::uint64_t seed = 1;
  /// The most threads to use. Algorithms with no parallel form use one.
  unsigned threads = 1;
  /// If set, the counting build of the same code runs, on one thread, and adds its work here.
  Counts* counts = nullptr;
};

}  // namespace vorolab
