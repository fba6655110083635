#include "entries.hpp"

namespace vorolab::detail {

void add_hull_oracles(Registry& /*registry*/) {}

}  // namespace vorolab::detail
