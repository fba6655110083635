#pragma once

#include <optional>

#include <vorolab/algos/error.hpp>

namespace vorolab {

/// The InputError that a call throws, if any.
template <class Call>
std::optional<InputError> refusal(Call call) {
  try {
    call();
  } catch (const InputError& error) {
    return error;
  }
  return std::nullopt;
}

}  // namespace vorolab
