#pragma once

#include "cell.hpp"
#include "plan.hpp"

namespace vorolab::bench {

/// Generates or reads the task's input. Throws InputError.
Instance make_input(const Task& task);

/// A cell that names the task, its contenders and this machine, and holds no measurement yet.
Cell empty_cell(const Task& task);

/// Times and counts every contender of the task. Their failures are recorded, not thrown.
Cell measure(const Task& task);

}  // namespace vorolab::bench
