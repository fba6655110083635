// Exact arithmetic on doubles, for what the filters leave undecided.
#pragma once

#include <gmpxx.h>

namespace vorolab::detail {

/// mantissa * 2^exponent. Holds every finite double, and is closed under +, - and *.
class Exact {
 public:
  Exact() = default;
  Exact(double value);  // Implicit, so that one formula serves doubles and exact numbers.

  friend Exact operator+(const Exact& a, const Exact& b) { return combine(a, b, mpz_add); }
  friend Exact operator-(const Exact& a, const Exact& b) { return combine(a, b, mpz_sub); }
  friend Exact operator*(const Exact& a, const Exact& b);
  friend Exact operator-(Exact a);

  [[nodiscard]] int sign() const { return sgn(mantissa_); }
  [[nodiscard]] const mpz_class& mantissa() const { return mantissa_; }
  [[nodiscard]] long exponent() const { return exponent_; }

 private:
  static Exact combine(const Exact& a, const Exact& b, void (*op)(mpz_ptr, mpz_srcptr, mpz_srcptr));

  mpz_class mantissa_;
  long exponent_ = 0;
};

/// a / b within a few ulps, for b != 0; infinite if that is beyond the doubles.
double quotient(const Exact& a, const Exact& b);

/// The sign of a + b * sqrt(c), for c >= 0.
int sign_with_root(const Exact& a, const Exact& b, const Exact& c);

/// The sign of a + b * sqrt(c) + d * sqrt(e), for c, e >= 0.
int sign_with_roots(const Exact& a, const Exact& b, const Exact& c, const Exact& d, const Exact& e);

}  // namespace vorolab::detail
