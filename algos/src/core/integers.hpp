// The cheap exact stage: doubles that are machine integers after one common scaling.
#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <optional>

namespace vorolab::detail {

__extension__ using Int128 = __int128;
__extension__ using Uint128 = unsigned __int128;

/// A finite double as mantissa * 2^exponent, with the mantissa odd or 0.
struct Dyadic {
  std::int64_t mantissa;
  int exponent;
  int top;  ///< The magnitude is below 2^top.
};

inline Dyadic decompose(double value) {
  const auto bits = std::bit_cast<std::uint64_t>(value);
  const auto biased = static_cast<int>(bits >> 52 & 0x7ff);
  const std::uint64_t hidden = biased != 0 ? std::uint64_t{1} << 52 : 0;
  const std::uint64_t magnitude = (bits & ((std::uint64_t{1} << 52) - 1)) | hidden;
  if (magnitude == 0) return {0, 2000, -2000};  // Beyond every double, so it sets no scale.
  const int zeros = std::countr_zero(magnitude);
  const auto odd = static_cast<std::int64_t>(magnitude >> zeros);
  const int exponent = std::max(biased, 1) - 1075;
  return {value < 0 ? -odd : odd, exponent + zeros, exponent + 53};
}

/// The values times one power of two, if that makes them all integers below 2^bits.
template <std::size_t N>
std::optional<std::array<std::int64_t, N>> as_integers(const std::array<double, N>& values,
                                                       int bits) {
  std::array<Dyadic, N> parts;
  int low = 2000;
  int top = -2000;
  for (std::size_t i = 0; i < N; ++i) {
    parts[i] = decompose(values[i]);
    low = std::min(low, parts[i].exponent);
    top = std::max(top, parts[i].top);
  }
  if (top - low > bits) return std::nullopt;
  std::array<std::int64_t, N> integers;
  for (std::size_t i = 0; i < N; ++i) {
    integers[i] = parts[i].mantissa << ((parts[i].exponent - low) & 63);
  }
  return integers;
}

/// Whether a double is an integer below 2^61 as it stands.
inline bool is_whole(double value) {
  return std::abs(value) < 0x1p61 && static_cast<double>(static_cast<std::int64_t>(value)) == value;
}

/// Whether a - b is a double: finite, and not rounded (Knuth's two-sum).
inline bool exact_difference(double a, double b) {
  const double difference = a - b;
  const double b_share = a - difference;
  return (a - (difference + b_share)) + (b_share - b) == 0;
}

/// An exact sum of a few products of integers below 2^126.
class ProductSum {
 public:
  void add(Int128 a, Int128 b) {
    const auto a_low = static_cast<std::uint64_t>(a);
    const auto b_low = static_cast<std::uint64_t>(b);
    const auto a_high = static_cast<std::int64_t>(a >> 64);
    const auto b_high = static_cast<std::int64_t>(b >> 64);
    const Uint128 lows = Uint128{a_low} * b_low;
    const Int128 middle = Int128{a_high} * b_low + Int128{b_high} * a_low;
    digits_[0] += static_cast<std::uint64_t>(lows);
    digits_[1] += static_cast<Int128>(lows >> 64) + static_cast<std::uint64_t>(middle);
    digits_[2] += (middle >> 64) + Int128{a_high} * b_high;
  }

  [[nodiscard]] int sign() const {
    const Int128 middle = digits_[1] + (digits_[0] >> 64);
    const Int128 high = digits_[2] + (middle >> 64);
    if (high != 0) return high > 0 ? 1 : -1;
    return static_cast<std::uint64_t>(middle | digits_[0]) != 0 ? 1 : 0;
  }

 private:
  std::array<Int128, 3> digits_{};  // In base 2^64, with the carries left for sign().
};

}  // namespace vorolab::detail
