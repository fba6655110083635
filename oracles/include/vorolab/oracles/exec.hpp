// The protocol for outside programs: sites on standard input, one a line; rows of site indices on
// standard output. docs/checking.md describes it.
#pragma once

#include <string>
#include <string_view>

#include <vorolab/oracles/judge.hpp>
#include <vorolab/oracles/process.hpp>

namespace vorolab {

/// The exit status with which a program says that an input is outside its documented range.
inline constexpr int exec_declines = 77;

/// Rows of indices as they were printed, not yet judged.
struct Printed {
  Tuples tuples{};
  /// Set if there are no rows to judge: "garbled-output", or from run_exec also "crash",
  /// "timeout" or "endless-output".
  Finding fault{};
};

/// More bytes than any answer for this instance needs, in any form.
std::size_t printed_limit(const Instance& instance);

/// Reads rows of `judge.arity` indices: one a line, perhaps below their count; or as a JSON array,
/// alone or under `judge.json_key`. Throws InputError if the problem's answers are not such rows.
Printed parse_printed(std::string_view text, const Judge& judge);

struct ExecRun {
  ProcessResult process;
  Printed printed;
};

/// Runs a shell command on an instance. Only the timeout and the memory limit of `limits` apply.
/// Pass `printed.tuples` to Judge::check_tuples unless `printed.fault` is set.
/// Throws InputError: `invalid` if the problem has no combinatorial answer or the shell cannot find
/// the command, and `out_of_range` if the program declines the input.
ExecRun run_exec(const std::string& command, const Judge& judge, const Instance& instance,
                 const ProcessOptions& limits = {});

}  // namespace vorolab
