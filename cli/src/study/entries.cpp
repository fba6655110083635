#include "command.hpp"

namespace vorolab::detail {

void add_study_commands(std::vector<Command>& /*all*/) {}

}  // namespace vorolab::detail
