// Instruction counts, which miss none of the work that an algorithm forgot to count.
#pragma once

#include <string>
#include <vector>

#include "cell.hpp"
#include "plan.hpp"

namespace vorolab::bench {

/// Checks each contender natively, since valgrind does not keep to the rounding modes that some
/// checks rely on. Then starts `command` under callgrind, followed by the labels of those that
/// passed. That command must call run_under_callgrind for the same task.
Cell count_instructions(const Task& task, const std::vector<std::string>& command);

void run_under_callgrind(const Task& task, const std::vector<std::string>& labels);

/// Throws InputError if valgrind is not installed, or was not when this program was built.
void require_callgrind();

}  // namespace vorolab::bench
