#pragma once

#include <string>

#include "plan.hpp"

namespace vorolab::bench {

/// Reads a study and checks every key and name in both of its forms. Input files and programs are
/// found from the folder of `path`. Throws InputError that names the line.
Study parse_study(const std::string& text, const std::string& path, bool full);

}  // namespace vorolab::bench
