#pragma once

#include <cstddef>
#include <iosfwd>
#include <map>
#include <span>
#include <string>
#include <tuple>

#include "cell.hpp"
#include "plan.hpp"

namespace vorolab::bench {

/// Says which cell is running and how long the rest will take: in place on a terminal, and
/// otherwise on a new line every few seconds.
class Progress {
 public:
  /// `tasks` will run in this order, after `done_before` others.
  Progress(std::span<const Task> tasks, std::size_t done_before, std::ostream& log);
  Progress(const Progress&) = delete;
  Progress& operator=(const Progress&) = delete;
  ~Progress() { clear(); }

  void begin_next();
  /// Also reports the cell's failures.
  void finish(const Cell& cell);

 private:
  struct Pace {
    double seconds = 0;
    double sites = 0;
    double cells = 0;
    double least = 0;  ///< The seconds of the quickest cell, taken as what any cell costs.

    void add(double cell_seconds, std::size_t n);
    [[nodiscard]] double predict(std::size_t n) const;
  };
  using Kind = std::tuple<const Source*, bool, bool>;

  [[nodiscard]] double seconds_left() const;
  void clear();

  std::span<const Task> tasks_;
  std::size_t done_before_;
  std::ostream& log_;
  bool terminal_;
  std::size_t done_ = 0;
  double begun_ = 0;
  double printed_;
  std::map<Kind, Pace> paces_;  ///< The null source stands for all.
  Pace overall_;
};

/// "delaunay on uniform, n = 2^10, seed 1".
std::string describe(const Task& task);

}  // namespace vorolab::bench
