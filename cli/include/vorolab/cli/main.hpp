#pragma once

namespace vorolab {

/// The whole `vorolab` program, over whatever registry() holds. Returns its exit status: 0 fine,
/// 1 a check failed, 2 bad input or usage.
int run_cli(int argc, const char* const* argv);

}  // namespace vorolab
