#include "study/commands.hpp"

namespace vorolab::detail {

void add_study_commands(std::vector<Command>& all) { all.push_back(bench_command()); }

}  // namespace vorolab::detail
