#pragma once

#include <functional>
#include <stdexcept>
#include <string>
#include <vector>

#include <vorolab/algos/geometry.hpp>

namespace vorolab {

/// A refusal: the input or the request is at fault, and the message says how.
class InputError : public std::runtime_error {
 public:
  enum class Cause {
    invalid,       ///< No algorithm takes it: malformed, not finite, crossing, an unknown name.
    precondition,  ///< This algorithm does not take it, though another may.
    out_of_range,  ///< Beyond a stated limit, or a peer's documented input range.
  };

  /// `{0}`, `{1}`, ... in `text` stand for the entries of `rows`; what() prints them as "site 7".
  InputError(Cause cause, std::string text, std::vector<Index> rows = {});

  [[nodiscard]] Cause cause() const { return cause_; }
  [[nodiscard]] const std::vector<Index>& rows() const { return rows_; }

  /// The message with each row named by the caller, who may know its line in a file.
  [[nodiscard]] std::string describe(const std::function<std::string(Index)>& name_row) const;

 private:
  Cause cause_;
  std::string text_;
  std::vector<Index> rows_;
};

}  // namespace vorolab
