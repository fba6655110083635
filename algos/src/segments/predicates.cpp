#include "segments/predicates.hpp"

#include "core/memory.hpp"

namespace vorolab::detail::segments {

using Kind = Tangency::Kind;

template <class C>
SegmentPredicates<C>::SegmentPredicates(std::span<const SegmentSite> sites, C counter)
    : sites_(sites), kernel_{counter} {
  counter.add(&Counts::steps, sites.size());
  reserve_large(normals_, sites.size());
  for (const SegmentSite& site : sites) {
    normals_.push_back(site.is_point() ? Point{} : unit_normal(site.shape));
  }
}

/// The side of an interior's line on which another interior lies, or 0 if it straddles the line.
template <class C>
int SegmentPredicates<C>::side_facing(Index interior, Index other) const {
  return sign_of(side(interior, sites_[other].ends[0]) + side(interior, sites_[other].ends[1]));
}

template <class C>
Tangency SegmentPredicates<C>::tangency(Index a, Index b, Index c) const {
  const auto contact = [&](Index before, Index site, Index after) -> Contact {
    const SegmentSite& own = sites_[site];
    if (own.is_point()) return {site, 0};
    // Going counter-clockwise, with the centre on the left, a circle meets an end that it touches
    // and the interior in the order in which they lie along the line.
    if (own.ends[0] == before || own.ends[1] == after) return {site, 1};
    if (own.ends[1] == before || own.ends[0] == after) return {site, -1};
    if (sites_[before].is_point()) return {site, side(site, before)};
    if (sites_[after].is_point()) return {site, side(site, after)};
    if (const int found = side_facing(site, before)) return {site, found};
    if (const int found = side_facing(site, after)) return {site, found};
    // Both others straddle this line, so it lies on one side of each. Turning it over negates the
    // radius of the counter-clockwise circle, which is this determinant over a positive number.
    const Contact next{after, side_facing(after, site)};
    const Contact previous{before, side_facing(before, site)};
    return {site, decide([&](const auto& numbers) {
              const auto first = numbers.line({site, 1});
              const auto second = numbers.line(next);
              const auto third = numbers.line(previous);
              return third.height(first.anchor) * cross(first.normal, second.normal) -
                     second.height(first.anchor) * cross(first.normal, third.normal);
            })};
  };
  return tangency(contact(c, a, b), contact(a, b, c), contact(b, c, a));
}

template <class C>
bool SegmentPredicates<C>::parallel(const Segment& a, const Segment& b) const {
  if ((a.a.x == a.b.x && b.a.x == b.b.x) || (a.a.y == a.b.y && b.a.y == b.b.y)) return true;
  return 0 == decide([&](const auto& numbers) {
           return cross(numbers.between(a.a, a.b), numbers.between(b.a, b.b));
         });
}

template <class C>
bool SegmentPredicates<C>::exists(const Tangency& tangency) const {
  const auto faces = [&](const Contact& interior, const Contact& point) {
    return side(interior.site, point.site) == interior.side;
  };
  // Parallel interiors run the same way, as each starts at its lesser end.
  const auto normals_differ = [&](const Contact& p, const Contact& q) {
    return p.side != q.side || !parallel(sites_[p.site].shape, sites_[q.site].shape);
  };
  const auto& [a, b, c] = tangency.contacts;
  const Segment chord{sites_[a.site].shape.a, sites_[b.site].shape.a};
  switch (tangency.kind) {
    case Kind::junction:
      return false;
    case Kind::end_interior_point:
      return faces(b, c);
    case Kind::end_interior_interior:
      return faces(c, a) && normals_differ(b, c);
    case Kind::three_points:
      return kernel_.orientation(chord.a, chord.b, sites_[c.site].shape.a) > 0;
    case Kind::point_point_interior:
      // A parallel line to the right of the chord is touched only at infinity.
      return faces(c, a) && faces(c, b) &&
             (before(chord.a, chord.b) != (c.side > 0) || !parallel(chord, sites_[c.site].shape));
    case Kind::point_interior_interior:
      return faces(b, a) && faces(c, a) && normals_differ(b, c);
    case Kind::three_interiors:
      break;
  }
  return normals_differ(a, b) && normals_differ(b, c) && normals_differ(c, a) &&
         0 < decide([&](const auto& numbers) {
           const auto p = numbers.line(tangency.contacts[0]);
           const auto q = numbers.line(tangency.contacts[1]);
           const auto r = numbers.line(tangency.contacts[2]);
           return p.length * cross(q.normal, r.normal) + q.length * cross(r.normal, p.normal) +
                  r.length * cross(p.normal, q.normal);
         });
}

template <class C>
int SegmentPredicates<C>::point_conflict(const Tangency& tangency, const Disc& disc,
                                         Index point) const {
  if (tangency.has(point)) return 0;
  if (tangency.kind == Kind::junction) return -1;
  const auto& [a, b, c] = tangency.contacts;
  const Point& p = sites_[point].shape.a;
  if (tangency.kind == Kind::three_points) {
    return kernel_.in_circle(sites_[a.site].shape.a, sites_[b.site].shape.a, sites_[c.site].shape.a,
                             p);
  }
  if (tangency.at_end() && sites_[b.site].ends_at(point)) return -1;
  return decide(tangency, disc, [&](const auto& circle, const auto& /*numbers*/) {
    const auto away = circle.from(p);
    return circle.reach * circle.reach - dot(away, away);
  });
}

/// The conflict of the interior from `end`, which is one of the contacts, to `far`.
template <class C>
int SegmentPredicates<C>::spoke_conflict(const Tangency& tangency, const Disc& disc, Index end,
                                         Index far) const {
  if (tangency.kind == Kind::junction) return 0;
  if (tangency.at_end() && tangency.contacts[0].site == end) {
    return tangency.contacts[1].side * side(tangency.contacts[1].site, far);
  }
  return decide(tangency, disc, [&](const auto& circle, const auto& numbers) {
    const Point& p = sites_[end].shape.a;
    return dot(circle.from(p), numbers.between(p, sites_[far].shape.a));
  });
}

template <class C>
int SegmentPredicates<C>::close_conflict(const Tangency& tangency, const Disc& disc,
                                         Index site) const {
  const SegmentSite& query = sites_[site];
  if (query.is_point()) return point_conflict(tangency, disc, site);
  if (tangency.has(site)) return 0;
  for (const int k : {0, 1}) {
    if (tangency.has(query.ends[k])) {
      return spoke_conflict(tangency, disc, query.ends[k], query.ends[1 - k]);
    }
  }
  if (tangency.kind == Kind::junction) return -1;
  for (const int k : {0, 1}) {
    const bool beyond_end = spoke_conflict(tangency, disc, query.ends[k], query.ends[1 - k]) < 0;
    if (beyond_end) return point_conflict(tangency, disc, query.ends[k]) > 0 ? 1 : -1;
  }
  return decide(tangency, disc, [&](const auto& circle, const auto& numbers) {
    const auto way = numbers.between(query.shape.a, query.shape.b);
    const auto height = cross(way, circle.from(query.shape.a));
    return circle.reach * circle.reach * dot(way, way) - height * height;
  });
}

template class SegmentPredicates<NoCounter>;
template class SegmentPredicates<Counter>;

}  // namespace vorolab::detail::segments
