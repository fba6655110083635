#include "command.hpp"

namespace vorolab::detail {

void add_compute_commands(std::vector<Command>& /*all*/) {}

}  // namespace vorolab::detail
