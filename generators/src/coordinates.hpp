#pragma once

#include <vorolab/algos/instance.hpp>

namespace vorolab::detail {

/// Visits every coordinate of every site.
template <class Visit>
void for_each_coordinate(const Instance& instance, Visit visit) {
  for (const Point& p : instance.points) {
    for (const double value : {p.x, p.y}) visit(value);
  }
  for (const Point3& p : instance.points3) {
    for (const double value : {p.x, p.y, p.z}) visit(value);
  }
  for (const Segment& s : instance.segments) {
    for (const double value : {s.a.x, s.a.y, s.b.x, s.b.y}) visit(value);
  }
}

}  // namespace vorolab::detail
