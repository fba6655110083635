#include "families.hpp"

namespace vorolab::detail {

void add_hull_generators(std::vector<Generator>& /*all*/) {}

}  // namespace vorolab::detail
