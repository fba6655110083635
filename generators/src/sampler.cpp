#include "sampler.hpp"

#include <cmath>
#include <numbers>

#include <boost/random/mersenne_twister.hpp>
#include <boost/random/uniform_int_distribution.hpp>

namespace vorolab::detail {

struct Sampler::Engine : boost::random::mt19937_64 {
  explicit Engine(std::uint64_t value) : boost::random::mt19937_64(value) {}
};

Sampler::Sampler(std::uint64_t seed) : engine_(std::make_unique<Engine>(seed)) {}
Sampler::~Sampler() = default;

std::int64_t Sampler::integer(std::int64_t low, std::int64_t high) {
  return boost::random::uniform_int_distribution<std::int64_t>(low, high)(*engine_);
}

std::size_t Sampler::below(std::size_t bound) {
  return static_cast<std::size_t>(integer(0, static_cast<std::int64_t>(bound) - 1));
}

double Sampler::unit() { return static_cast<double>((*engine_)() >> 11) * 0x1p-53; }

// The Box-Muller transform, because Boost's normal distribution calls libm.
double Sampler::normal() {
  const double radius = std::sqrt(-2 * logarithm(1 - unit()));
  return radius * on_circle(unit()).x;
}

Point on_circle(double turns) {
  // Taking off whole quarters is exact, and leaves at most an eighth of a turn for Taylor's series.
  const double quarters = std::round(4 * turns);
  const double angle = (turns - quarters / 4) * (2 * std::numbers::pi);
  const double square = angle * angle;
  double cosine = 1;
  double sine = 1;
  for (int k = 18; k > 0; k -= 2) {
    cosine = 1 - cosine * square / (k * (k - 1));
    sine = 1 - sine * square / (k * (k + 1));
  }
  sine *= angle;
  // 0 - x, unlike -x, never makes a negative zero.
  switch (static_cast<std::int64_t>(quarters) & 3) {
    case 0:
      return {cosine, sine};
    case 1:
      return {0 - sine, cosine};
    case 2:
      return {0 - cosine, 0 - sine};
    default:
      return {sine, 0 - cosine};
  }
}

double logarithm(double x) {
  int exponent = 0;
  double mantissa = std::frexp(x, &exponent);
  if (mantissa < std::numbers::sqrt2 / 2) {
    mantissa *= 2;
    --exponent;
  }
  // log m = 2 atanh z.
  const double z = (mantissa - 1) / (mantissa + 1);
  double series = 0;
  for (int k = 23; k > 0; k -= 2) series = series * z * z + 1.0 / k;
  return 2 * z * series + exponent * std::numbers::ln2;
}

double snap(double x, int bits) { return std::ldexp(std::round(std::ldexp(x, bits)), -bits) + 0.0; }

}  // namespace vorolab::detail
