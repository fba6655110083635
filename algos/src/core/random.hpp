// The algorithms' source of randomness, which gives the same sequence on every platform.
#pragma once

#include <cstdint>
#include <utility>
#include <vector>

#include <vorolab/algos/geometry.hpp>

namespace vorolab::detail {

/// SplitMix64 (Steele, Lea and Flood).
class Random {
 public:
  explicit Random(std::uint64_t seed) : state_(seed) {}

  std::uint64_t operator()() {
    std::uint64_t z = state_ += 0x9e3779b97f4a7c15;
    z = (z ^ (z >> 30)) * 0xbf58476d1ce4e5b9;
    z = (z ^ (z >> 27)) * 0x94d049bb133111eb;
    return z ^ (z >> 31);
  }

  /// A number in [0, bound).
  Index below(Index bound) { return static_cast<Index>(((*this)() >> 32) * bound >> 32); }

  template <class T>
  void shuffle(std::vector<T>& items) {
    for (auto i = static_cast<Index>(items.size()); i > 1; --i) {
      std::swap(items[i - 1], items[below(i)]);
    }
  }

 private:
  std::uint64_t state_;
};

}  // namespace vorolab::detail
