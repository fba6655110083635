#include "families.hpp"

namespace vorolab::detail {

void add_segment_generators(std::vector<Generator>& /*all*/) {}

}  // namespace vorolab::detail
