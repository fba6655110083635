#include "write/writers.hpp"

namespace vorolab::detail {

void add_application_writers(std::vector<Writer>& /*all*/) {}

}  // namespace vorolab::detail
