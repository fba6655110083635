#include "entries.hpp"

namespace vorolab::detail {

void add_segment_oracles(Registry& /*registry*/) {}

}  // namespace vorolab::detail
