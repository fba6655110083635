// Exact geometric predicates. Each takes any finite doubles and returns the true sign, -1, 0 or 1,
// of a polynomial in them.
#pragma once

#include <vorolab/algos/geometry.hpp>

namespace vorolab {

/// 1 if a, b, c turn counter-clockwise, -1 if clockwise, 0 if they are collinear.
/// Swapping two arguments negates it.
int orientation(Point a, Point b, Point c);

/// For counter-clockwise a, b, c: 1 if d is inside their circle, -1 if outside, 0 if on it.
/// Swapping two arguments negates it.
int in_circle(Point a, Point b, Point c, Point d);

/// in_circle with ties broken by the coordinates alone: of four cocircular points, the
/// lexicographically greatest counts as outside the circle of the other three. This is the sign
/// for the sites lifted by infinitesimals that grow with their rank, so it defines one Delaunay
/// triangulation. It is 0 only if two of the points coincide or all four are collinear.
/// Swapping two arguments negates it.
int in_circle_perturbed(Point a, Point b, Point c, Point d);

}  // namespace vorolab
