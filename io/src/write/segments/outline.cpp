#include "write/segments/outline.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>
#include <utility>

namespace vorolab::detail {
namespace {

constexpr double largest = std::numeric_limits<double>::max();

double bounded(long double value) {
  return static_cast<double>(std::clamp<long double>(value, -largest, largest));
}

long double longer_side(const Box& box) {
  return std::max(static_cast<long double>(box.max.x) - box.min.x,
                  static_cast<long double>(box.max.y) - box.min.y);
}

Path corners(const Box& box) {
  return {box.min, {box.max.x, box.min.y}, box.max, {box.min.x, box.max.y}};
}

/// A range of parameters beyond which the curve is outside the box; well outside, if it is
/// straight.
std::array<double, 2> window(const SegmentDiagram& diagram, const SegmentEdge& edge,
                             const EdgeCurve& curve, const Box& box) {
  const SegmentSite& left = diagram.sites[edge.sites[0]];
  const Point focus = (left.is_point() ? left : diagram.sites[edge.sites[1]]).shape.a;
  long double low = largest;
  long double high = -largest;
  long double farthest = 0;
  for (const Point& corner : corners(box)) {
    low = std::min<long double>(low, curve.parameter_of(corner));
    high = std::max<long double>(high, curve.parameter_of(corner));
    farthest = std::max(farthest, std::hypot(static_cast<long double>(corner.x) - focus.x,
                                             static_cast<long double>(corner.y) - focus.y));
  }
  if (!is_parabolic(diagram, edge)) {
    return {bounded(low - longer_side(box)), bounded(high + longer_side(box))};
  }
  // At this parameter a parabola has risen further past its focus than any corner is from it.
  const long double gap = curve.clearance(0);
  const long double limit = 2 * std::sqrt(gap * (gap + farthest));
  return {bounded(std::clamp(low, -limit, limit)), bounded(std::clamp(high, -limit, limit))};
}

/// The inner side of one of a box's four lines.
struct HalfPlane {
  double Point::*axis;
  double limit;
  int inward;

  [[nodiscard]] long double depth(const Point& p) const {
    return inward * (static_cast<long double>(p.*axis) - limit);
  }
  [[nodiscard]] bool holds(const Point& p) const { return depth(p) >= 0; }

