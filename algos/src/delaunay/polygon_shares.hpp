#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "delaunay/conflicts.hpp"

namespace vorolab::detail {

/// Deals a convex polygon's vertices out to threads, so that few of its final triangles will have
/// vertices of two. `mesh` triangulates a sample of them; its hull half-edges have twins from
/// `limit` up, and `hull_edge` is one. `ascending` tells whether indices rise counter-clockwise.
std::vector<std::uint8_t> share_polygon(MeshView mesh, Index limit, Index hull_edge, Index vertices,
                                        bool ascending, unsigned threads);

}  // namespace vorolab::detail
