#include "measure/trial.hpp"

#include <sys/resource.h>
#include <sys/time.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <exception>
#include <sstream>

#include <benchmark/benchmark.h>

#include <vorolab/algos/triangulation.hpp>
#include <vorolab/oracles/exec.hpp>

#include "hash.hpp"
#include "measure/meters.hpp"
#include "measure/system.hpp"

namespace vorolab::bench {
namespace {

/// Holds the process to an experiment's caps while it lives. Checking is not held to them.
class Caps {
 public:
  explicit Caps(const Experiment& experiment) {
    getrlimit(RLIMIT_AS, &before_);
    if (experiment.memory_cap > 0) {
      rlimit capped = before_;
      const rlim_t wanted = proc_bytes("/proc/self/status", "VmSize:") + experiment.memory_cap;
      capped.rlim_cur = std::min(capped.rlim_cur, wanted);
      setrlimit(RLIMIT_AS, &capped);
    }
    set_alarm(std::clamp(experiment.time_cap, 1e-6, 1e9));
  }
  Caps(const Caps&) = delete;
  Caps& operator=(const Caps&) = delete;
  ~Caps() {
    set_alarm(0);
    setrlimit(RLIMIT_AS, &before_);
  }

 private:
  static void set_alarm(double seconds) {
    const long micros = std::lround(seconds * 1e6);
    const itimerval timer{{}, {micros / 1000000, micros % 1000000}};
    setitimer(ITIMER_REAL, &timer, nullptr);
  }

  rlimit before_{};
};

/// Google Benchmark's JSON for one run, without the context that all runs share.
class RunReporter : public benchmark::JSONReporter {
 public:
  RunReporter() { SetOutputStream(&text_); }
  bool ReportContext(const Context& /*context*/) override { return true; }
  void ReportRuns(const std::vector<Run>& runs) override {
    JSONReporter::ReportRuns(runs);
    seconds_ = runs.front().real_accumulated_time / static_cast<double>(runs.front().iterations);
  }
  void Finalize() override {}

  [[nodiscard]] std::string text() const { return text_.str(); }
  [[nodiscard]] double seconds() const { return seconds_; }

 private:
  std::ostringstream text_;
  double seconds_ = 0;
};

/// Empty for an answer that has no cheap summary.
std::optional<std::uint64_t> fingerprint(const Answer& answer, const Judge& judge) {
  if (const auto* mesh = std::any_cast<Triangulation>(&answer)) {
    return Hash().add(mesh->origin).add(mesh->twin).add(mesh->chain).add(mesh->duplicates).value();
  }
  if (judge.tuples) return Hash().add(judge.tuples(answer)).value();
  return {};
}

void require_none(const Finding& finding, Status status) {
  if (finding) throw Failure(status, finding->rule + ": " + finding->message);
}

}  // namespace

const std::string& benchmark_context() {
  static const std::string context = [] {
    static std::string program = "vorolab";
    std::array<char*, 2> arguments{program.data(), nullptr};
    int count = 1;
    benchmark::Initialize(&count, arguments.data());
    std::ostringstream text;
    benchmark::JSONReporter reporter;
    reporter.SetOutputStream(&text);
    reporter.ReportContext({});
    reporter.Finalize();
    return text.str();
  }();
  return context;
}

Trial::Trial(const Task& task, const Contender& contender, const Instance& instance)
    : task_(task),
      contender_(contender),
      instance_(instance),
      judge_(registry_for(contender.problem).judge(contender.problem)) {
  if (!contender.command.empty()) return;
  const Registry& known = registry_for(contender.problem);
  if (contender.algorithm == "auto") {
    const Caps caps(*task.experiment);
    algorithm_ = solve(known, contender.problem, "auto", instance).algorithm;
  } else {
    algorithm_ = &known.algorithm(contender.problem, contender.algorithm);
  }
}

void Trial::check(const Answer& answer) {
  if (certified_ && certified_ == fingerprint(answer, judge_)) return;
  require_none(judge_.certify(instance_, answer), Status::wrong);
  if (task_.timed) certified_ = fingerprint(answer, judge_);
}

Answer Trial::solve_once(Meter& meter, Counts* counts) const {
  const Options options{task_.seed, contender_.threads, counts};
  meter.start();
  Answer answer = algorithm_->solve(instance_, options, meter);
  meter.stop();
  return answer;
}

void Trial::run(Meter& meter, Counts* counts) {
  release_free_memory();
  std::optional<Caps> caps(*task_.experiment);
  const Answer answer = solve_once(meter, counts);
  caps.reset();
  check(answer);
}

Trial::Sample Trial::sample_program() {
  const ExecRun run = run_exec(
      contender_.command, judge_, instance_,
      {.timeout = task_.experiment->time_cap, .memory_limit = task_.experiment->memory_cap});
  const bool late = run.process.ending == ProcessResult::Ending::timed_out;
  const bool died =
      !run.process.succeeded() && run.process.ending != ProcessResult::Ending::flooded;
  require_none(run.printed.fault, late ? Status::timeout : died ? Status::crash : Status::wrong);
  const std::uint64_t printed = Hash().add(run.printed.tuples).value();
  if (certified_ != printed) {
    require_none(judge_.check_tuples(instance_, run.printed.tuples), Status::wrong);
  }
  certified_ = printed;
  // A child's peak starts at the size of its parent, so only a higher one is the program's own.
  const bool own = run.process.peak_bytes > proc_bytes("/proc/self/status", "VmHWM:");
  return {run.process.seconds, own ? std::optional(run.process.peak_bytes) : std::nullopt};
}

Trial::Sample Trial::sample(bool with_memory) {
  if (algorithm_ == nullptr) return sample_program();
  MemoryWatch memory;
  Stopwatch plain;
  Stopwatch& watch = with_memory ? memory : plain;
  run(watch);
  return {watch.seconds(), memory.peak_bytes()};
}

Timing Trial::time_batch(std::int64_t iterations) {
  const std::string name = task_.experiment->name + '/' + task_.source->name + '/' +
                           contender_.label + '/' + std::to_string(task_.n) +
                           "/seed:" + std::to_string(task_.seed);
  Timing timing{.peak_bytes = peak_bytes_};
  if (peak_bytes_) {
    release_free_memory();
    wake_free_memory(*peak_bytes_ + *peak_bytes_ / 4);
  }
  std::exception_ptr fault;
  const auto body = [&](benchmark::State& state) {
    try {
      for ([[maybe_unused]] auto iteration : state) {
        state.SetIterationTime(sample(false).seconds);
      }
    } catch (...) {
      fault = std::current_exception();
      state.SkipWithError("failed");
    }
  };
  benchmark::RegisterBenchmark(name.c_str(), body)
      ->Iterations(iterations)
      ->Repetitions(1)
      ->UseManualTime();
  RunReporter reporter;
  benchmark::RunSpecifiedBenchmarks(&reporter, "all");
  benchmark::ClearRegisteredBenchmarks();
  if (fault) std::rethrow_exception(fault);
  timing.seconds = reporter.seconds();
  timing.report = reporter.text();
  return timing;
}

Timing Trial::time() {
  if (iterations_ > 0) return time_batch(iterations_);
  // The first run warms up, and measures the memory.
  peak_bytes_ = sample(true).peak_bytes;
  // Setting up and checking may outweigh the part that is timed, so a batch is sized by the whole.
  const double started = now();
  Timing single = time_batch(1);
  iterations_ =
      std::max<std::int64_t>(1, std::llround(task_.experiment->min_time / (now() - started)));
  return iterations_ > 1 ? time_batch(iterations_) : single;
}

}  // namespace vorolab::bench
