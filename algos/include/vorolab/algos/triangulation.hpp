// The mesh that every algorithm on point sites returns.
#pragma once

#include <array>
#include <cstddef>
#include <vector>

#include <vorolab/algos/geometry.hpp>

namespace vorolab {

using Edge = std::array<Index, 2>;
using Triangle = std::array<Index, 3>;

/// A site that was merged into the first site with the same coordinates.
struct Duplicate {
  Index site;
  Index kept;
  friend bool operator==(const Duplicate&, const Duplicate&) = default;
};

/// Half-edges 3t, 3t + 1 and 3t + 2 run counter-clockwise around triangle t.
constexpr Index next_edge(Index edge) { return edge % 3 == 2 ? edge - 2 : edge + 1; }
constexpr Index previous_edge(Index edge) { return edge % 3 == 0 ? edge + 2 : edge - 1; }

/// A triangulation of a convex region, as flat half-edge arrays. It holds no coordinates: sites
/// are indices into the input that it was built from.
struct Triangulation {
  /// The site at which each half-edge starts.
  std::vector<Index> origin;
  /// The half-edge that runs the other way, or `none` on the hull.
  std::vector<Index> twin;
  /// Where there is no triangle: the distinct sites, in lexicographic order along their line.
  std::vector<Index> chain;
  /// Ascending by `site`.
  std::vector<Duplicate> duplicates;

  [[nodiscard]] std::size_t triangle_count() const { return origin.size() / 3; }

  friend bool operator==(const Triangulation&, const Triangulation&) = default;
};

/// The triangles in a form that does not depend on the algorithm: each counter-clockwise from its
/// least index, and the list sorted.
std::vector<Triangle> triangles(const Triangulation& mesh);

/// Every edge once, lesser index first, sorted. Those of a chain are included.
std::vector<Edge> edges(const Triangulation& mesh);

/// The sites on the hull's boundary, counter-clockwise from the least index; or the chain.
std::vector<Index> hull(const Triangulation& mesh);

}  // namespace vorolab
