#include "entries.hpp"

namespace vorolab::detail {

void add_point_oracles(Registry& /*registry*/) {}

}  // namespace vorolab::detail
