// Each family of algorithms registers its problems and algorithms beside its code.
#pragma once

#include <vorolab/algos/catalog.hpp>

namespace vorolab::detail {

void add_delaunay_entries(Catalog& catalog);
void add_hull_entries(Catalog& catalog);
void add_segment_entries(Catalog& catalog);
void add_monotone_chain_entries(Catalog& catalog);
void add_application_entries(Catalog& catalog);

}  // namespace vorolab::detail
