#include "entries.hpp"

namespace vorolab::detail {

void add_application_oracles(Registry& /*registry*/) {}

}  // namespace vorolab::detail
