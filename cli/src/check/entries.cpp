#include "command.hpp"

namespace vorolab::detail {

void add_check_commands(std::vector<Command>& /*all*/) {}

}  // namespace vorolab::detail
