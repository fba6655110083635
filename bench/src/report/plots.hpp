#pragma once

#include <span>
#include <string>

#include "analysis/series.hpp"

namespace vorolab::bench {

/// A gnuplot script that draws operations and time a site against n, side by side, for one
/// source. It writes NAME.svg and NAME.pdf in the current folder. Empty if no series has two sizes.
std::string plot_script(std::span<const Series> all, const Source& source, const std::string& cpu,
                        const std::string& name);

/// Runs scripts in a folder. Throws std::runtime_error if gnuplot is missing or fails.
void run_gnuplot(const std::string& scripts, const std::string& folder);

}  // namespace vorolab::bench
