#include "write/writers.hpp"

namespace vorolab::detail {

void add_point_writers(std::vector<Writer>& /*all*/) {}

}  // namespace vorolab::detail
