#pragma once

#include "command.hpp"

namespace vorolab::detail {

Command bench_command();
Command study_command();
Command reproduce_command();
Command report_command();
Command compare_command();
Command study_part_command();

/// A whole number from 1 to `most`. Throws InputError that names `flag`.
unsigned parse_few(const std::string& text, const std::string& flag, unsigned most = 1000);

}  // namespace vorolab::detail
