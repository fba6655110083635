#include "core/exact.hpp"

#include <algorithm>
#include <cmath>

#include "core/integers.hpp"

namespace vorolab::detail {

Exact::Exact(double value) {
  if (value == 0) return;
  const Dyadic parts = decompose(value);
  mantissa_ = static_cast<long>(parts.mantissa);
  exponent_ = parts.exponent;
}

Exact Exact::combine(const Exact& a, const Exact& b, void (*op)(mpz_ptr, mpz_srcptr, mpz_srcptr)) {
  Exact result;
  mpz_ptr out = result.mantissa_.get_mpz_t();
  mpz_srcptr left = a.mantissa_.get_mpz_t();
  mpz_srcptr right = b.mantissa_.get_mpz_t();
  const long gap = a.sign() == 0 || b.sign() == 0 ? 0 : a.exponent_ - b.exponent_;
  result.exponent_ = gap > 0 || a.sign() == 0 ? b.exponent_ : a.exponent_;
  if (gap > 0) {
    mpz_mul_2exp(out, left, gap);
    left = out;
  } else if (gap < 0) {
    mpz_mul_2exp(out, right, -gap);
    right = out;
  }
  op(out, left, right);
  return result;
}

Exact operator*(const Exact& a, const Exact& b) {
  Exact result;
  result.mantissa_ = a.mantissa_ * b.mantissa_;
  result.exponent_ = a.exponent_ + b.exponent_;
  return result;
}

Exact operator-(Exact a) {
  a.mantissa_ = -a.mantissa_;
  return a;
}

double quotient(const Exact& a, const Exact& b) {
  long a_scale = 0;
  long b_scale = 0;
  const double ratio = mpz_get_d_2exp(&a_scale, a.mantissa().get_mpz_t()) /
                       mpz_get_d_2exp(&b_scale, b.mantissa().get_mpz_t());
  const long scale = a_scale + a.exponent() - b_scale - b.exponent();
  return std::ldexp(ratio, static_cast<int>(std::clamp(scale, -4000L, 4000L)));
}

int sign_with_root(const Exact& a, const Exact& b, const Exact& c) {
  const int first = a.sign();
  const int second = b.sign() * c.sign();
  if (first * second >= 0) return first != 0 ? first : second;
  return first * (a * a - b * b * c).sign();
}

int sign_with_roots(const Exact& a, const Exact& b, const Exact& c, const Exact& d,
                    const Exact& e) {
  const int first = sign_with_root(a, b, c);
  const int second = d.sign() * e.sign();
  if (first * second >= 0) return first != 0 ? first : second;
  const Exact product = a * b;
  return first * sign_with_root(a * a + b * b * c - d * d * e, product + product, c);
}

}  // namespace vorolab::detail
