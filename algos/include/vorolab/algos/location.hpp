// Point location: the site that is nearest to a query, or farthest from it.
#pragma once

#include <functional>
#include <limits>
#include <span>

#include <vorolab/algos/geometry.hpp>
#include <vorolab/algos/options.hpp>

namespace vorolab {

struct Location {
  /// The input row, found exactly; `none` if there are no sites.
  Index site = none;
  /// The point of that row which is closest to the query, rounded.
  Point closest{};
  /// From the query to the row, rounded.
  double distance = std::numeric_limits<double>::infinity();
  friend bool operator==(const Location&, const Location&) = default;
};

/// A hierarchy of Voronoi diagrams. It takes expected O(n log n) time and O(n) space to build, and
/// expected O(log n) time for each query, whatever the sites. It keeps a copy of them. Copies of a
/// locator share one structure, which any number of threads may query at once.
///
/// Building throws InputError for an input that the diagram refuses.
class Locator {
 public:
  /// Of equally near sites it gives the lexicographically least, by its first row.
  static Locator nearest(std::span<const Point> sites, const Options& options = {});
  /// Of equally far sites it gives the lexicographically least, by its first row.
  static Locator farthest(std::span<const Point> sites, const Options& options = {});
  /// For rows as `fortune` takes them. Of equally near rows it gives any one.
  static Locator nearest(std::span<const Segment> rows, const Options& options = {});

  /// Adds its work to `counts`, if set. Throws InputError if the query is not finite.
  [[nodiscard]] Location locate(Point query, Counts* counts = nullptr) const;

 private:
  using Search = std::function<Location(Point, const Options&)>;
  explicit Locator(Search search);

  Search search_;
};

}  // namespace vorolab
