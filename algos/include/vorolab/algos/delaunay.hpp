// Delaunay triangulations of point sites.
//
// All of these return the same triangles, the ones that in_circle_perturbed defines, whatever the
// seed. They merge duplicates, take any number of sites from none up, and throw InputError for a
// coordinate that is not finite or an input outside their precondition.
#pragma once

#include <span>

#include <vorolab/algos/geometry.hpp>
#include <vorolab/algos/options.hpp>
#include <vorolab/algos/triangulation.hpp>

namespace vorolab {

/// Chew's algorithm, in a uniformly random order. Expected O(n).
/// The sites are the vertices of a convex polygon, in order, in either orientation. Collinear
/// runs, repeats of the previous vertex and a closing repeat of the first are allowed.
Triangulation chew(std::span<const Point> polygon, const Options& options = {});

/// Chew's algorithm in rounds, which read memory nearly in order. Expected O(n). Input as `chew`.
Triangulation chew_rounds(std::span<const Point> polygon, const Options& options = {});

/// Fortune's sweep. O(n log n) in the worst case.
Triangulation fortune(std::span<const Point> sites, const Options& options = {});

/// Intersects n - 1 half-planes for each site. O(n^2 log n).
Triangulation naive(std::span<const Point> sites, const Options& options = {});

/// Randomized incremental construction, in spatially sorted rounds.
Triangulation incremental(std::span<const Point> sites, const Options& options = {});

/// Divide and conquer with alternating cuts. O(n log n) in the worst case.
Triangulation divide_conquer(std::span<const Point> sites, const Options& options = {});

}  // namespace vorolab
