// From the dual graph to the diagram.
#include <algorithm>
#include <array>
#include <cmath>
#include <limits>
#include <utility>

#include "core/memory.hpp"
#include "segments/dual.hpp"
#include "segments/predicates.hpp"

namespace vorolab::detail {
namespace {

using segments::Ball;
using segments::Disc;
using segments::Surd;
using segments::Tangency;
using segments::WideBall;

/// The error that SegmentVertex allows.
double allowed_error(const Point& point, double clearance) {
  return 0x1p-36 * clearance + 0x1p-50 * std::max(std::abs(point.x), std::abs(point.y));
}

bool accurate(const Disc& disc) {
  const double allowed = allowed_error({disc.x, disc.y}, disc.radius);
  return disc.error <= allowed && allowed < std::numeric_limits<double>::infinity();
}

bool surely_apart(const SegmentVertex& a, const SegmentVertex& b) {
  const double slack = allowed_error(a.point, a.clearance) + allowed_error(b.point, b.clearance);
  return std::max(std::abs(a.point.x - b.point.x), std::abs(a.point.y - b.point.y)) >
         2 * slack + underflow_allowance;
}

template <class C>
class Finisher {
 public:
  Finisher(SegmentDual& dual, SegmentDiagram& diagram, C counter)
      : dual_(dual), diagram_(diagram), predicates_(diagram.sites, counter) {}

  void run() {
    predicates_.counter().add(&Counts::steps, dual_.origin.size());
    place_vertices();
    add_edges();
    if (!collapsed_.empty()) merge_vertices();
  }

 private:
  [[nodiscard]] Tangency tangency(const std::array<Index, 3>& sites) const {
    return predicates_.tangency(sites[0], sites[1], sites[2]);
  }

  [[nodiscard]] Disc accurate_disc(const Tangency& tangency) const {
    if (tangency.kind == Tangency::Kind::junction) {
      const Point& p = diagram_.sites[tangency.contacts[0].site].shape.a;
      return {p.x, p.y, 0, 0};
    }
    if (const Disc rough = predicates_.disc(tangency); accurate(rough)) return rough;
    const auto wide = predicates_.template numbers<WideBall>().circle(tangency);
    const Ball x = (wide.offset.x / wide.weight + wide.origin.x).narrowed();
    const Ball y = (wide.offset.y / wide.weight + wide.origin.y).narrowed();
    const Ball radius = (wide.reach / wide.weight).narrowed();
    const Disc closer{x.value, y.value, radius.value, 2 * (x.error + y.error + radius.error)};
    if (accurate(closer)) return closer;
    const auto exact = predicates_.template numbers<Surd>().circle(tangency);
    const auto centre = exact.from({0, 0});
    return {quotient(centre.x, exact.weight), quotient(centre.y, exact.weight),
            quotient(exact.reach, exact.weight), 0};
  }

  void place_vertices() {
    const std::size_t faces = dual_.origin.size() / 3;
    const std::vector<Disc> known = std::move(dual_.discs);
    vertex_of_ = large_vector(faces, none);
    reserve_large(diagram_.vertices, faces);
    for (std::size_t face = 0; face < faces; ++face) {
      const std::array sites{dual_.origin[3 * face], dual_.origin[3 * face + 1],
                             dual_.origin[3 * face + 2]};
      if (std::max({sites[0], sites[1], sites[2]}) >= site_at_infinity) continue;
      const bool usable = !known.empty() && known[face].radius > 0 && accurate(known[face]);
      const Disc disc = usable ? known[face] : accurate_disc(tangency(sites));
      vertex_of_[face] = static_cast<Index>(diagram_.vertices.size());
      diagram_.vertices.push_back({{disc.x, disc.y}, disc.radius, sites});
    }
  }

  /// Whether two interiors make a straight joint at `point`.
  [[nodiscard]] bool straight(Index point, Index first, Index second) const {
    return first != second && diagram_.sites[first].ends_at(point) &&
           diagram_.sites[second].ends_at(point) &&
           predicates_.side(first, predicates_.far_end(second, point)) == 0;
  }

