#include "input.hpp"
#include "study/commands.hpp"

namespace vorolab::detail {

unsigned parse_few(const std::string& text, const std::string& flag, unsigned most) {
  const std::uint64_t count = parse_count(text, flag);
  if (count < 1 || count > most) {
    throw InputError(InputError::Cause::invalid,
                     flag + " must be from 1 to " + std::to_string(most));
  }
  return static_cast<unsigned>(count);
}

void add_study_commands(std::vector<Command>& all) {
  all.insert(all.end(), {reproduce_command(), bench_command(), study_command(), report_command(),
                         compare_command(), study_part_command()});
}

}  // namespace vorolab::detail
