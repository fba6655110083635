#pragma once

#include <array>

#include <vorolab/algos/triangulation.hpp>

#include "core/kernel.hpp"
#include "delaunay/paired_triage.hpp"

namespace vorolab::detail {

/// The arrays of a mesh under construction.
struct MeshView {
  Index* origin;
  Index* twin;

  void link(Index a, Index b) const {
    twin[a] = b;
    twin[b] = a;
  }
};

/// previous_edge and next_edge with no branch, as the corner is random.
inline Index back_from(Index edge) { return edge - 1 + (edge % 3 == 0 ? 3 : 0); }
inline Index on_from(Index edge) { return edge + 1 - 3 * (edge % 3 >> 1); }

/// Decides which triangles have a new site inside their circles.
///
/// A mesh ends at its hull in one of two ways. In an open one, half-edges from `boundary` up have
/// no triangle. In a closed one, each hull edge has a ghost triangle with the vertex `boundary`,
/// whose point is NaN so that no triage decides it.
template <class C, bool Closed>
struct Conflicts {
  MeshView mesh;
  const Point* points;
  Index boundary;
  const Point& site;
  [[no_unique_address]] Kernel<C> kernel;

  /// For the half-edge `outer` from v to u: its triangle's third vertex if in conflict, or `none`.
  [[nodiscard, gnu::always_inline]] Index behind(Index u, Index v, Index outer) const {
    const Index w = mesh.origin[back_from(outer)];
    if (Closed && (u == boundary || v == boundary || w == boundary)) return settle(v, u, w);
    return kernel.in_circle_perturbed(points[v], points[u], points[w], site) > 0 ? w : none;
  }

  /// `behind` for the two edges of the path u, w, v.
  [[nodiscard, gnu::always_inline]] std::array<Index, 2> behind(Index u, Index w, Index v,
                                                                Index left, Index right) const {
    const unsigned real = Closed ? 3 : (left < boundary ? 1 : 0) + (right < boundary ? 2 : 0);
    const Index a = mesh.origin[back_from(left & -(real & 1))];
    const Index b = mesh.origin[back_from(right & -(real >> 1))];
    const auto [inside, outside] =
        triage_in_circles(points[u], points[w], points[v], points[a], points[b], site);
    const unsigned decided = (inside | outside) & real;
    kernel.counter.add(&Counts::in_circles, (decided & 1) + (decided >> 1));
    std::array found{a | ((inside & real & 1) - 1), b | (((inside & real) >> 1) - 1)};
    if (decided != real) [[unlikely]] {
      if (((decided ^ real) & 1) != 0) found[0] = settle(w, u, a);
      if (((decided ^ real) & 2) != 0) found[1] = settle(v, w, b);
    }
    return found;
  }

  /// c if the triangle a, b, c is in conflict, or `none`.
  [[nodiscard, gnu::always_inline]] Index settle(Index a, Index b, Index c) const {
    return in_conflict(points, Closed ? boundary : none, a, b, c, site, kernel) ? c : none;
  }

  /// A ghost triangle's circle is the open half-plane beyond its hull edge, and the edge's inside.
  [[gnu::noinline]] static bool in_conflict(const Point* points, Index ghost, Index a, Index b,
                                            Index c, const Point& site, Kernel<C> kernel) {
    const auto beyond = [&](const Point& p, const Point& q) {
      const int turn = kernel.orientation(p, q, site);
      return turn != 0 ? turn > 0 : before(p, site) == before(site, q);
    };
    if (a == ghost) return beyond(points[b], points[c]);
    if (b == ghost) return beyond(points[c], points[a]);
    if (c == ghost) return beyond(points[a], points[b]);
    return kernel.in_circle_perturbed(points[a], points[b], points[c], site) > 0;
  }
};

}  // namespace vorolab::detail
