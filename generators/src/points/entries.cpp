#include "families.hpp"

namespace vorolab::detail {

void add_point_generators(std::vector<Generator>& /*all*/) {}

}  // namespace vorolab::detail
