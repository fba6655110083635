#include "catalog/entries.hpp"

namespace vorolab::detail {

void add_segment_entries(Catalog& /*catalog*/) {}

}  // namespace vorolab::detail
