#include "catalog/entries.hpp"

namespace vorolab::detail {

void add_segment_entries(Catalog& catalog) {
  catalog.add(Problem{.name = "segments",
                      .summary = "the Voronoi diagram of segments and points",
                      .sites = SiteKind::segments});
}

}  // namespace vorolab::detail
