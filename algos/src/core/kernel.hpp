// The point predicates as algorithms use them: inlined, and counted by policy.
//
// Each has three stages. Triage evaluates in doubles and answers if the value clears a bound on
// its rounding error. The exact stage answers the rest. The symbolic stage breaks ties.
// An overflow makes a bound infinite or NaN, which no value clears; each bound has an absolute
// term that covers underflow. The relative terms are Shewchuk's ("Adaptive precision
// floating-point arithmetic and fast robust geometric predicates"), rounded up.
#pragma once

#include <cmath>

#include <vorolab/algos/geometry.hpp>

#include "core/counter.hpp"

namespace vorolab::detail {

/// The largest relative error of one rounding.
inline constexpr double unit_roundoff = 0x1p-53;
/// Far more than the error that the underflows of one predicate can add up to.
inline constexpr double underflow_allowance = 0x1p-1000;

constexpr int sign_of(double value) {
  return static_cast<int>(value > 0) - static_cast<int>(value < 0);
}

/// Lexicographic order, faster than Point's own three-way comparison.
constexpr bool before(const Point& a, const Point& b) { return a.x != b.x ? a.x < b.x : a.y < b.y; }

[[gnu::pure]] int orientation_exact(const Point& a, const Point& b, const Point& c);
/// A second triage, with a bound that is tighter for thin triangles. 0 means undecided.
[[gnu::pure]] int in_circle_triage(const Point& a, const Point& b, const Point& c, const Point& d);
[[gnu::pure]] int in_circle_exact(const Point& a, const Point& b, const Point& c, const Point& d);
/// The sign of in_circle_perturbed for four points whose in_circle is 0.
[[gnu::pure]] int in_circle_symbolic(const Point& a, const Point& b, const Point& c,
                                     const Point& d);

/// A determinant in doubles, and a bound on its error.
struct Triage {
  double value;
  double error;
  [[nodiscard]] bool decided() const { return std::abs(value) > error; }
};

inline Triage triage_orientation(const Point& a, const Point& b, const Point& c) {
  const double left = (a.x - c.x) * (b.y - c.y);
  const double right = (a.y - c.y) * (b.x - c.x);
  return {left - right,
          4 * unit_roundoff * (std::abs(left) + std::abs(right)) + underflow_allowance};
}

/// A point relative to the query of an in-circle test, with its height on the paraboloid.
struct Lifted {
  double x;
  double y;
  double z;
};

inline Lifted lift(const Point& site, const Point& query) {
  const double x = site.x - query.x;
  const double y = site.y - query.y;
  return {x, y, x * x + y * y};
}

/// By Cauchy-Schwarz the permanent is at most ab + bc + ca over the heights, which is cheaper.
inline Triage triage_in_circle(const Lifted& a, const Lifted& b, const Lifted& c) {
  constexpr double floor = 0x1p-500;  // Its products cover underflow, scaled by any height.
  return {
      a.z * (b.x * c.y - c.x * b.y) + b.z * (c.x * a.y - a.x * c.y) + c.z * (a.x * b.y - b.x * a.y),
      12 * unit_roundoff * (a.z * b.z + (a.z + b.z + floor) * (c.z + floor))};
}

/// The same value with the permanent itself, which is far less for long thin triangles.
[[gnu::always_inline]] inline Triage triage_thin_circle(const Lifted& a, const Lifted& b,
                                                        const Lifted& c) {
  constexpr double floor = 0x1p-500;
  const auto size = [](const Lifted& top, const Lifted& u, const Lifted& v) {
    return top.z * (std::abs(u.x * v.y) + floor + std::abs(v.x * u.y));
  };
  return {triage_in_circle(a, b, c).value,
          11 * unit_roundoff * (size(a, b, c) + 0x1p-900 + (size(b, c, a) + size(c, a, b)))};
}

/// The predicates of <vorolab/algos/predicates.hpp>, with the same laws.
template <class C>
struct Kernel {
  [[no_unique_address]] C counter;

  [[nodiscard]] int orientation(const Point& a, const Point& b, const Point& c) const {
    counter.add(&Counts::orientations);
    const Triage triage = triage_orientation(a, b, c);
    if (triage.decided()) [[likely]] {
      return triage.value > 0 ? 1 : -1;
    }
    counter.add(&Counts::exact);
    return orientation_exact(a, b, c);
  }

  [[nodiscard]] int in_circle(const Point& a, const Point& b, const Point& c,
                              const Point& d) const {
    counter.add(&Counts::in_circles);
    const Triage triage = triage_in_circle(lift(a, d), lift(b, d), lift(c, d));
    if (triage.decided()) [[likely]] {
      return triage.value > 0 ? 1 : -1;
    }
    if (const int sign = in_circle_triage(a, b, c, d)) return sign;
    counter.add(&Counts::exact);
    return in_circle_exact(a, b, c, d);
  }

  [[nodiscard]] int in_circle_perturbed(const Point& a, const Point& b, const Point& c,
                                        const Point& d) const {
    const int sign = in_circle(a, b, c, d);
    return sign != 0 ? sign : in_circle_symbolic(a, b, c, d);
  }
};

template <class C>
Kernel(C) -> Kernel<C>;

}  // namespace vorolab::detail
