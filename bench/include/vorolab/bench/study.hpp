// Studies: measured from a file, kept in a folder, reported and compared from that folder alone.
// docs/studies.md describes the file and the folder. Bad requests throw InputError, and files that
// cannot be read or written throw std::system_error.
#pragma once

#include <iosfwd>
#include <string>
#include <vector>

namespace vorolab {

struct StudyRequest {
  /// The study file. If empty, the one that `vorolab reproduce` runs.
  std::string file{};
  /// The folder of results. If empty, a new temporary one.
  std::string out{};
  bool full = false;   ///< Apply the file's `full` tables.
  bool fresh = false;  ///< Discard the results that the folder holds, and do not resume them.

  bool slurm = false;    ///< Submit the cells as a job array, and do not run them here.
  bool wait = false;     ///< Wait for that array, and then report.
  unsigned jobs = 1000;  ///< The most elements in it.
  std::vector<std::string> sbatch_options{};
};

/// Measures the cells that the folder lacks, writes the report, and prints its verdicts on `out`.
/// Returns false if a contender other than a peer crashed or gave a wrong answer. It forks, so call
/// it before the process starts any thread. Slurm and callgrind need a program built around
/// run_cli.
bool run_study(const StudyRequest& request, std::ostream& out, std::ostream& log);

/// Writes the report into a folder of results, complete or not. Prints and returns as run_study.
bool write_report(const std::string& folder, std::ostream& out, std::ostream& log);

/// Prints what has changed. Returns false for a changed verdict, more operations, a slowdown
/// relative to the baseline, or a new failure.
bool compare_studies(const std::string& old_folder, const std::string& new_folder,
                     std::ostream& out);

/// What a study runs in the processes that it starts anew, under Slurm or callgrind. The program
/// must pass it the arguments that follow the command `study-part`.
void run_study_part(const std::vector<std::string>& arguments, std::ostream& log);

}  // namespace vorolab
