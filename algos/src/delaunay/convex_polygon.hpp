// The precondition of the algorithms for convex polygons.
#pragma once

#include <span>
#include <vector>

#include <vorolab/algos/options.hpp>
#include <vorolab/algos/triangulation.hpp>

namespace vorolab::detail {

struct ConvexPolygon {
  /// The distinct vertices, counter-clockwise; if `flat`, in lexicographic order instead.
  std::vector<Index> ring;
  /// Ascending by site.
  std::vector<Duplicate> duplicates;
  /// All the vertices are collinear.
  bool flat = false;
};

/// Checks, in linear time, that finite points go once round a convex polygon, in either direction.
/// Throws InputError with Cause::precondition if not. Adds its work to `counts`, if set.
ConvexPolygon check_convex_polygon(std::span<const Point> points, Counts* counts);

}  // namespace vorolab::detail
