#pragma once

#include <span>
#include <vector>

#include <vorolab/bench/growth.hpp>

namespace vorolab::bench {

double mean(std::span<const double> values);
/// The unbiased estimate; 0 for fewer than two values.
double variance(std::span<const double> values);
double median(std::vector<double> values);

/// How many standard errors a 95% interval reaches to each side, by Student's t.
double t_factor(double degrees_of_freedom);

/// The centre of a sample, as a mean whose error is known.
struct Centre {
  double value;
  double squared_error;
  double degrees_of_freedom;

  [[nodiscard]] Estimate estimate() const;
};

/// The mean without the highest and lowest fifth, with Tukey and McLaughlin's standard error. A
/// run that another process disturbed does not move it.
Centre trimmed_mean(std::vector<double> values);

/// a - b for independent samples, with Welch's degrees of freedom.
Centre difference(const Centre& a, const Centre& b);

Estimate exponential(const Estimate& logarithm);

}  // namespace vorolab::bench
