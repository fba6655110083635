#include "analysis/compare.hpp"

#include <algorithm>
#include <cmath>
#include <ostream>

#include <vorolab/bench/study.hpp>

#include "analysis/statistics.hpp"
#include "report/numbers.hpp"
#include "report/table.hpp"
#include "study/store.hpp"

namespace vorolab {
namespace bench {
namespace {

// A change counts when all of its interval lies beyond these ratios. Timings within one run are
// more alike than two runs are, so significance alone would raise false alarms. A single size has
// the widest margin, because a study has many of them.
constexpr double operations_margin = 1.01;
constexpr double time_margin = 1.15;
constexpr double time_margin_at_one_size = 1.75;
/// Beyond this, a slowdown that is not established is still worth a note.
constexpr double suspicious = 1.3;

/// The old and the new run of one series, each with its baseline.
struct Pair {
  const Series& before;
  const Series& before_peer;
  const Series& after;
  const Series& after_peer;
  std::vector<Change>& changes;

  void report(bool regression, const std::string& text) const {
    changes.push_back({&after, regression, text});
  }
};

void compare_failures(const Pair& pair) {
  for (const auto& [n, reading] : pair.after.readings) {
    const auto old = pair.before.readings.find(n);
    const bool known = old != pair.before.readings.end();
    if (known ? reading.status > old->second.status : reading.status >= Status::crash) {
      pair.report(
          true, "new failure at n = " + size_text(n) + ": " + std::string(name_of(reading.status)));
      return;
    }
  }
}

/// Keeps the sizes and seeds that both have, so that a larger study does not pass for a change.
void keep_common(WorkBySize& a, WorkBySize& b) {
  std::erase_if(a, [&](const auto& entry) { return !b.contains(entry.first); });
  std::erase_if(b, [&](const auto& entry) { return !a.contains(entry.first); });
  for (auto& [n, totals] : a) {
    totals.resize(std::min(totals.size(), b[n].size()));
    b[n].resize(totals.size());
  }
}

void compare_operations(const Pair& pair) {
  WorkBySize before = pair.before.operations();
  WorkBySize after = pair.after.operations();
  keep_common(before, after);
  const Claim claim = pair.after.claim();
  const std::string was = verdict_for(claim, fit_growth(before));
  const std::string is = verdict_for(claim, fit_growth(after));
  if (was != is) pair.report(true, "verdict changed from " + was + " to " + is);
  for (auto at = after.rbegin(); at != after.rend(); ++at) {
    std::vector<double> logs;
    for (std::size_t seed = 0; seed < at->second.size(); ++seed) {
      logs.push_back(std::log((at->second[seed] + 1) / (before[at->first][seed] + 1)));
    }
    const Estimate ratio = exponential(trimmed_mean(logs).estimate());
    if ((logs.size() == 1 ? ratio.value : ratio.low) > operations_margin) {
      pair.report(true, "more operations: " + rounded(ratio.value) +
                            " times at n = " + size_text(at->first));
      return;
    }
  }
}

/// Returns whether there were ratios to compare.
bool compare_times(const Pair& pair, const std::string& cpu) {
  Centre sum{};
  double sizes = 0;
  double freedom = 0;
  std::string at_one_size;
  double worst = suspicious;
  for (const auto& reading : pair.after.readings) {
    const std::vector<double> was = log_speedups(pair.before, pair.before_peer, reading.first, cpu);
    const std::vector<double> is = log_speedups(pair.after, pair.after_peer, reading.first, cpu);
    if (was.size() < 2 || is.size() < 2) continue;
    const Centre loss = difference(trimmed_mean(was), trimmed_mean(is));
    if (const Estimate ratio = exponential(loss.estimate()); ratio.low > worst) {
      worst = ratio.low;
      at_one_size = interval_text(ratio) + " times at n = " + size_text(reading.first);
    }
    sum.value += loss.value;
    sum.squared_error += loss.squared_error;
    freedom += loss.squared_error * loss.squared_error / loss.degrees_of_freedom;
    ++sizes;
  }
  if (sizes == 0) return false;
  const Estimate overall =
      exponential(Centre{sum.value / sizes, sum.squared_error / (sizes * sizes),
                         freedom > 0 ? sum.squared_error * sum.squared_error / freedom : 1}
                      .estimate());
  const std::string peer = "relative to " + pair.after_peer.contender->label + ": ";
  if (overall.low > time_margin) {
    pair.report(true, "slower " + peer + interval_text(overall) + " times");
  } else if (worst > time_margin_at_one_size) {
    pair.report(true, "slower " + peer + at_one_size);
  } else if (!at_one_size.empty()) {
    pair.report(false, "perhaps slower " + peer + at_one_size);
  } else if (overall.value > suspicious) {
    pair.report(false,
                "perhaps slower " + peer + interval_text(overall) + " times; add repetitions");
  }
  return true;
}

bool is_timed(const Series& series) {
  return std::any_of(series.readings.begin(), series.readings.end(),
                     [](const auto& reading) { return !reading.second.times.empty(); });
}

void compare_series(const Pair& pair, const std::vector<std::string>& cpus) {
  compare_failures(pair);
  compare_operations(pair);
  if (&pair.after == &pair.after_peer || !is_timed(pair.before) || !is_timed(pair.after)) return;
  bool compared = false;
  if (pair.before_peer.contender->label == pair.after_peer.contender->label) {
    for (const std::string& cpu : cpus) compared |= compare_times(pair, cpu);
  }
  if (!compared) {
    pair.report(false,
                "time not compared: that needs the same baseline, CPU and sizes, timed twice");
  }
}

}  // namespace

Comparison compare_results(const Results& before, const Results& after) {
  Comparison comparison;
  for (const auto& old_all : before.experiments) {
    for (const Series& old : old_all) {
      const std::size_t found = comparison.series_in_common;
      for (const auto& all : after.experiments) {
        for (const Series& series : all) {
          if (series.experiment->name != old.experiment->name ||
              series.source->name != old.source->name ||
              series.contender->label != old.contender->label) {
            continue;
          }
          ++comparison.series_in_common;
          compare_series({old, baseline_of(old_all, old), series, baseline_of(all, series),
                          comparison.changes},
                         after.cpus);
        }
      }
      if (found == comparison.series_in_common) {
        comparison.changes.push_back({&old, false, "not in the new study"});
      }
    }
  }
  return comparison;
}

}  // namespace bench

bool compare_studies(const std::string& old_folder, const std::string& new_folder,
                     std::ostream& out) {
  using namespace bench;
  const Store before(old_folder);
  const Store after(new_folder);
  for (const Store* store : {&before, &after}) {
    if (!store->missing().empty()) refuse(store->folder() + " holds a study that is not complete");
  }
  const Results old_results(before.manifest().study, before.cells());
  const Results new_results(after.manifest().study, after.cells());
  const Comparison comparison = compare_results(old_results, new_results);
  if (comparison.series_in_common == 0) refuse("the two studies have nothing in common");

  Table table{"lllll", {"", "experiment", "input", "algorithm", "change"}};
  std::size_t regressions = 0;
  for (const Change& change : comparison.changes) {
    regressions += change.regression ? 1 : 0;
    table.rows.push_back({change.regression ? "FAIL" : "note", change.series->experiment->name,
                          change.series->source->name, change.series->contender->label,
                          change.text});
  }
  if (!table.rows.empty()) out << text_table(table) << '\n';
  out << "Compared " << comparison.series_in_common << " series. Regressions: " << regressions
      << ".\n";
  return regressions == 0;
}

}  // namespace vorolab