  /// Whether the faces on the two sides of a half-edge have the same circle.
  [[nodiscard]] bool same_circle(Index edge) const {
    const Index a = dual_.origin[edge];
    const Index b = dual_.origin[next_edge(edge)];
    const Index left = dual_.origin[previous_edge(edge)];
    const Index right = dual_.origin[previous_edge(dual_.twin[edge])];
    if (left == right) return false;
    const Tangency first = tangency({a, b, left});
    const Tangency second = tangency({b, a, right});
    if (first.kind == Tangency::Kind::junction || second.kind == Tangency::Kind::junction) {
      return first.kind == second.kind && first.contacts[0].site == second.contacts[0].site;
    }
    if (straight(a, left, right) || straight(b, left, right)) return true;
    if (first.kind == Tangency::Kind::three_points && second.kind == first.kind) {
      return predicates_.close_conflict(first, predicates_.disc(first), right) == 0;
    }
    return 0 == predicates_.refine([&](const auto& numbers) -> std::optional<int> {
      const auto p = numbers.circle(first);
      const auto q = numbers.circle(second);
      if (p.weight.sign() != 1 || q.weight.sign() != 1) return std::nullopt;
      const auto gap = p.offset * q.weight - q.from(p.origin) * p.weight;
      const std::optional<int> x = gap.x.sign();
      const std::optional<int> y = gap.y.sign();
      if (x.value_or(0) != 0 || y.value_or(0) != 0) return 1;
      return x && y ? x : std::nullopt;
    });
  }

  /// An endpoint has at most two edges with its own interiors. At a straight joint they lie on each
  /// other, and become one edge between the interiors: then this returns true.
  bool joins_earlier_edge(Index point, Index interior) {
    const Index earlier =
        std::exchange(edge_at_end_[point], static_cast<Index>(diagram_.edges.size()));
    if (earlier == none) return false;
    std::array<Index, 2>& sites = diagram_.edges[earlier].sites;
    const int at = sites[0] == point ? 0 : 1;
    if (!straight(point, sites[1 - at], interior)) return false;
    sites[at] = interior;
    return true;
  }

  void add_edges() {
    edge_at_end_ = large_vector(diagram_.sites.size(), none);
    reserve_large(diagram_.edges, dual_.origin.size() / 2);
    for (Index first = 0; first < dual_.origin.size(); first += 3) {
      if (dual_.origin[first] == none) continue;
      for (Index k = 0; k < 3; ++k) {
        const Index edge = first + k;
        if (dual_.twin[edge] < edge) {
          add_edge(edge, {{dual_.origin[edge], dual_.origin[first + (k + 1) % 3]},
                          {vertex_of_[dual_.twin[edge] / 3], vertex_of_[first / 3]}});
        }
      }
    }
  }

  void add_edge(Index half_edge, const SegmentEdge& edge) {
    const auto [a, b] = edge.sites;
    const auto [from, to] = edge.vertices;
    if (from != none && to != none) {
      if (!surely_apart(diagram_.vertices[from], diagram_.vertices[to]) && same_circle(half_edge)) {
        collapsed_.resize(dual_.origin.size());
        collapsed_[half_edge] = true;
        collapsed_[dual_.twin[half_edge]] = true;
        return;
      }
    } else if (a == site_at_infinity || b == site_at_infinity) {
      return;
    }
    if (diagram_.sites[b].ends_at(a) && joins_earlier_edge(a, b)) return;
    if (diagram_.sites[a].ends_at(b) && joins_earlier_edge(b, a)) return;
    diagram_.edges.push_back(edge);
  }

  /// Keeps the first vertex of each group that edges of length zero connect.
  void merge_vertices() {
    predicates_.counter().add(&Counts::steps, dual_.origin.size());
    std::vector<Index> merged(diagram_.vertices.size(), none);
    std::vector<Index> pending;
    Index kept = 0;
    for (Index seed = 0; seed < vertex_of_.size(); ++seed) {
      if (vertex_of_[seed] == none || merged[vertex_of_[seed]] != none) continue;
      diagram_.vertices[kept] = diagram_.vertices[vertex_of_[seed]];
      for (pending.push_back(seed); !pending.empty();) {
        const Index face = pending.back();
        pending.pop_back();
        if (std::exchange(merged[vertex_of_[face]], kept) != none) continue;
        for (Index edge = 3 * face; edge < 3 * face + 3; ++edge) {
          if (collapsed_[edge]) pending.push_back(dual_.twin[edge] / 3);
        }
      }
      ++kept;
    }
    diagram_.vertices.resize(kept);
    for (SegmentEdge& edge : diagram_.edges) {
      for (Index& vertex : edge.vertices) vertex = vertex == none ? none : merged[vertex];
    }
  }

  SegmentDual& dual_;
  SegmentDiagram& diagram_;
  segments::SegmentPredicates<C> predicates_;
  std::vector<Index> vertex_of_;    // By face; `none` at infinity.
  std::vector<Index> edge_at_end_;  // By point site: its edge with an interior that it ends.
  std::vector<bool> collapsed_;     // By half-edge: whether its length is zero. Empty if none is.
};

}  // namespace

SegmentDiagram finish(SegmentDual dual, const Options& options) {
  SegmentDiagram diagram{dual.row_count, std::move(dual.sites), {}, {}, std::move(dual.duplicates)};
  with_counter(options, [&](auto counter) { Finisher(dual, diagram, counter).run(); });
  return diagram;
}

}  // namespace vorolab::detail
