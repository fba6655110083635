#pragma once

#include "command.hpp"

namespace vorolab::detail {

Command list_command();
Command generate_command();
Command compute_command();

}  // namespace vorolab::detail
