#include "catalog/entries.hpp"

namespace vorolab::detail {

void add_hull_entries(Catalog& /*catalog*/) {}

}  // namespace vorolab::detail
