#include "core/wide_ball.hpp"

#include <cmath>

namespace vorolab::detail {

WideBall operator+(const WideBall& a, const WideBall& b) {
  const WideBall highs = WideBall::sum(a.high_, b.high_, 0);
  const Ball rest = Ball(highs.low_, a.error_ + b.error_) + (Ball(a.low_) + b.low_);
  return WideBall::sum(highs.high_, rest.value, rest.error);
}

WideBall operator*(const WideBall& a, const WideBall& b) {
  if (a.is_zero() || b.is_zero()) return {};
  const double product = a.high_ * b.high_;
  const double residue = std::fma(a.high_, b.high_, -product);  // Exact, unless it underflows.
  if (a.is_double() && b.is_double() && std::abs(product) > 0x1p-900) return {product, residue, 0};
  const Ball a_tail(a.low_, a.error_);
  const Ball b_tail(b.low_, b.error_);
  const Ball rest = (a_tail * b.high_ + b_tail * a.high_) + (a_tail * b_tail + residue);
  return WideBall::sum(product, rest.value, rest.error);
}

// Both of these correct a first guess by a remainder that is small enough for the narrow type.

WideBall operator/(const WideBall& a, const WideBall& b) {
  const double guess = a.high_ / b.high_;
  const WideBall remainder = a - b * guess;
  if (remainder.is_zero() && b.sign().value_or(0) != 0) return guess;
  const Ball rest = remainder.narrowed() * inverse(b.narrowed());
  return WideBall::sum(guess, rest.value, rest.error);
}

WideBall sqrt(const WideBall& a) {
  if (a.is_zero()) return a;
  const Ball rough = sqrt(a.narrowed());
  if (rough.value == 0) return {0, 0, rough.error};
  const WideBall remainder = a - WideBall(rough.value) * rough.value;
  if (remainder.is_zero()) return rough.value;
  const Ball rest = remainder.narrowed() * inverse(rough + rough.value);
  return WideBall::sum(rough.value, rest.value, rest.error);
}

}  // namespace vorolab::detail
