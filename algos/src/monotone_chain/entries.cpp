#include "catalog/entries.hpp"

namespace vorolab::detail {

void add_monotone_chain_entries(Catalog& /*catalog*/) {}

}  // namespace vorolab::detail
