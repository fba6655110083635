#include "study/slurm.hpp"

#include <algorithm>
#include <filesystem>
#include <ostream>
#include <set>

#include <vorolab/io/file.hpp>
#include <vorolab/oracles/process.hpp>

#include "measure/system.hpp"
#include "report/table.hpp"

namespace vorolab::bench {
namespace {

std::string shell_word(const std::string& text) {
  return '\'' + substituted(text, {{'\'', "'\\''"}}) + '\'';
}

/// "0-3,7-7".
std::string ranges(const std::set<std::size_t>& numbers) {
  std::string text;
  for (const std::size_t number : numbers) {
    if (number == 0 || !numbers.contains(number - 1)) {
      text += (text.empty() ? "" : ",") + std::to_string(number) + '-';
    }
    if (!numbers.contains(number + 1)) text += std::to_string(number);
  }
  return text;
}

unsigned most_threads(const Study& study) {
  unsigned threads = 1;
  for (const Experiment& experiment : study.experiments) {
    for (const Contender& contender : experiment.contenders) {
      threads = std::max(threads, contender.threads);
    }
  }
  return threads;
}

}  // namespace

void submit(const Store& store, const StudyRequest& request, std::ostream& log) {
  const std::string folder = std::filesystem::absolute(store.folder());
  const std::size_t parts = std::clamp<std::size_t>(request.jobs, 1, store.tasks().size());
  std::set<std::size_t> elements;
  for (const std::size_t index : store.missing()) elements.insert(index % parts);

  std::filesystem::create_directories(folder + "/slurm");
  const std::string script = folder + "/slurm/job.sh";
  write_file(script, "#!/bin/sh\nexec " + shell_word(own_path()) + " study-part cells " +
                         shell_word(folder) + ' ' + std::to_string(parts) +
                         " \"$SLURM_ARRAY_TASK_ID\"\n");
  std::vector<std::string> argv{
      "sbatch",
      "--parsable",
      "--job-name=vorolab",
      "--array=" + ranges(elements),
      "--cpus-per-task=" + std::to_string(most_threads(store.manifest().study)),
      "--chdir=" + folder,
      "--output=" + substituted(folder, {{'%', "%%"}}) + "/slurm/%A_%a.log"};
  if (request.wait) argv.emplace_back("--wait");
  argv.insert(argv.end(), request.sbatch_options.begin(), request.sbatch_options.end());
  argv.push_back(script);

  log << "Submitting " << store.missing().size() << " of " << store.tasks().size()
      << " cells as a job array of size " << elements.size()
      << (request.wait ? ", and waiting for it" : "") << ".\n";
  const ProcessResult result = run_process(argv);
  const std::string job = result.output.substr(0, result.output.find_first_of(";\n"));
  // With --wait, the status is that of the jobs, and the cells that are missing tell more.
  if (job.empty() || (!result.succeeded() && !request.wait)) refuse("sbatch " + result.describe());
  if (!request.wait) {
    log << "When job " << job << " has ended, run: vorolab report " << shell_word(store.folder())
        << '\n';
  }
}

}  // namespace vorolab::bench
