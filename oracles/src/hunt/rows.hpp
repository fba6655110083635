#pragma once

#include <vorolab/oracles/judge.hpp>

namespace vorolab::detail {

/// Throws InputError unless the problem's answers can be printed as rows of indices.
void require_rows(const Judge& judge);

}  // namespace vorolab::detail
