// A command described as data, so that one file alone pays for compiling the argument parser.
#pragma once

#include <functional>
#include <string>
#include <variant>
#include <vector>

namespace vorolab::detail {

inline constexpr int exit_ok = 0;
inline constexpr int exit_check_failed = 1;
inline constexpr int exit_bad_input = 2;

struct Flag {
  /// "FILE" for a positional argument, else like "-o,--output".
  std::string names;
  /// A switch, a value (its initial text is the default), or a repeatable value.
  std::variant<bool*, std::string*, std::vector<std::string>*> target;
  std::string help;
  bool required = false;
};

struct Command {
  std::string name;
  std::string summary;
  /// Shown at the end of the command's help.
  std::string example;
  std::vector<Flag> flags;
  /// Owns what the flags point to. Returns the exit status; an exception that leaves it is
  /// printed and exits 2.
  std::function<int()> run;
  bool hidden = false;
};

void add_compute_commands(std::vector<Command>& all);
void add_check_commands(std::vector<Command>& all);
void add_study_commands(std::vector<Command>& all);

}  // namespace vorolab::detail
