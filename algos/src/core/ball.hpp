// The first stage of predicates with roots: a double with a running bound on its error.
#pragma once

#include <cmath>
#include <limits>
#include <optional>

#include "core/kernel.hpp"

namespace vorolab::detail {

/// Covers the roundings in a bound's own arithmetic, for formulas up to a thousand operations deep.
inline constexpr double bound_margin = 1 + 0x1p-40;

/// A real number within `error * bound_margin` of `value`. An overflow makes the error infinite or
/// NaN, which decides nothing, and each product allows for underflow.
struct Ball {
  double value = 0;
  double error = 0;

  Ball() = default;
  Ball(double centre, double bound = 0) : value(centre), error(bound) {}

  /// The result of one rounded operation on operands whose errors carry over as `carried`.
  static Ball rounded(double result, double carried) {
    return {result, carried + unit_roundoff * std::abs(result)};
  }
  static Ball difference(double a, double b) { return {a - b, unit_roundoff * std::abs(a - b)}; }

  friend Ball operator-(Ball a) { return {-a.value, a.error}; }
  friend Ball operator+(Ball a, Ball b) { return rounded(a.value + b.value, a.error + b.error); }
  friend Ball operator-(Ball a, Ball b) { return rounded(a.value - b.value, a.error + b.error); }

  friend Ball operator*(Ball a, Ball b) {
    return rounded(a.value * b.value, (std::abs(a.value) * b.error + underflow_allowance) +
                                          a.error * (std::abs(b.value) + b.error));
  }

  friend Ball inverse(Ball a) {
    const double result = 1 / a.value;
    const double relative = a.error * std::abs(result) + underflow_allowance;
    if (!(relative < 0.25)) return {0, std::numeric_limits<double>::infinity()};
    return rounded(result, std::abs(result) * relative * (1 + 2 * relative) + underflow_allowance);
  }

  /// For a number that is known not to be negative.
  friend Ball sqrt(Ball a) {
    if (!(a.value > a.error)) return {0, std::sqrt(std::abs(a.value) + a.error)};
    const double result = std::sqrt(a.value);
    return rounded(result, a.error / result + underflow_allowance);
  }

  /// Empty if the bound leaves it open.
  [[nodiscard]] std::optional<int> sign() const {
    if (std::abs(value) > error * bound_margin) [[likely]] {
      return value > 0 ? 1 : -1;
    }
    return error == 0 ? std::optional<int>(0) : std::nullopt;
  }

  /// A guess at whether it is positive, to choose between formulas that are both right.
  [[nodiscard]] bool leans_positive() const { return value > 0; }
};

/// The number 1, by which it costs nothing to multiply.
struct One {
  operator Ball() const { return 1; }
  friend Ball operator*(One /*one*/, Ball a) { return a; }
  friend Ball operator*(Ball a, One /*one*/) { return a; }
};

}  // namespace vorolab::detail
