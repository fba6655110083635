// Step 5 of Algorithm 2 for a monotone chain: the diagram, and how a site goes into it.
//
// Distance from a point of a monotone path grows in both directions along the path. So the path
// through all the sites crosses the cells of any subset once each, in order, and on each side of it
// the diagram is a tree. Its dual triangulates the polygon (first site, ..., last site, infinity).
// A new cell covers one connected part of each tree, which starts at the edge between the new
// site's neighbours; hence tests of vertices alone find it, and no edge needs one.
//
// Each site but the first is the middle one of exactly one triangle a side, and that triangle is
// kept at the site's own index. Nothing is allocated, and neighbours in the chain are near in
// memory.
#pragma once

#include <array>
#include <span>

#include "core/memory.hpp"
#include "monotone_chain/chain.hpp"
#include "segments/dual.hpp"
#include "segments/predicates.hpp"

namespace vorolab::detail::chain {

/// The sides of the chain, and the two ways along it, each index an array.
inline constexpr int left_side = 0;
inline constexpr int right_side = 1;
inline constexpr int back = 0;
inline constexpr int ahead = 1;

/// The triangle (corner[back], j, corner[ahead]) that is kept at site j. Triangles form a binary
/// tree: the parent lies across the edge between the two corners.
struct Node {
  std::array<Index, 2> corner;
  /// The triangle across the edge from j to each corner; `none` if that edge is the polygon's.
  std::array<Index, 2> child;
};

constexpr Index face_of(Index site, int side) { return 2 * site + side; }

/// Joins the two trees over `site_count` sites, by face, into a sphere.
void join_sides(const Node* nodes, Index site_count, SegmentDual& dual);

/// For a chain of at least two sites.
template <class C>
class ChainDiagram {
 public:
  ChainDiagram(const Chain& chain, C counter)
      : sites_(chain.sites),
        heading_(chain.heading),
        infinity_(static_cast<Index>(sites_.size())),
        predicates_(sites_, counter),
        nodes_(2 * sites_.size()),
        discs_(large_vector<segments::Disc>(2 * sites_.size())) {}

  /// Starts afresh from two points.
  void start(Index first, Index last) {
    first_ = first;
    for (const int side : {left_side, right_side}) {
      nodes_[face_of(first, side)] = {{none, infinity_}, {none, last}};
      nodes_[face_of(last, side)] = {{first, infinity_}, {none, none}};
    }
  }

  /// Adds the point q between two sites that are neighbours.
  void insert_point(Index q, Index previous, Index next) {
    if (only_points_) {
      insert<Query::point_among_points>(q, {previous, next});
    } else {
      insert<Query::point>(q, {previous, next});
    }
  }

  /// Both its ends must be in.
  void insert_interior(Index q) {
    only_points_ = false;
    insert<Query::interior>(q, {q - 1, q + 1});
  }

  /// Hands over the faces, once every site is in.
  void release(SegmentDual& dual) {
    predicates_.counter().add(&Counts::steps, sites_.size());
    join_sides(nodes_.data(), infinity_, dual);
    dual.discs = std::move(discs_);
  }

 private:
  enum class Query { point_among_points, point, interior };

  template <int side>
  [[nodiscard]] Node& node(Index site) const {
    return nodes_[face_of(site, side)];
  }

  template <Query query>
  void insert(Index q, Edge between) {
    predicates_.counter().add(&Counts::insertions);
    predicates_.counter().add(&Counts::degrees, 2);
    grow_cell<query, left_side>(q, between);
    grow_cell<query, right_side>(q, between);
  }

  /// Climbs from the edge `top`, which spans q, for as long as the triangle above it is in
  /// conflict.
  template <Query query, int side>
  void grow_cell(Index q, Edge top) {
    std::array<Index, 2> fan{none, none};  // The newest triangle of q on each hand.
    // An interior is a chord of the circle through both its ends.
    for (bool certain = query == Query::interior;; certain = false) {
      if (node<side>(top[back]).corner[ahead] == top[ahead]) {
        if (top[back] == first_ || !(certain || in_conflict<query, side>(top[back], q))) {
          node<side>(top[back]).child[ahead] = q;
          break;
        }
        absorb<query, side, back>(q, top[back], fan[back]);
      } else {
        if (!(certain || in_conflict<query, side>(top[ahead], q))) {
          node<side>(top[ahead]).child[back] = q;
          break;
        }
        absorb<query, side, ahead>(q, top[ahead], fan[ahead]);
      }
    }
    node<side>(q) = {top, fan};
    if (query != Query::point_among_points) place_vertex<side>(q);
  }

