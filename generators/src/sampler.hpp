// Random numbers and elementary functions that give the same bytes on every platform.
//
// Generators must not call libm's sin, cos, log, exp or pow, whose last bit varies; sqrt, ldexp
// and round are exact. Nor may one expression draw twice, as in f(s.unit(), s.unit()) or
// s.unit() - s.unit(): the compiler chooses the order. Braces, as in Point{...}, fix the order.
#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <utility>
#include <vector>

#include <vorolab/algos/geometry.hpp>

namespace vorolab::detail {

/// Boost.Random's 64-bit Mersenne twister and its distributions.
class Sampler {
 public:
  explicit Sampler(std::uint64_t seed);
  ~Sampler();

  /// In [low, high], both included.
  std::int64_t integer(std::int64_t low, std::int64_t high);
  /// In [0, bound), for a positive bound.
  std::size_t below(std::size_t bound);
  /// A multiple of 2^-53 in [0, 1).
  double unit();
  double real(double low, double high) { return low + (high - low) * unit(); }
  bool chance(double probability) { return unit() < probability; }
  /// Mean 0 and deviation 1.
  double normal();

  template <class T>
  void shuffle(std::vector<T>& items) {
    for (std::size_t i = items.size(); i > 1; --i) std::swap(items[i - 1], items[below(i)]);
  }

 private:
  struct Engine;
  std::unique_ptr<Engine> engine_;
};

/// (cos, sin) of an angle given in whole turns, each within 2^-52.
Point on_circle(double turns);

/// The natural logarithm of a positive number, within a few units in the last place.
double logarithm(double x);

/// The nearest multiple of 2^-bits; never -0.
double snap(double x, int bits);
inline Point snap(Point p, int bits) { return {snap(p.x, bits), snap(p.y, bits)}; }

}  // namespace vorolab::detail
