// The second stage of predicates with roots: about 100 bits, with a running bound on the error.
#pragma once

#include <optional>

#include "core/ball.hpp"

namespace vorolab::detail {

/// A Ball whose centre is the sum of two doubles. The error stays 0 as long as every result fits
/// one double, so it also settles the ties of small integers whose roots are rational.
class WideBall {
 public:
  WideBall(double value = 0) : high_(value) {}

  /// a + b without rounding (Knuth's two-sum). On overflow the low part is NaN.
  static WideBall sum(double a, double b, double error) {
    const double high = a + b;
    const double b_share = high - a;
    return {high, (a - (high - b_share)) + (b - b_share), error};
  }

  static WideBall difference(double a, double b) { return sum(a, -b, 0); }

  friend WideBall operator-(const WideBall& a) { return {-a.high_, -a.low_, a.error_}; }
  friend WideBall operator+(const WideBall& a, const WideBall& b);
  friend WideBall operator-(const WideBall& a, const WideBall& b) { return a + -b; }
  friend WideBall operator*(const WideBall& a, const WideBall& b);
  friend WideBall operator/(const WideBall& a, const WideBall& b);
  /// For a number that is known not to be negative.
  friend WideBall sqrt(const WideBall& a);

  [[nodiscard]] Ball narrowed() const { return {high_, std::abs(low_) + error_}; }
  [[nodiscard]] std::optional<int> sign() const { return narrowed().sign(); }
  [[nodiscard]] bool leans_positive() const { return high_ > 0; }

 private:
  WideBall(double high, double low, double error) : high_(high), low_(low), error_(error) {}

  [[nodiscard]] bool is_double() const { return low_ == 0 && error_ == 0; }
  [[nodiscard]] bool is_zero() const { return high_ == 0 && is_double(); }

  double high_;
  double low_ = 0;
  double error_ = 0;
};

}  // namespace vorolab::detail
