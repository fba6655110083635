#pragma once

#include "command.hpp"

namespace vorolab::detail {

Command bench_command();

}  // namespace vorolab::detail
