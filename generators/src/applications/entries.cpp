#include "families.hpp"

namespace vorolab::detail {

void add_application_generators(std::vector<Generator>& /*all*/) {}

}  // namespace vorolab::detail
