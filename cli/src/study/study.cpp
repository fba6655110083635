#include <iostream>
#include <memory>

#include <vorolab/algos/error.hpp>
#include <vorolab/bench/study.hpp>

#include "study/commands.hpp"

namespace vorolab::detail {
namespace {

struct StudyFlags {
  StudyRequest request;
  std::string jobs;
};

int status(bool passed) { return passed ? exit_ok : exit_check_failed; }

int study(StudyFlags flags, bool shipped) {
  StudyRequest& request = flags.request;
  const auto require = [](bool holds, const char* message) {
    if (!holds) throw InputError(InputError::Cause::invalid, message);
  };
  require(shipped || !request.file.empty(), "FILE is empty");
  require(request.slurm || (!request.wait && request.sbatch_options.empty() && flags.jobs.empty()),
          "--wait, --jobs and --sbatch go with --slurm");
  require(!request.slurm || !request.out.empty(),
          "--slurm needs --out, a folder that the nodes share");
  if (!flags.jobs.empty()) request.jobs = parse_few(flags.jobs, "--jobs", 1000000);
  return status(run_study(request, std::cout, std::cerr));
}

/// `reproduce` is `study` with the file that is built in.
Command with_study_flags(Command command, bool shipped) {
  const auto flags = std::make_shared<StudyFlags>();
  StudyRequest& request = flags->request;
  command.flags = {
      {"--out", &request.out,
       shipped ? "The folder of results (default: a new temporary one)"
               : "The folder of results. A study that was stopped resumes there",
       !shipped},
      {"--full", &request.full,
       shipped ? "The published study: large inputs, speed targets and callgrind"
               : "Apply the file's `full` tables"},
      {"--fresh", &request.fresh, "Discard the results in the folder and start again"},
      {"--slurm", &request.slurm, "Submit the cells as a Slurm job array"},
      {"--wait", &request.wait, "Wait for the array, then report"},
      {"--jobs", &flags->jobs, "The most jobs in the array (default: 1000)"},
      {"--sbatch", &request.sbatch_options, "An option for sbatch, as in --sbatch=--exclusive"}};
  if (!shipped) command.flags.push_back({"FILE", &request.file, "The study, in TOML", true});
  command.run = [flags, shipped] { return study(*flags, shipped); };
  return command;
}

}  // namespace

Command reproduce_command() {
  return with_study_flags({"reproduce",
                           "Check, measure and judge every claim, and write a report",
                           "vorolab reproduce --out my-results",
                           {},
                           {}},
                          true);
}

Command study_command() {
  return with_study_flags({"study",
                           "Run or resume the experiments of a study file, and write a report",
                           "vorolab study mine.toml --out my-results",
                           {},
                           {}},
                          false);
}

Command report_command() {
  const auto folder = std::make_shared<std::string>();
  return {"report",
          "Write Markdown, CSV, LaTeX, HTML and plots from a study's raw data",
          "vorolab report my-results",
          {{"DIR", folder.get(), "A folder of results", true}},
          [folder] { return status(write_report(*folder, std::cout, std::cerr)); }};
}

Command compare_command() {
  const auto folders = std::make_shared<std::pair<std::string, std::string>>();
  return {
      "compare",
      "Fail on a changed verdict, more operations, or a slowdown relative to the peer",
      "vorolab compare results my-results",
      {{"OLD", &folders->first, "The folder of results to hold to", true},
       {"NEW", &folders->second, "The folder of results to judge", true}},
      [folders] { return status(compare_studies(folders->first, folders->second, std::cout)); }};
}

Command study_part_command() {
  const auto arguments = std::make_shared<std::vector<std::string>>();
  return {"study-part",
          "What a study runs under Slurm or callgrind",
          "",
          {{"ARGUMENTS", arguments.get(), "", true}},
          [arguments] {
            run_study_part(*arguments, std::cerr);
            return exit_ok;
          },
          true};
}

}  // namespace vorolab::detail
