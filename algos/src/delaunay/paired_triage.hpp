// Two in-circle tests in the lanes of one vector register.
//
// An insertion spends most of its time recovering from mispredicted tests. Testing both far edges
// of a triangle at once means that the second answer is ready by the time it is needed.
#pragma once

#include <cstdint>

#include "core/kernel.hpp"

#ifdef __SSE2__
#include <emmintrin.h>
#endif

namespace vorolab::detail {

using Pair = double __attribute__((vector_size(16)));
using PairBits = std::int64_t __attribute__((vector_size(16)));

/// One bit a lane.
struct PairedSigns {
  unsigned positive;
  unsigned negative;
};

namespace paired {

inline unsigned less(Pair a, Pair b) {
#ifdef __SSE2__
  return _mm_movemask_pd(_mm_cmplt_pd(a, b));
#else
  return (a[0] < b[0] ? 1 : 0) | (a[1] < b[1] ? 2 : 0);
#endif
}

inline Pair abs(Pair a) {
  return __builtin_bit_cast(Pair, __builtin_bit_cast(PairBits, a) & INT64_MAX);
}

struct Lifted {
  Pair x;
  Pair y;
  Pair z;
};

inline Lifted lift(const Point& first, const Point& second, const Point& query) {
  const Pair x = Pair{first.x, second.x} - query.x;
  const Pair y = Pair{first.y, second.y} - query.y;
  return {x, y, x * x + y * y};
}

}  // namespace paired

/// in_circle(w, u, a, site) in the first lane and in_circle(v, w, b, site) in the second, with
/// the bound of in_circle_triage. A lane that is undecided has neither bit set.
[[gnu::always_inline]] inline PairedSigns triage_in_circles(const Point& u, const Point& w,
                                                            const Point& v, const Point& a,
                                                            const Point& b, const Point& site) {
  const paired::Lifted p = paired::lift(w, v, site);
  const paired::Lifted q = paired::lift(u, w, site);
  const paired::Lifted r = paired::lift(a, b, site);
  struct Term {
    Pair value;
    Pair size;
  };
  const auto term = [](const auto& top, const auto& s, const auto& t) {
    const Pair left = s.x * t.y;
    const Pair right = t.x * s.y;
    return Term{top.z * (left - right),
                top.z * (paired::abs(left) + 0x1p-500 + paired::abs(right))};
  };
  const Term first = term(p, q, r);
  const Term second = term(q, r, p);
  const Term third = term(r, p, q);
  const Pair value = first.value + second.value + third.value;
  const Pair error = 11 * unit_roundoff * (first.size + 0x1p-900 + (second.size + third.size));
  return {paired::less(error, value), paired::less(value, -error)};
}

}  // namespace vorolab::detail
