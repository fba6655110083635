#include "write/writers.hpp"

namespace vorolab::detail {

void add_segment_writers(std::vector<Writer>& /*all*/) {}

}  // namespace vorolab::detail
