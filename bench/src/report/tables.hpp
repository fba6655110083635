// The tables of a report. One that has nothing to show has no rows.
#pragma once

#include <span>
#include <string>

#include "analysis/results.hpp"
#include "report/table.hpp"

namespace vorolab::bench {

/// "CPU 2" in results from several kinds, which the report's last table names; else empty.
std::string cpu_tag(const Results& results, const std::string& cpu);

// Over the whole study.
/// The headline claims, each timed against the fastest peer.
Table headline_table(const Results& results);
Table claims_table(const Results& results);
Table targets_table(const Results& results);
Table constants_table(const Results& results);
Table crossovers_table(const Results& results);
Table failures_table(const Results& results);
/// Every measurement, with all its digits.
Table measurements_table(const Results& results);

// For one experiment.
Table times_table(std::span<const Series> all, const std::string& cpu);
Table operations_table(std::span<const Series> all);

}  // namespace vorolab::bench
