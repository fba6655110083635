// Exact predicates on point and segment sites, for all finite doubles.
//
// Ties that follow from shared endpoints are read off the sites' indices. Every other question is
// the sign of a polynomial, tried as a Ball, then as a WideBall, and at last exactly as a Surd.
#pragma once

#include <algorithm>
#include <cmath>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include <vorolab/algos/segment_diagram.hpp>

#include "core/kernel.hpp"
#include "segments/circle.hpp"
#include "segments/vertex.hpp"

namespace vorolab::detail::segments {

/// The sites must not cross, and must outlive it unchanged. Instantiated for both counters.
template <class C>
class SegmentPredicates {
 public:
  /// O(n).
  SegmentPredicates(std::span<const SegmentSite> sites, C counter);

  [[nodiscard]] std::span<const SegmentSite> sites() const { return sites_; }
  [[nodiscard]] C counter() const { return kernel_.counter; }
  template <class N>
  [[nodiscard]] Numbers<N> numbers() const {
    return {sites_, normals_};
  }

  [[gnu::always_inline]] void prefetch(Index interior) const {
    __builtin_prefetch(&normals_[interior]);
  }

  /// 1 if a point site is left of an interior's line, -1 if it is right, 0 if it is on it.
  [[nodiscard]] int side(Index interior, Index point) const {
    const SegmentSite& site = sites_[interior];
    if (site.ends_at(point)) return 0;
    return kernel_.orientation(site.shape.a, site.shape.b, sites_[point].shape.a);
  }

  /// The end of an interior that is not `end`.
  [[nodiscard]] Index far_end(Index interior, Index end) const {
    return sites_[interior].ends[sites_[interior].ends[0] == end ? 1 : 0];
  }

  /// The circle that touches three distinct sites in counter-clockwise order, which must exist.
  /// There is at most one. Rotating the arguments gives the same circle.
  [[nodiscard]] Tangency tangency(Index a, Index b, Index c) const;

  /// The same from known sides, with no arithmetic. The circle need not exist.
  [[nodiscard]] Tangency tangency(Contact a, Contact b, Contact c) const {
    return tangency_of(sites_, a, b, c);
  }

  /// Whether a finite circle touches the points, and the interiors' lines on the given sides. For
  /// three interiors its radius may be negative. A junction counts as none.
  [[nodiscard]] bool exists(const Tangency& tangency) const;

  [[nodiscard]] Disc disc(const Tangency& tangency) const {
    counter().add(&Counts::other_predicates);
    return make_disc(numbers<Ball>(), tangency);
  }

  /// Makes `vertex` that of three contacts in counter-clockwise order, whose circle must exist.
  void place(SegmentVertex& vertex, Contact a, Contact b, Contact c) const {
    counter().add(&Counts::other_predicates);
    place_vertex(vertex, numbers<Ball>(), a, b, c);
  }

  /// 1 if the site meets the open disc. Otherwise 0 if it is a point on the circle, or an interior
  /// whose line touches the circle on the closed segment. Otherwise -1.
  [[nodiscard]] int conflict(const Tangency& tangency, const Disc& disc, Index site) const {
    const int rough = triage_conflict(disc, site);
    return rough != 0 ? rough : close_conflict(tangency, disc, site);
  }

  /// The first stage of `conflict`. 0 means undecided: then call close_conflict.
  [[nodiscard]] int triage_conflict(const Disc& disc, Index site) const {
    counter().add(&Counts::in_circles);
    const auto& [a, b] = sites_[site].shape;
    double x = disc.x - a.x;
    double y = disc.y - a.y;
    // The centre and radius use up less than 2.5 errors. The rest covers the roundings below.
    double slack = 4 * disc.error;
    if (!sites_[site].is_point()) {
      const Point& n = normals_[site];
      const Point past{disc.x - b.x, disc.y - b.y};
      slack +=
          32 * unit_roundoff * (std::abs(x) + std::abs(y) + std::abs(past.x) + std::abs(past.y));
      const double overhang =
          std::min(x * n.y - y * n.x, 0.0) + std::max(past.x * n.y - past.y * n.x, 0.0);
      y = x * n.x + y * n.y;
      x = overhang;
    }
    const double square = x * x + y * y;
    const double outer = disc.radius + slack;
    const double inner = disc.radius - slack;
    return static_cast<int>(square < inner * std::abs(inner)) -
           static_cast<int>(square > outer * outer);
  }

