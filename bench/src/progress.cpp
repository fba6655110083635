#include "progress.hpp"

#include <unistd.h>

#include <algorithm>
#include <iostream>

#include "measure/system.hpp"
#include "report/numbers.hpp"
#include "report/table.hpp"

namespace vorolab::bench {

std::string describe(const Task& task) {
  const std::string input = one_line(task.experiment->name + " on " + task.source->name);
  const std::string seed = ", seed " + std::to_string(task.seed);
  return input + (task.instructions ? " under callgrind" : "") + ", n = " + size_text(task.n) +
         seed;
}

Progress::Progress(std::span<const Task> tasks, std::size_t done_before, std::ostream& log)
    : tasks_(tasks),
      done_before_(done_before),
      log_(log),
      terminal_(&log == &std::cerr && isatty(STDERR_FILENO) != 0),
      printed_(now()) {}

void Progress::Pace::add(double cell_seconds, std::size_t n) {
  least = cells == 0 ? cell_seconds : std::min(least, cell_seconds);
  seconds += cell_seconds;
  sites += static_cast<double>(n);
  ++cells;
}

double Progress::Pace::predict(std::size_t n) const {
  return least + (seconds - least * cells) * static_cast<double>(n) / sites;
}

/// A cell is judged by those of its kind on its source, or else on any source, or else by all.
double Progress::seconds_left() const {
  double left = 0;
  for (const Task& task : tasks_.subspan(done_)) {
    auto known = paces_.find({task.source, task.timed, task.instructions});
    if (known == paces_.end()) known = paces_.find({nullptr, task.timed, task.instructions});
    left += (known == paces_.end() ? overall_ : known->second).predict(task.n);
  }
  return left;
}

void Progress::clear() {
  if (terminal_) log_ << "\r\033[K" << std::flush;
}

void Progress::begin_next() {
  begun_ = now();
  if (begun_ - printed_ < (terminal_ ? 0.1 : 5)) return;
  printed_ = begun_;
  std::string line = '[' + std::to_string(done_before_ + done_ + 1) + '/' +
                     std::to_string(done_before_ + tasks_.size()) + "] ";
  if (done_ > 0) line += "about " + duration_text(seconds_left()) + " left: ";
  line += describe(tasks_[done_]);
  clear();
  log_ << (terminal_ ? line.substr(0, 79) : line + '\n') << std::flush;
}

void Progress::finish(const Cell& cell) {
  const Task& task = tasks_[done_++];
  const double seconds = now() - begun_;
  paces_[{task.source, task.timed, task.instructions}].add(seconds, task.n);
  paces_[{nullptr, task.timed, task.instructions}].add(seconds, task.n);
  overall_.add(seconds, task.n);
  for (const Outcome& outcome : cell.outcomes) {
    if (outcome.status == Status::ok) continue;
    clear();
    log_ << describe(task) << ": " << one_line(outcome.contender) << ": " << name_of(outcome.status)
         << ": " << one_line(outcome.message) << '\n';
  }
}

}  // namespace vorolab::bench