  /// Joins q to the triangle at `site` and to its descendants in conflict, and moves `site` on to
  /// that triangle's corner away from q.
  template <Query query, int side, int away>
  [[gnu::always_inline]] void absorb(Index q, Index& site, Index& fan) {
    const Index end = node<side>(site).corner[away];
    do {
      Node& own = node<side>(site);
      while (own.child[away] != none && in_conflict<query, side>(own.child[away], q)) {
        own.corner[away] = own.child[away];
        own.child[away] = node<side>(own.child[away]).child[1 - away];
      }
      own.corner[1 - away] = q;
      own.child[1 - away] = std::exchange(fan, site);
      if (query != Query::point_among_points) place_vertex<side>(site);
      predicates_.counter().add(&Counts::degrees);
      predicates_.counter().add(&Counts::steps);
      site = own.corner[away];
    } while (site != end);
  }

  /// A circle on one side of the chain touches each interior from that side.
  template <int side>
  [[nodiscard]] segments::Tangency tangency(Index site) const {
    const auto contact = [&](Index i) {
      return segments::Contact{i, side == left_side ? heading_[i] : -heading_[i]};
    };
    const std::array<Index, 2>& corner = node<side>(site).corner;
    return predicates_.tangency(contact(corner[side]), contact(site), contact(corner[1 - side]));
  }

  template <int side>
  void place_vertex(Index site) {
    if (node<side>(site).corner[ahead] == infinity_) return;
    discs_[face_of(site, side)] = predicates_.disc(tangency<side>(site));
  }

  /// A tie is no conflict, as if each site were a little farther from everything than those before.
  template <Query query, int side>
  [[nodiscard, gnu::always_inline]] bool in_conflict(Index site, Index q) {
    const std::array<Index, 2> corner = node<side>(site).corner;
    if (corner[ahead] == infinity_) [[unlikely]] {
      return beyond_hull_edge(side, corner[back], site, q);
    }
    if constexpr (query == Query::point_among_points) {
      return kernel().in_circle(at(corner[side]), at(site), at(corner[1 - side]), at(q)) > 0;
    }
    const segments::Disc& disc = discs_[face_of(site, side)];
    if (disc.error == 0) place_vertex<side>(site);
    const int rough = predicates_.triage_conflict(disc, q);
    return (rough != 0 ? rough : predicates_.close_conflict(tangency<side>(site), disc, q)) > 0;
  }

  [[nodiscard]] const Point& at(Index point) const { return sites_[point].shape.a; }
  [[nodiscard]] Kernel<C> kernel() const { return {predicates_.counter()}; }

  /// Conflict with the half-plane outside the hull's edge from i to j.
  [[nodiscard]] bool beyond_hull_edge(int side, Index i, Index j, Index q) const {
    if (heading_[q] != 0) return i + 1 == q && q + 1 == j;
    const int turn = kernel().orientation(at(heading_[i] != 0 ? i - 1 : i),
                                          at(heading_[j] != 0 ? j + 1 : j), at(q));
    return turn == 0 ? i < q && q < j : (turn > 0) == (side == left_side);
  }

  std::span<const SegmentSite> sites_;
  std::span<const std::int8_t> heading_;
  Index infinity_;
  Index first_ = 0;  // Its node is no triangle, but holds the root.
  segments::SegmentPredicates<C> predicates_;
  Buffer<Node> nodes_;
  // Until an interior comes, the in-circle test serves, and discs are left at zero.
  bool only_points_ = true;
  std::vector<segments::Disc> discs_;
};

}  // namespace vorolab::detail::chain