  [[nodiscard]] Point crossing(Point a, Point b) const {
    // From the nearer end, which keeps more digits and gives both cells of an edge the same point.
    if (std::pair(std::abs(depth(b)), b) < std::pair(std::abs(depth(a)), a)) std::swap(a, b);
    const long double share = depth(a) / (depth(a) - depth(b));
    Point cut{bounded(a.x + share * (static_cast<long double>(b.x) - a.x)),
              bounded(a.y + share * (static_cast<long double>(b.y) - a.y))};
    cut.*axis = limit;
    return cut;
  }
};

std::array<HalfPlane, 4> half_planes(const Box& box) {
  return {{{&Point::x, box.min.x, 1},
           {&Point::y, box.min.y, 1},
           {&Point::x, box.max.x, -1},
           {&Point::y, box.max.y, -1}}};
}

void extend(Path& path, const Point& point) {
  if (path.empty() || path.back() != point) path.push_back(point);
}

/// Adds the runs of a path that lie in the half-plane.
void add_runs(std::vector<Path>& runs, const Path& path, const HalfPlane& half) {
  for (std::size_t k = 0; k < path.size(); ++k) {
    const bool inside = half.holds(path[k]);
    const bool crosses = k > 0 && inside != half.holds(path[k - 1]);
    if (inside && (k == 0 || crosses)) runs.emplace_back();
    if (crosses) extend(runs.back(), half.crossing(path[k - 1], path[k]));
    if (inside) extend(runs.back(), path[k]);
  }
}

/// Leads a boundary that has left the box in one direction round to where it returns, which is at
/// most half a turn further counter-clockwise.
void pass_infinity(Path& ring, Point out, Point back, const Box& box) {
  const auto add = [&](Point direction) {
    const long double reach = 4 * longer_side(box);
    ring.push_back({bounded(box.min.x / 2 + box.max.x / 2 + reach * direction.x),
                    bounded(box.min.y / 2 + box.max.y / 2 + reach * direction.y)});
  };
  add(out);
  if (out.x * back.x + out.y * back.y < 0) add({-out.y, out.x});
  add(back);
}

}  // namespace

double arc_tolerance(double asked, const Box& box) {
  if (asked != 0) return asked;
  return std::max(bounded(longer_side(box) / 20000), std::numeric_limits<double>::denorm_min());
}

Path outline(const SegmentDiagram& diagram, const SegmentEdge& edge, const Box& box,
             double tolerance) {
  const EdgeCurve curve(diagram, edge);
  const auto [low, high] = window(diagram, edge, curve, box);
  const double first = std::clamp(low, curve.from(), curve.to());
  const double last = std::clamp(high, curve.from(), curve.to());
  Path path;
  const auto add = [&](const Point& p) {
    if (!std::isnan(p.x) && !std::isnan(p.y)) extend(path, {bounded(p.x), bounded(p.y)});
  };
  if (std::isfinite(curve.from())) add(diagram.vertices[edge.vertices[0]].point);
  if (first < last) {
    for (const Point& p : curve.sample(first, last, tolerance)) add(p);
  }
  if (std::isfinite(curve.to())) add(diagram.vertices[edge.vertices[1]].point);
  return path;
}

std::vector<Path> clip_path(const Path& path, const Box& box) {
  std::vector<Path> runs{path};
  for (const HalfPlane& half : half_planes(box)) {
    for (const Path& run : std::exchange(runs, {})) add_runs(runs, run, half);
  }
  std::erase_if(runs, [](const Path& run) { return run.size() < 2; });
  return runs;
}

Path cell_polygon(const SegmentDiagram& diagram, const SegmentCell& cell, const Box& box,
                  double tolerance) {
  if (cell.edges.empty()) return corners(box);
  const auto direction = [&](const SegmentEdge& edge, double sense) {
    const Point along = EdgeCurve(diagram, edge).direction();
    if (edge.sites[0] != cell.site) sense = -sense;
    return Point{sense * along.x, sense * along.y};
  };
  Path ring;
  for (std::size_t k = 0; k < cell.edges.size(); ++k) {
    const SegmentEdge& edge = diagram.edges[cell.edges[k]];
    const bool forward = edge.sites[0] == cell.site;
    Path path = outline(diagram, edge, box, tolerance);
    if (!forward) std::reverse(path.begin(), path.end());
    for (const Point& p : path) extend(ring, p);
    const Index end = edge.vertices[forward ? 1 : 0];
    const Point at = end == none ? Point{} : diagram.vertices[end].point;
    if (end == none || std::isinf(at.x) || std::isinf(at.y)) {
      const SegmentEdge& next = diagram.edges[cell.edges[(k + 1) % cell.edges.size()]];
      pass_infinity(ring, direction(edge, 1), direction(next, -1), box);
    }
  }
  // Sutherland and Hodgman's clipping: the runs on the inner side, end to end.
  for (const HalfPlane& half : half_planes(box)) {
    if (ring.empty()) break;
    ring.push_back(ring.front());
    std::vector<Path> runs;
    add_runs(runs, std::exchange(ring, {}), half);
    for (const Path& run : runs) {
      for (const Point& p : run) extend(ring, p);
    }
    if (ring.size() > 1 && ring.front() == ring.back()) ring.pop_back();
  }
  const auto flat = [&](double Point::*axis) {
    return std::all_of(ring.begin(), ring.end(), [&](Point p) { return p.*axis == ring[0].*axis; });
  };
  return ring.size() < 3 || flat(&Point::x) || flat(&Point::y) ? Path{} : ring;
}

}  // namespace vorolab::detail
