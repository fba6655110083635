// A Delaunay triangulation that takes insertions and deletions in place.
#pragma once

#include <cstddef>
#include <memory>
#include <span>

#include <vorolab/algos/geometry.hpp>
#include <vorolab/algos/options.hpp>
#include <vorolab/algos/polygon_hull.hpp>
#include <vorolab/algos/triangulation.hpp>

namespace vorolab {
namespace detail {
struct DynamicMesh;
}

/// After every change it holds the triangles that the algorithms of delaunay.hpp return for the
/// sites that are present, from none up. A site keeps its index for good, and no index is used
/// again. Copies of a point are sites of their own: the first that is present is the vertex.
///
/// A call that throws InputError changes nothing. `options.counts`, if set, receives the work of
/// every insert and remove, so it must outlive them. A moved-from object may only be assigned to.
class DynamicDelaunay {
 public:
  /// Starts with no sites.
  DynamicDelaunay();
  /// Copies the sites and their triangulation, in O(n). Sites that `mesh` leaves out are absent.
  /// Throws InputError if the mesh's indices are inconsistent; its geometry is taken on trust.
  DynamicDelaunay(std::span<const Point> sites, const Triangulation& mesh,
                  const Options& options = {}, HullOrder order = HullOrder::rounds);
  DynamicDelaunay(const DynamicDelaunay& other);
  DynamicDelaunay(DynamicDelaunay&& other) noexcept;
  DynamicDelaunay& operator=(DynamicDelaunay other) noexcept;
  ~DynamicDelaunay();

  /// Adds a site and returns its index, the next unused one. The time is its degree plus a walk
  /// from the site `hint`, if that is a vertex, or else from the last change.
  /// Throws InputError for a coordinate that is not finite, and beyond max_sites.
  Index insert(Point point, Index hint = none);

  /// Deletes a site, in expected time proportional to its degree (Klein and Lingas, Corollary 2.4).
  /// Throws InputError unless it is present.
  void remove(Index site);

  [[nodiscard]] bool contains(Index site) const;
  /// The number of sites that are present.
  [[nodiscard]] std::size_t size() const;
  /// Every site there has been, by index, present or not. An insertion invalidates the span.
  [[nodiscard]] std::span<const Point> sites() const;
  /// A snapshot, as indices into sites(). It takes time linear in their number.
  [[nodiscard]] Triangulation triangulation() const;

 private:
  std::unique_ptr<detail::DynamicMesh> mesh_;
};

}  // namespace vorolab
