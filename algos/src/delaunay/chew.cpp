// Chew's algorithm ("Building Voronoi diagrams for convex polygons in linear expected time").
//
// Remove the vertices in random order, remembering each one's two neighbours. Then put them back in
// reverse: the edge between the remembered neighbours is where the new vertex's conflicts start, so
// there is no point location. A random vertex has fewer than four edges on average.
#include <vorolab/algos/delaunay.hpp>

#include <utility>

#include "core/checks.hpp"
#include "core/kernel.hpp"
#include "core/memory.hpp"
#include "core/rounds.hpp"
#include "delaunay/base_triangle.hpp"
#include "delaunay/cavity.hpp"
#include "delaunay/convex_polygon.hpp"
#include "delaunay/polygon_shares.hpp"
#include "delaunay/territories.hpp"

namespace vorolab {
namespace detail {
namespace {

struct Neighbours {
  Index before;
  Index after;
};

template <class C>
class Chew {
 public:
  /// `plan` orders the positions in `ring`.
  Chew(std::span<const Point> points, std::vector<Index> ring, InsertionOrder plan, C counter)
      : points_(points),
        kernel_{counter},
        order_(std::move(plan.order)),
        round_ends_(std::move(plan.round_ends)),
        neighbours_(points.size()),
        limit_(3 * static_cast<Index>(ring.size() - 2)),
        ascending_(ring[0] < ring[1]) {
    for (Index& position : order_) position = ring[position];
    Index before = ring.back();
    for (const Index vertex : ring) {
      neighbours_[before].after = vertex;
      neighbours_[vertex].before = std::exchange(before, vertex);
    }
    counter.add(&Counts::steps, 2 * ring.size());
  }

  Triangulation run(unsigned threads) {
    // With a true triangle removed last, no polygon on the way is flat.
    bring_triangle_forward(order_, points_.data(), kernel_);
    remove_and_remember();
    start_with_triangle();
    Index k = 3;
    for (const Index end : round_ends_) {
      if (threads > 1 && k >= least_parallel_round) {
        put_back_in_parallel(k, end, threads);
      } else {
        put_back_in_order(k, end);
      }
      k = std::max(k, end);
    }
    for (Index vertex = 0; vertex < points_.size(); ++vertex) {
      if (const Index edge = hull_edge(vertex); edge != none) mesh_.twin[edge] = none;
    }
    kernel_.counter.add(&Counts::steps, points_.size());
    mesh_.twin.resize(limit_);
    return std::move(mesh_);
  }

 private:
  /// An unlinked vertex keeps its own links, which are the neighbours to remember.
  void remove_and_remember() {
    for (std::size_t k = order_.size() - 1; k >= 3; --k) {
      const auto [p, r] = neighbours_[order_[k]];
      neighbours_[p].after = r;
      neighbours_[r].before = p;
    }
    kernel_.counter.add(&Counts::steps, order_.size());
  }

  /// The hull half-edge out of vertex v has the twin limit_ + v, whose own twin finds it again.
  void start_with_triangle() {
    mesh_.origin = large_vector<Index>(limit_);
    mesh_.twin = large_vector<Index>(limit_ + points_.size(), none);
    Index vertex = order_[0];
    for (Index edge = 0; edge < 3; ++edge, vertex = neighbours_[vertex].after) {
      mesh_.origin[edge] = vertex;
      view().link(edge, limit_ + vertex);
    }
  }

  /// Puts back the k-th vertex, q, unless that reaches beyond what `owns` allows.
  template <class Owns>
  [[gnu::always_inline]] bool put_back(Index k, Cavity& cavity, Owns owns) {
    const MeshView mesh = view();
    const Index q = order_[k];
    const auto [p, r] = neighbours_[q];
    const Conflicts<C, false> conflicts{mesh, points_.data(), limit_, points_[q], kernel_};
    const Index base = hull_edge(p);
    cavity.clear();
    if (!cavity.dig(conflicts, owns, r, p, base, conflicts.behind(r, p, base))) return false;
    cavity.provide(3 * (k - 2));
    const Cavity::Ends ends = cavity.fill(mesh, q, p);
    mesh.link(ends.from_site, limit_ + q);
    mesh.link(ends.to_site, limit_ + p);
    kernel_.counter.add(&Counts::insertions);
    kernel_.counter.add(&Counts::degrees, cavity.rim_size() + 1);
    kernel_.counter.add(&Counts::steps, cavity.rim_size());
    return true;
  }

  void put_back_in_order(Index begin, Index end) {
    Cavity cavity;
    for (Index k = begin; k < end; ++k) put_back(k, cavity, WholePlane{});
  }

  void put_back_in_parallel(Index begin, Index end, unsigned threads) {
    if (owner_.empty()) {
      owner_ = share_polygon(view(), limit_, hull_edge(order_[0]),
                             static_cast<Index>(points_.size()), ascending_, threads);
    }
    std::vector<std::vector<Index>> deferred(threads);
    in_parallel(threads, [&](unsigned thread) {
      const auto owns = [&](Index vertex) { return owner_[vertex] == thread; };
      Cavity cavity;
      for (Index k = begin; k < end; ++k) {
        if (!owns(order_[k])) continue;
        const auto [p, r] = neighbours_[order_[k]];
        if (!(owns(p) && owns(r) && is_hull_edge(p, r) && put_back(k, cavity, owns))) {
          deferred[thread].push_back(k);
        }
      }
    });
    std::vector<Index> rest;
    for (const auto& part : deferred) rest.insert(rest.end(), part.begin(), part.end());
    std::sort(rest.begin(), rest.end());
    for (const Index k : rest) put_back_in_order(k, k + 1);
  }

  MeshView view() { return {mesh_.origin.data(), mesh_.twin.data()}; }
  [[nodiscard]] Index hull_edge(Index from) const { return mesh_.twin[limit_ + from]; }

  /// False while a deferred vertex that must come first is missing.
  [[nodiscard]] bool is_hull_edge(Index p, Index r) const {
    return hull_edge(p) != none && mesh_.origin[next_edge(hull_edge(p))] == r;
  }

  std::span<const Point> points_;
  [[no_unique_address]] Kernel<C> kernel_;
  std::vector<Index> order_;
  std::vector<Index> round_ends_;
  Buffer<Neighbours> neighbours_;
  Index limit_;
  bool ascending_;
  std::vector<std::uint8_t> owner_;
  Triangulation mesh_;
};

Triangulation triangulate_polygon(std::span<const Point> points, const Options& options,
                                  bool in_rounds) {
  check_sites(points);
  ConvexPolygon polygon = check_convex_polygon(points, options.counts);
  if (polygon.flat) return {{}, {}, std::move(polygon.ring), std::move(polygon.duplicates)};
  const auto n = static_cast<Index>(polygon.ring.size());
  InsertionOrder plan = in_rounds ? rounds_order(n, options.seed) : shuffled_order(n, options.seed);
  Triangulation mesh = with_counter(options, [&](auto counter) {
    counter.add(&Counts::steps, points.size() + (in_rounds ? 2 * n : n));
    Chew builder(points, std::move(polygon.ring), std::move(plan), counter);
    return builder.run(in_rounds ? usable_threads(options, n) : 1);
  });
  mesh.duplicates = std::move(polygon.duplicates);
  return mesh;
}

}  // namespace
}  // namespace detail

Triangulation chew(std::span<const Point> polygon, const Options& options) {
  return detail::triangulate_polygon(polygon, options, false);
}

Triangulation chew_rounds(std::span<const Point> polygon, const Options& options) {
  return detail::triangulate_polygon(polygon, options, true);
}

}  // namespace vorolab
