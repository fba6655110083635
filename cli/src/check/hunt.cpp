// vorolab hunt: finds, shrinks and saves inputs that break an implementation.
#include <algorithm>
#include <filesystem>
#include <iostream>
#include <memory>
#include <sstream>

#include <vorolab/io/file.hpp>
#include <vorolab/oracles/hunt.hpp>
#include <vorolab/oracles/registry.hpp>

#include "check/commands.hpp"
#include "input.hpp"

namespace vorolab::detail {
namespace {

namespace fs = std::filesystem;

struct HuntFlags {
  std::string problem;
  std::string algorithm;
  SubjectFlags subject{.command = {}, .assume = {}, .timeout = "10"};
  std::string cases;
  std::string most_sites = std::to_string(HuntOptions().most_sites);
  std::string most_failures = std::to_string(HuntOptions().most_failures);
  std::string patience = number_text(HuntOptions().patience);
  std::vector<std::string> generators;
  std::string folder = "hunt-cases";
};

/// KIND-N, for the least N that overwrites nothing but an earlier copy of the same case.
fs::path choose_path(const fs::path& folder, const Failure& failure,
                     const std::function<std::string(const fs::path&)>& contents) {
  const SiteKind kind = failure.instance.kind;
  const char* const extension = kind == SiteKind::points    ? ".xy"
                                : kind == SiteKind::points3 ? ".xyz"
                                                            : ".seg";
  for (int number = 1;; ++number) {
    fs::path path = folder / (failure.kind + '-' + std::to_string(number) + extension);
    if (!fs::exists(path)) {
      if (!fs::exists(fs::path(path).replace_extension(".svg"))) return path;
    } else if (const std::string text = contents(path); read_decoded(path, text.size()) == text) {
      return path;
    }
  }
}

void report_and_save(const Subject& subject, const Failure& failure, const fs::path& folder) {
  const Violation& violation = failure.verdict.violation;
  show_status("");
  // Printed first, so that the finding survives a folder that cannot be written.
  std::cout << "FAIL " << violation.rule << ": " << violation.message << "\n  found with "
            << failure.origin << "; shrunk to " << counted(failure.instance.size(), "site")
            << ":\n";
  std::stringstream rows;
  write_instance(rows, failure.instance);
  for (std::string row; std::getline(rows, row);) std::cout << "    " << row << '\n';
  std::cout.flush();

  const auto contents = [&](const fs::path& path) {
    std::ostringstream text;
    write_instance(text, failure.instance,
                   {{"problem", subject.algorithm.problem},
                    {"kind", failure.kind},
                    {"rule", violation.rule},
                    {"fault", violation.message},
                    {"origin", failure.origin},
                    {"replay", replay_command(subject, path)}});
    return text.str();
  };
  std::error_code error;
  fs::create_directories(folder, error);
  if (error) throw std::system_error(error, "cannot make the folder " + folder.string());
  const fs::path path = choose_path(folder, failure, contents);
  const fs::path picture = fs::path(path).replace_extension(".svg");
  const std::string replay = replay_command(subject, path);
  write_file(path, contents(path));
  write_file(picture, [&](std::ostream& out) {
    draw_fault(out, registry().judge(subject.algorithm.problem), failure.instance, failure.verdict,
               std::vector{"replay: " + replay});
  });
  std::cout << "  case:    " << path.string() << "\n  picture: " << picture.string()
            << "\n  replay:  " << replay << std::endl;
}

std::size_t parse_at_least_one(const std::string& text, const std::string& flag) {
  const std::size_t count = parse_count(text, flag);
  if (count == 0) refuse_usage(flag + " must be at least 1");
  return count;
}

int run_hunt(const HuntFlags& flags) {
  if (flags.algorithm.empty() == flags.subject.command.empty()) {
    refuse_usage("hunt needs exactly one of --algo and --exec");
  }
  const Subject subject = make_subject(flags.subject, flags.problem, flags.algorithm);
  if (flags.folder.empty() || (fs::exists(flags.folder) && !fs::is_directory(flags.folder))) {
    refuse_usage("--out " + flags.folder + " is not a folder");
  }
  HuntOptions options{.seed = subject.seed,
                      .most_sites = parse_at_least_one(flags.most_sites, "--max-sites"),
                      .most_failures = parse_at_least_one(flags.most_failures, "--max-failures"),
                      .patience = parse_positive(flags.patience, "--patience")};
  // Starting an interpreter takes a thousand times as long as calling a function.
  if (!subject.command.empty()) options.cases = 300;
  if (!flags.cases.empty()) options.cases = parse_at_least_one(flags.cases, "--cases");
  for (const std::string& list : flags.generators) {
    for (const std::string& name : split_list(list)) options.generators.push_back(name);
  }
  options.on_failure = [&](const Failure& found) { report_and_save(subject, found, flags.folder); };
  options.on_progress = [&](std::size_t done) {
    show_status("case " + std::to_string(done + 1) + " of " + std::to_string(options.cases));
  };

  const HuntResult result = hunt(subject, options);
  show_status("");
  std::cout << counted(result.passed + result.failed + result.declined, "case") << ": "
            << result.passed << " passed, " << result.failed << " failed, " << result.declined
            << " outside its range\n";
  if (result.failed > 0) return exit_check_failed;
  if (result.passed == 0) refuse_usage("it declined every case, so nothing was checked");
  return exit_ok;
}

}  // namespace

Command hunt_command() {
  const auto flags = std::make_shared<HuntFlags>();
  Command command{
      .name = "hunt",
      .summary = "Find the smallest inputs that break an implementation",
      .example = "vorolab hunt delaunay --exec 'python3 mine.py' --out cases",
      .flags = {{"PROBLEM", &flags->problem, "A problem from 'vorolab list'", true},
                {"--algo", &flags->algorithm, "An algorithm or peer from 'vorolab list'"},
                {"--cases", &flags->cases, "How many inputs to try: 1000, or 300 with --exec"},
                {"--out", &flags->folder, "The folder for each failure's case file and picture"},
                {"--generator", &flags->generators, "Use only this generator; repeatable"},
                {"--max-sites", &flags->most_sites, "The size of the largest input"},
                {"--max-failures", &flags->most_failures,
                 "Stop at this many different broken rules"},
                {"--patience", &flags->patience,
                 "Seconds to shrink a failure, and to look for more after the first"}},
      .run = [flags] { return run_hunt(*flags); }};
  add_subject_flags(command.flags, flags->subject);
  return command;
}

}  // namespace vorolab::detail
