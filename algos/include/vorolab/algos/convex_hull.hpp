// The convex hull of points in the plane.
#pragma once

#include <span>
#include <vector>

#include <vorolab/algos/geometry.hpp>
#include <vorolab/algos/options.hpp>

namespace vorolab {

/// The strict corners of the hull, counter-clockwise from the lexicographically least, each named
/// by the first site with its coordinates. Collinear sites give their two ends.
/// O(n log n), and O(n) for a convex polygon or sorted sites.
/// Throws InputError for a coordinate that is not finite.
std::vector<Index> convex_hull(std::span<const Point> sites, const Options& options = {});

}  // namespace vorolab
