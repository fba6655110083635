// The hull that Algorithm 1 grows. It calls no predicate but the one that it is handed.
//
// Every edge of the polygon is an edge of its hull, so the polygon cuts the hull into two sheets,
// each a triangulation of the polygon. The facets of the front sheet follow the polygon's direction
// and those of the back sheet run against it.
#pragma once

#include <vector>

#include <vorolab/algos/triangulation.hpp>

namespace vorolab::detail {

enum class Sheets { front, both };

/// A vertex's neighbours, as positions along the polygon.
struct Neighbours {
  Index before;
  Index after;
};

/// One sheet, within the arrays of a Surface. Past the half-edges, `twin` has a rim slot for the
/// polygon edge that starts at each position, which is the twin of the half-edge along that edge.
class Sheet {
 public:
  Sheet(Index* origin, Index* twin, Index half_edges, Index first_facet, Index first_rim)
      : origin_(origin),
        twin_(twin),
        half_edges_(half_edges),
        free_(first_facet),
        rim_(first_rim) {}

  /// Starts from the polygon of two vertices, at these positions, which has no facet.
  void start(Index first, Index second) { link(rim_ + first, rim_ + second); }

  /// Lemma 2.1. Replaces the polygon edge in rim slot `base`, from site `b` to site `a` as this
  /// sheet runs, by the edges (b, q) and (q, a), in the slots `into` and `out_of`. The facets that
  /// q sees form a tree, rooted at that edge; its boundary is joined to q, in order from a to b.
  /// Returns the number of new facets.
  template <class Sees>
  [[gnu::always_inline]] Index attach(Index b, Index q, Index a, Index base, Index into,
                                      Index out_of, const Sees& sees) {
    Index facet = free_;
    free_ += 3;
    Index beyond = twin_[rim_ + base];
    Index spoke = rim_ + out_of;
    Index waiting = none;  // A stack of boundary edges, held in the facets that q has seen.
    for (Index made = 1;; ++made) {
      while (beyond < half_edges_) {
        const Index corner = beyond % 3;
        const Index seen = beyond - corner;
        const Index a_to_c = seen + (0b00'10'01U >> 2 * corner & 3);
        const Index c_to_b = seen + (0b01'00'10U >> 2 * corner & 3);
        const Index c = origin_[c_to_b];
        if (!sees(b, a, c, q)) break;
        beyond = twin_[a_to_c];
        twin_[seen] = twin_[c_to_b];
        twin_[seen + 1] = waiting;
        origin_[seen + 1] = b;
        waiting = seen;
        b = c;
      }
      origin_[facet] = a;
      origin_[facet + 1] = b;
      origin_[facet + 2] = q;
      link(facet, beyond);
      link(facet + 2, spoke);
      spoke = facet + 1;
      if (waiting == none) {
        link(spoke, rim_ + into);
        return made;
      }
      facet = waiting;
      a = b;
      b = origin_[facet + 1];
      beyond = twin_[facet];
      waiting = twin_[facet + 1];
    }
  }

 private:
  void link(Index edge, Index other) {
    twin_[edge] = other;
    twin_[other] = edge;
  }

  Index* origin_;
  Index* twin_;
  Index half_edges_;
  Index free_;
  Index rim_;
};

/// The memory of one run, which the next run may use again.
class Surface {
 public:
  /// Makes room for a polygon of n >= 3 vertices.
  void reset(Index n, Sheets sheets);

  [[nodiscard]] Neighbours* neighbours() { return neighbours_.data(); }
  [[nodiscard]] Sheet front() {
    return {origin_.data(), twin_.data(), half_edges_, 0, half_edges_};
  }
  [[nodiscard]] Sheet back() {
    return {origin_.data(), twin_.data(), half_edges_, 3 * (n_ - 2), half_edges_ + n_};
  }

  [[nodiscard]] Index origin(Index edge) const { return origin_[edge]; }
  /// For an edge of the polygon, the number of half-edges plus its position.
  [[nodiscard]] Index front_twin(Index edge) const { return twin_[edge]; }
  /// The front sheet's half-edge along the polygon edge that starts at a position.
  [[nodiscard]] Index front_rim(Index position) const { return twin_[half_edges_ + position]; }

  /// The front sheet alone. One step a vertex.
  [[nodiscard]] Triangulation take_front() &&;
  /// Both sheets, joined along the polygon. One step a vertex.
  [[nodiscard]] Triangulation take_closed() &&;

 private:
  Triangulation take(Index half_edges);

  Index n_ = 0;
  Index half_edges_ = 0;
  std::vector<Index> origin_;
  std::vector<Index> twin_;
  std::vector<Neighbours> neighbours_;
};

}  // namespace vorolab::detail
