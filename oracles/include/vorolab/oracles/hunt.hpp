// Searching for an input that breaks an implementation, and making it small.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <string>
#include <vector>

#include <vorolab/oracles/verify.hpp>

namespace vorolab {

struct Failure {
  Instance instance;
  Verdict verdict;
  std::string kind{};    ///< Of degeneracy, as its generator declares it.
  std::string origin{};  ///< How the input was made, before shrinking.
};

/// Fewer sites, then simpler coordinates, while the input stays valid, keeps the subject's
/// precondition and fails. A wrong answer stays a wrong answer; any other failure keeps its rule.
/// It stops when no step helps, or after `seconds`.
Failure shrink(const Subject& subject, Failure failure, double seconds = 20);

struct HuntOptions {
  std::uint64_t seed = 1;
  std::size_t cases = 1000;
  std::size_t most_sites = 64;
  /// Names of generators. Empty for all that fit.
  std::vector<std::string> generators{};
  /// It keeps one failure for each rule, and stops at this many.
  std::size_t most_failures = 3;
  /// Seconds to shrink each failure, and to look for others after the first.
  double patience = 20;
  /// Called as each failure has been shrunk.
  std::function<void(const Failure&)> on_failure{};
  /// Called with the number of cases done.
  std::function<void(std::size_t)> on_progress{};
};

struct HuntResult {
  std::vector<Failure> failures{};
  std::size_t passed = 0;
  std::size_t failed = 0;
  std::size_t declined = 0;  ///< Outside the subject's range or precondition.
};

/// The same options give the same inputs. Throws InputError if no generator fits.
HuntResult hunt(const Subject& subject, const HuntOptions& options = {});

}  // namespace vorolab
