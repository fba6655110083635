// Klein and Lingas's Algorithm 1, the convex hull of a polygon in space, and its corollaries.
// Each throws InputError for a coordinate that is not finite, or an input outside its precondition.
#pragma once

#include <span>

#include <vorolab/algos/geometry.hpp>
#include <vorolab/algos/options.hpp>
#include <vorolab/algos/triangulation.hpp>

namespace vorolab {

/// The order in which Algorithm 1 puts vertices back. It changes the work, never the result.
enum class HullOrder {
  rounds,    ///< Random levels, each in polygon order, so that memory is read nearly in order.
  textbook,  ///< Uniformly random, as in the paper.
};

/// A convex hull in space.
struct Hull3 {
  /// 3 for a solid, 2 if it is flat, 1 for a segment, 0 for a point and -1 if it is empty.
  int dimension = -1;
  /// The facets, counter-clockwise from outside. They close up, so every half-edge has a twin: a
  /// flat hull has facets on both of its sides. Below dimension 2, `chain` holds the ends.
  /// `duplicates` stays empty.
  Triangulation surface;

  friend bool operator==(const Hull3&, const Hull3&) = default;
};

/// The hull of a polygon in which every edge of every subsequence is an edge of that subsequence's
/// hull, as it is if the polygon has a strictly convex projection. Expected O(n).
///
/// Vertices may be coplanar. One that repeats the vertex before it, or lies on the segment between
/// its neighbours, is left out. Any other polygon gets its true hull or an InputError, in O(n)
/// time; which of the two may depend on the seed.
Hull3 polygon_hull3(std::span<const Point3> polygon, const Options& options = {},
                    HullOrder order = HullOrder::rounds);

/// The Delaunay triangulation, as in delaunay.hpp, of a convex polygon (given as for `chew`) or of
/// a monotone histogram: sites along which neither x nor y ever turns back. Expected O(n).
Triangulation polygon_hull_delaunay(std::span<const Point> sites, const Options& options = {},
                                    HullOrder order = HullOrder::rounds);

/// For sites with x <= 0, sorted by y in either direction: the Delaunay triangulation of those
/// whose cells reach x > 0, each named by its first copy. Where x >= 0, its Voronoi diagram is that
/// of all the sites. `duplicates` stays empty. Expected O(n).
Triangulation polygon_hull_halfplane(std::span<const Point> sites, const Options& options = {},
                                     HullOrder order = HullOrder::rounds);

/// The same, by Fortune's sweep over the sites whose cells reach x > 0. O(n log n).
Triangulation fortune_halfplane(std::span<const Point> sites, const Options& options = {});

}  // namespace vorolab
