// A study's results, and the judgement of its claims and targets.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <vector>

#include "analysis/series.hpp"

namespace vorolab::bench {

struct Results {
  /// They point into `study`.
  Results(const Study& study, std::span<const Cell> cells);

  /// One list for each experiment, in the study's order. None is empty.
  std::vector<std::vector<Series>> experiments;
  /// The kinds of CPU that anything was timed on, sorted; one empty name if there are none.
  std::vector<std::string> cpus;
};

/// The verdict in the claim's terms.
std::string verdict_for(const Claim& claim, const Growth& growth);

/// "confirmed", "refuted" or "inconclusive"; or "failed" after a crash or a wrong answer.
std::string judge_claim(const Claim& claim, const Series& series);

struct Attainment {
  /// "met", "short" or "not measured". "met, within noise" and "short, within noise" say that the
  /// interval holds the bound.
  std::string outcome;
  std::optional<Estimate> measured{};
  // Where the measurement is from.
  std::string contender{};
  std::string against{};
  std::string source{};
};

Attainment judge_target(const Target& target, std::span<const Series> all, const std::string& cpu);

/// A size at which two contenders change places.
struct Crossover {
  const Series* faster_below;
  const Series* faster_above;
  /// Sizes at which each of the two is significantly ahead.
  std::size_t below;
  std::size_t above;
  /// Where the ratio, interpolated on logarithmic axes, is 1.
  double estimate;
};

std::vector<Crossover> crossovers(std::span<const Series> all, const std::string& cpu);

}  // namespace vorolab::bench
