#include "applications/path/walls.hpp"

#include <algorithm>
#include <iterator>
#include <set>
#include <utility>

#include <vorolab/algos/error.hpp>

#include "applications/numbers.hpp"
#include "core/kernel.hpp"

namespace vorolab::detail::applications {
namespace {

/// What is left of an obstacle, from its last cut on. `a` is never after `b`.
struct Wall {
  Point a;
  Point b;
  Index row;
};

/// Orders the walls that the sweep line meets, and points on it, from bottom to top.
template <class C>
struct Below {
  using is_transparent = void;
  Kernel<C> kernel;

  bool operator()(const Wall& p, const Wall& q) const {
    if (p.a == q.a) return kernel.orientation(p.a, p.b, q.b) > 0;
    return before(p.a, q.a) ? (*this)(p, q.a) : (*this)(p.a, q);
  }
  bool operator()(const Wall& wall, const Point& point) const { return side(wall, point) > 0; }
  bool operator()(const Point& point, const Wall& wall) const { return side(wall, point) < 0; }

  [[nodiscard]] int side(const Wall& wall, const Point& point) const {
    return point == wall.b ? 0 : kernel.orientation(wall.a, wall.b, point);
  }
};

Point rounded_crossing(const Wall& p, const Wall& q) {
  using V = Vector<Surd>;
  const Surd below = cross(V::between(p.a, p.b), V::between(q.a, q.b));
  const V above = V{p.a.x, p.a.y} * below +
                  V::between(p.a, p.b) * cross(V::between(p.a, q.a), V::between(q.a, q.b));
  return {nearest_quotient(above.x, below), nearest_quotient(above.y, below)};
}

[[noreturn]] void refuse_crossing(Index first, Index second) {
  const auto [low, high] = std::minmax(first, second);
  if (high == none) {
    throw InputError(InputError::Cause::invalid,
                     "{0} crosses the box at a point that doubles cannot hold exactly; end it on "
                     "the box, or enlarge the box",
                     {low});
  }
  throw InputError(InputError::Cause::invalid,
                   "{0} and {1} cross at a point that doubles cannot hold exactly; cut both there",
                   {low, high});
}

template <class C>
class Cutter {
 public:
  explicit Cutter(C counter) : below_{{counter}}, active_(below_) {}

  Walls run(std::vector<Wall> walls) {
    const C counter = below_.kernel.counter;
    std::vector<Point> ends;
    ends.reserve(walls.size());
    for (const Wall& wall : walls) ends.push_back(wall.b);
    std::sort(ends.begin(), ends.end(),
              counted(counter, [](const Point& p, const Point& q) { return before(p, q); }));
    std::sort(walls.begin(), walls.end(), counted(counter, [](const Wall& p, const Wall& q) {
                return p.a != q.a ? before(p.a, q.a) : p.row < q.row;
              }));

    auto start = walls.begin();
    for (auto end = ends.begin(); end != ends.end();) {
      Point at = *end;
      if (start != walls.end() && before(start->a, at)) at = start->a;
      if (!crossings_.empty() && !before(at, *crossings_.begin())) {
        at = crossings_.extract(crossings_.begin()).value();
      }
      while (end != ends.end() && *end == at) ++end;
      leaving_.clear();
      for (; start != walls.end() && start->a == at; ++start) leaving_.push_back(*start);
      visit(at);
    }
    return std::move(result_);
  }

 private:
  using Position = typename std::set<Wall, Below<C>>::iterator;

  void emit(Point from, Point to, Index row) {
    result_.pieces.push_back({from, to});
    result_.rows.push_back(row);
  }

  void visit(Point at) {
    auto above = active_.lower_bound(at);
    for (; above != active_.end() && below_.side(*above, at) == 0; above = active_.erase(above)) {
      emit(above->a, at, above->row);
      if (above->b != at) leaving_.push_back({at, above->b, above->row});
    }
    std::erase_if(leaving_, [&](const Wall& wall) {
      if (wall.b == at) emit(at, at, wall.row);  // The diagram merges it with any end there.
      return wall.b == at;
    });

    // Of those that leave in one direction, the longest stands for all.
    std::sort(leaving_.begin(), leaving_.end(), [&](const Wall& p, const Wall& q) {
      return below_(p, q) || (!below_(q, p) && before(q.b, p.b));
    });
    Position lowest = above;
    for (const Wall& wall : leaving_) {
      const auto placed = active_.insert(above, wall);
      if (lowest == above) lowest = placed;
    }
    check_crossing(lowest);
    if (above != lowest) check_crossing(above);
  }

  /// Schedules the crossing of a wall and the one below it, if they cross away from their ends.
  void check_crossing(Position upper) {
    if (upper == active_.begin() || upper == active_.end()) return;
    const Wall& p = *std::prev(upper);
    const Wall& q = *upper;
    // They start in order, so they cross if the one that ends first is then on the wrong side.
    if (before(p.b, q.b) ? below_.side(q, p.b) <= 0 : below_.side(p, q.b) >= 0) return;
    const Point at = rounded_crossing(p, q);
    if (below_.side(p, at) != 0 || below_.side(q, at) != 0) refuse_crossing(p.row, q.row);
    crossings_.insert(at);
  }

  Below<C> below_;
  std::set<Wall, Below<C>> active_;
  std::set<Point> crossings_;
  std::vector<Wall> leaving_;
  Walls result_;
};

bool misses_interior(const Segment& s, const Box& box) {
  return std::max(s.a.x, s.b.x) <= box.min.x || std::min(s.a.x, s.b.x) >= box.max.x ||
         std::max(s.a.y, s.b.y) <= box.min.y || std::min(s.a.y, s.b.y) >= box.max.y;
}

}  // namespace

Walls cut_walls(std::span<const Segment> obstacles, const Box& box, const Options& options) {
  std::vector<Wall> walls;
  walls.reserve(obstacles.size() + 4);
  for (Index row = 0; row < obstacles.size(); ++row) {
    const auto [a, b] = std::minmax(obstacles[row].a, obstacles[row].b);
    if (!misses_interior(obstacles[row], box)) walls.push_back({a, b, row});
  }
  for (const Point corner : {Point{box.min.x, box.max.y}, Point{box.max.x, box.min.y}}) {
    walls.insert(walls.end(), {{box.min, corner, none}, {corner, box.max, none}});
  }
  return with_counter(options, [&](auto counter) { return Cutter(counter).run(std::move(walls)); });
}

}  // namespace vorolab::detail::applications
