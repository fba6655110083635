#include "catalog/entries.hpp"

namespace vorolab::detail {

void add_delaunay_entries(Catalog& catalog) {
  catalog.add(Problem{.name = "delaunay", .summary = "the Delaunay triangulation of points"});
  catalog.add(Problem{
      .name = "voronoi", .summary = "the Voronoi diagram of points", .solved_as = "delaunay"});
}

}  // namespace vorolab::detail
