#include "check/commands.hpp"

namespace vorolab::detail {

void add_check_commands(std::vector<Command>& all) {
  all.push_back(verify_command());
  all.push_back(hunt_command());
  all.push_back(regress_command());
}

}  // namespace vorolab::detail