  /// The first stage for the interior from `end`, which is one of the vertex's sites, to `far`. It
  /// cuts the circle if it leaves its end towards the centre.
  [[nodiscard]] int triage_spoke(const SegmentVertex& vertex, Index end, Index far) const {
    counter().add(&Counts::in_circles);
    const Disc disc = disc_of(vertex);
    const Point& p = sites_[end].shape.a;
    const Lifted way = lift(sites_[far].shape.a, p);
    const double value = (disc.x - p.x) * way.x + (disc.y - p.y) * way.y;
    // The centre is a radius from the end, so a second error covers the roundings. The last term
    // covers an overflow.
    const double error = 2 * disc.error * (std::abs(way.x) + std::abs(way.y)) + underflow_allowance;
    return sign_beyond(value, error + unit_roundoff * std::abs(value));
  }

  /// The same for three points in counter-clockwise order, without their circle.
  [[nodiscard]] int triage_spoke(const std::array<Index, 3>& points, Index end, Index far) const {
    counter().add(&Counts::in_circles);
    const Index next = points[0] == end ? points[1] : points[1] == end ? points[2] : points[0];
    const Point& p = sites_[end].shape.a;
    const Lifted a = lift(sites_[next].shape.a, p);
    const Lifted b = lift(sites_[points[0] + points[1] + points[2] - end - next].shape.a, p);
    const Lifted way = lift(sites_[far].shape.a, p);
    // This is the in-circle determinant without its last term, so that bound covers it.
    const double value = b.z * (a.x * way.y - a.y * way.x) - a.z * (b.x * way.y - b.y * way.x);
    return sign_beyond(value, triage_in_circle(a, b, way).error);
  }

  [[nodiscard]] int close_conflict(const Tangency& tangency, const Disc& disc, Index site) const;

  /// The exact sign of `polynomial(numbers)`, which is called with Numbers of each type in turn.
  template <class Polynomial>
  [[nodiscard]] int decide(Polynomial polynomial) const {
    counter().add(&Counts::other_predicates);
    if (const std::optional<int> sign = polynomial(numbers<Ball>()).sign()) return *sign;
    return refine([&](const auto& stage) { return polynomial(stage).sign(); });
  }

  /// The exact sign of `polynomial(circle, numbers)`. It may use the circle's from(), `reach` and
  /// `weight`, and must be homogeneous in those.
  template <class Polynomial>
  [[nodiscard]] int decide(const Tangency& tangency, const Disc& disc,
                           Polynomial polynomial) const {
    counter().add(&Counts::other_predicates);
    const std::optional<int> sign = polynomial(RoughCircle(disc), numbers<Ball>()).sign();
    if (sign) return *sign;
    return refine([&](const auto& stage) -> std::optional<int> {
      const auto circle = stage.circle(tangency);
      if (circle.weight.sign() != 1) return std::nullopt;
      return polynomial(circle, stage).sign();
    });
  }

  /// Runs the later stages of a test that returns a sign, or nothing if it cannot tell.
  template <class Test>
  [[nodiscard, gnu::noinline, gnu::cold]] int refine(Test test) const {
    counter().add(&Counts::exact);
    if (const std::optional<int> sign = test(numbers<WideBall>())) return *sign;
    return std::optional<int>(test(numbers<Surd>())).value();
  }

 private:
  static int sign_beyond(double value, double error) {
    return static_cast<int>(value > error) - static_cast<int>(value < -error);
  }

  [[nodiscard]] int side_facing(Index interior, Index other) const;
  [[nodiscard]] bool parallel(const Segment& a, const Segment& b) const;
  [[nodiscard]] int point_conflict(const Tangency& tangency, const Disc& disc, Index point) const;
  [[nodiscard]] int spoke_conflict(const Tangency& tangency, const Disc& disc, Index end,
                                   Index far) const;

  std::span<const SegmentSite> sites_;
  std::vector<Point> normals_;
  [[no_unique_address]] Kernel<C> kernel_;
};

}  // namespace vorolab::detail::segments
