#include "catalog/entries.hpp"

namespace vorolab::detail {

void add_application_entries(Catalog& /*catalog*/) {}

}  // namespace vorolab::detail
