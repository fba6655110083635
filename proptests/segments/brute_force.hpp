// Small random inputs, and a check of a diagram's curves by distances in long double.
#pragma once

#include <algorithm>
#include <cmath>
#include <span>
#include <string>
#include <vector>

#include <vorolab/algos/error.hpp>
#include <vorolab/algos/segment_diagram.hpp>
#include <vorolab/oracles/judge.hpp>

#include "core/random.hpp"
#include "segments/crossings.hpp"

namespace vorolab::test {

using Rows = std::vector<Segment>;

template <class Map>
Rows mapped(Rows rows, Map map) {
  for (Segment& row : rows) row = {map(row.a), map(row.b)};
  return rows;
}

inline Instance instance_of(std::span<const Segment> rows) {
  return {.kind = SiteKind::segments, .segments = {rows.begin(), rows.end()}};
}

inline std::string text_of(const Finding& finding) {
  return finding ? finding->rule + ": " + finding->message : "";
}

/// The candidates that cross none before them.
inline std::vector<Segment> without_crossings(std::span<const Segment> candidates) {
  std::vector<Segment> rows;
  for (const Segment& candidate : candidates) {
    rows.push_back(candidate);
    try {
      detail::refuse_crossings(rows, {});
    } catch (const InputError&) {
      rows.pop_back();
    }
  }
  return rows;
}

/// Up to `count` points and segments on a grid, many of which share endpoints.
inline std::vector<Segment> random_rows(detail::Random& random, Index count, Index grid) {
  const auto point = [&] { return Point{1.0 * random.below(grid), 1.0 * random.below(grid)}; };
  std::vector<Segment> candidates;
  for (Index k = 0; k < count; ++k) {
    const Point a = k > 0 && random.below(3) == 0 ? candidates[random.below(k)].b : point();
    candidates.push_back({a, random.below(5) == 0 ? a : point()});
  }
  return without_crossings(candidates);
}

/// One of a family of maps under which a grid's ties come out a rounding apart, or its scales mix.
inline Point disturbed(Point p, int choice) {
  const double cosine = std::cos(choice);
  const double sine = std::sin(choice);
  switch (choice % 5) {
    case 0:
      return {p.x * cosine - p.y * sine, p.x * sine + p.y * cosine};
    case 1:
      return {0.1 * p.x + 7.3, 0.1 * p.y - 1e6};
    case 2:
      return {p.x + 0x1p-51 * p.y, p.y + 0x1p-51 * std::round(2 * std::sin(choice * p.x + p.y))};
    case 3:
      return {p.x * std::pow(10, 30 * cosine), p.y};
    default:
      return {std::pow(10, 40 * cosine * p.x), std::pow(10, 40 * sine * p.y)};
  }
}

inline long double distance(Point p, const Segment& segment) {
  const long double x = segment.b.x - segment.a.x;
  const long double y = segment.b.y - segment.a.y;
  const long double u = static_cast<long double>(p.x) - segment.a.x;
  const long double v = static_cast<long double>(p.y) - segment.a.y;
  const long double t =
      x == 0 && y == 0 ? 0 : std::clamp((u * x + v * y) / (x * x + y * y), 0.0L, 1.0L);
  return std::hypot(u - t * x, v - t * y);
}

inline long double distance(Point p, std::span<const Segment> rows) {
  long double least = INFINITY;
  for (const Segment& row : rows) least = std::min(least, distance(p, row));
  return least;
}

/// What is wrong with a diagram of an input of about this extent, or nothing.
inline std::string fault(std::span<const Segment> rows, const SegmentDiagram& diagram,
                         double extent) {
  const auto is_nearest = [&](Point p, double clearance, std::span<const Index> sites) {
    const double slack = 1e-8 * (extent + clearance);
    return std::abs(distance(p, rows) - clearance) < slack &&
           std::all_of(sites.begin(), sites.end(), [&](Index site) {
             return std::abs(distance(p, diagram.sites[site].shape) - clearance) < slack;
           });
  };
  for (const SegmentVertex& vertex : diagram.vertices) {
    if (!is_nearest(vertex.point, vertex.clearance, vertex.sites)) return "a vertex is misplaced";
  }
  for (const SegmentEdge& edge : diagram.edges) {
    const EdgeCurve curve(diagram, edge);
    const double from = edge.vertices[0] != none ? curve.from() : std::min(curve.to(), 0.0) - 9e3;
    const double to = edge.vertices[1] != none ? curve.to() : std::max(from, 0.0) + 9e3;
    if (curve.at(from) == curve.at(to)) return "an edge has no length";
    for (const double share : {0.01, 0.5, 0.99}) {
      const double t = std::lerp(from, to, share);
      if (!is_nearest(curve.at(t), curve.clearance(t), edge.sites)) return "an edge is misplaced";
      if (curve.clearance(t) < curve.clearance(curve.narrowest()) - 1e-8 * extent) {
        return "an edge is narrower than its narrowest point";
      }
    }
  }
  std::size_t cells = 0;
  for (const std::vector<SegmentCell>& row : cells_by_row(diagram)) {
    for (const SegmentCell& cell : row) {
      ++cells;
      const auto end = [&](std::size_t k, bool last) {
        const SegmentEdge& edge = diagram.edges[cell.edges[k % cell.edges.size()]];
        return edge.vertices[(edge.sites[0] == cell.site) == last ? 1 : 0];
      };
      for (std::size_t k = 0; k < cell.edges.size(); ++k) {
        if (end(k, true) != end(k + 1, false)) return "a cell does not close";
      }
    }
  }
  const bool euler = diagram.vertices.size() + cells == diagram.edges.size() + 1;
  return euler || rows.empty() ? "" : "Euler's formula fails";
}

}  // namespace vorolab::test
