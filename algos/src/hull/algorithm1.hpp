// Algorithm 1 of Klein and Lingas, "A note on generalizations of Chew's algorithm for the Voronoi
// diagram of a convex polygon": the convex hull of a polygon in space, in expected linear time.
//
// The polygon must have the property of their Claim 2.1: every edge of every subsequence is an edge
// of that subsequence's hull. Any other polygon gives two sheets that are well formed, but no hull.
#pragma once

#include <span>
#include <vector>

#include <vorolab/algos/polygon_hull.hpp>

#include "core/counter.hpp"
#include "core/rounds.hpp"
#include "hull/surface.hpp"

namespace vorolab::detail {

/// The positions 0..n-1, in the order in which they go back.
template <class C>
std::vector<Index> choose_order(std::size_t n, HullOrder order, std::uint64_t seed, C counter) {
  const auto count = static_cast<Index>(n);
  counter.add(&Counts::steps, order == HullOrder::rounds ? 2 * n : n);
  return (order == HullOrder::rounds ? rounds_order(count, seed) : shuffled_order(count, seed))
      .order;
}

struct Unwatched {
  void operator()(Index /*p*/, Index /*q*/, Index /*r*/, Index /*degree*/) const {}
};

/// Builds the hull of the n >= 3 sites of `polygon` in `surface`; or only its front sheet, which
/// does not depend on the back one. `sees(a, b, c, q)` is the orientation test: whether site q is
/// strictly on the outer side of the facet abc. `watch` is told of each step 4, and may throw.
template <Sheets sheets, class Sees, class C, class Watch = Unwatched>
void algorithm1(Surface& surface, std::span<const Index> polygon, std::span<const Index> order,
                const Sees sees, C counter, Watch watch = {}) {
  const auto n = static_cast<Index>(polygon.size());
  surface.reset(n, sheets);

  // Steps 2 and 3, on the way down the recursion: replace (p, q), (q, r) with (p, r). The entry of
  // q goes on naming its p and r.
  Neighbours* const neighbours = surface.neighbours();
  for (Index i = 0; i < n; ++i) neighbours[i] = {i - 1, i + 1};
  neighbours[0].before = n - 1;
  neighbours[n - 1].after = 0;
  for (Index i = n - 1; i >= 2; --i) {
    const auto [p, r] = neighbours[order[i]];
    neighbours[p].after = r;
    neighbours[r].before = p;
  }
  counter.add(&Counts::steps, 2 * n);

  // Step 1 is the first turn of this loop, which tests nothing and makes a triangle of two sides.
  // Step 4, on the way up: the facets that q sees are found from the two at the edge (p, r).
  Sheet front = surface.front();
  Sheet back = surface.back();
  front.start(order[0], order[1]);
  if constexpr (sheets == Sheets::both) back.start(order[0], order[1]);
  for (Index i = 2; i < n; ++i) {
    const Index at = order[i];
    const auto [before, after] = neighbours[at];
    const Index p = polygon[before];
    const Index q = polygon[at];
    const Index r = polygon[after];
    Index degree = front.attach(p, q, r, before, before, at, sees);
    degree += sheets == Sheets::both ? back.attach(r, q, p, before, at, before, sees) : 1;
    counter.add(&Counts::steps, degree);
    if (i == 2) continue;
    counter.add(&Counts::insertions);
    counter.add(&Counts::degrees, degree);
    watch(p, q, r, degree);
  }
}

}  // namespace vorolab::detail
