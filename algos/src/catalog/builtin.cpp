#include "catalog/entries.hpp"

namespace vorolab {

Catalog builtin_catalog() {
  Catalog catalog;
  detail::add_delaunay_entries(catalog);
  detail::add_hull_entries(catalog);
  detail::add_segment_entries(catalog);
  detail::add_monotone_chain_entries(catalog);
  detail::add_application_entries(catalog);
  return catalog;
}

}  // namespace vorolab
