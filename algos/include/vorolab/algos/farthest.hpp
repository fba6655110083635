// Farthest-site Delaunay triangulations: the circle of each triangle encloses every site.
//
// The vertices are the corners that convex_hull returns, since no other site has a farthest cell.
// With fewer than three, `chain` holds them. `duplicates` stays empty. Triangles are
// counter-clockwise, and their circumcentres are the vertices of the farthest-site Voronoi diagram.
//
// All of these take any finite sites and return the same triangles, whatever the seed: those for
// which in_circle_perturbed is 1 at every other corner.
#pragma once

#include <span>

#include <vorolab/algos/geometry.hpp>
#include <vorolab/algos/options.hpp>
#include <vorolab/algos/polygon_hull.hpp>
#include <vorolab/algos/triangulation.hpp>

namespace vorolab {

/// Chew's remove-and-remember algorithm on the h corners: convex_hull, then expected O(h).
Triangulation farthest_chew(std::span<const Point> sites, const Options& options = {});

/// The upper facets of the hull of the lifted corners, by Klein and Lingas's algorithm:
/// convex_hull, then expected O(h).
Triangulation farthest_polygon_hull(std::span<const Point> sites, const Options& options = {},
                                    HullOrder order = HullOrder::rounds);

/// Intersects n - 1 far half-planes for each site. O(n^2 log n).
Triangulation farthest_naive(std::span<const Point> sites, const Options& options = {});

}  // namespace vorolab
