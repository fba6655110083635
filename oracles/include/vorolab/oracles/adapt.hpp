// For registering a function of your own, which has triangles but not our mesh.
#pragma once

#include <span>

#include <vorolab/algos/triangulation.hpp>

namespace vorolab {

/// The mesh of triangles in any order and orientation, which may name any copy of a duplicate.
/// It mends nothing, so wrong triangles make a mesh that the judge rejects.
Triangulation mesh_from_triangles(std::span<const Point> sites,
                                  std::span<const Triangle> triangles);

}  // namespace vorolab
