#include "compute/commands.hpp"

namespace vorolab::detail {

void add_compute_commands(std::vector<Command>& all) {
  all.push_back(list_command());
  all.push_back(generate_command());
  all.push_back(compute_command());
}

}  // namespace vorolab::detail
