// What is to be measured: experiments, and the cells that they break into.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

#include <vorolab/oracles/registry.hpp>

namespace vorolab::bench {

[[noreturn]] void refuse(const std::string& message);

/// An algorithm at a number of threads, or an outside program.
struct Contender {
  std::string label;  ///< [PROBLEM/]ALGORITHM[@THREADS], or a program's name.
  std::string problem;
  std::string algorithm;
  unsigned threads = 1;
  std::string command{};  ///< Set for an outside program.
  bool counts = true;
  bool peer = false;
  std::size_t largest = max_sites;  ///< It sits out larger inputs.
};

/// A generator's name, or a file.
struct Source {
  std::string name;
  std::string path{};    ///< Set for a file.
  std::size_t size = 0;  ///< A file's number of sites.
  std::string hash{};    ///< Of a file's sites.
};

struct Experiment {
  std::string name{};
  std::string title{};
  std::string problem{};
  std::vector<Source> sources{};
  std::vector<Contender> contenders{};
  std::string baseline{};  ///< A contender's label.
  std::vector<std::size_t> timed_sizes{};
  std::vector<std::size_t> counted_sizes{};
  std::vector<std::size_t> instruction_sizes{};
  std::uint64_t first_seed = 1;
  unsigned timed_seeds = 3;
  unsigned counted_seeds = 5;
  unsigned repetitions = 2;
  double min_time = 0.02;      ///< One timing repeats a short run for this many seconds.
  double time_cap = 600;       ///< Seconds for one run.
  std::size_t memory_cap = 0;  ///< Bytes of address space that one run may add; 0 for any.
};

/// One input, and all that is measured on it. Contenders share a cell so that they share a
/// machine and a moment.
struct Task {
  const Experiment* experiment;
  const Source* source;
  std::size_t n;
  std::uint64_t seed;
  bool timed = false;
  bool counted = false;
  bool instructions = false;

  [[nodiscard]] bool includes(const Contender& contender) const;
};

/// The experiment's cells, by source, then size, then seed. They point into it.
std::vector<Task> tasks_of(const Experiment& experiment);

/// The registry that holds a problem: that of the controls, or registry().
const Registry& registry_for(const std::string& problem);

/// Reads [PROBLEM/]ALGORITHM[@THREADS]. Throws InputError for an unknown name.
Contender find_contender(const std::string& problem, const std::string& label);

/// Throws InputError unless the generator makes inputs of the problem up to that size.
void check_generator(const std::string& problem, const std::string& generator, std::size_t n);

/// Throws InputError, with the nearest name, if the experiment has no such contender.
const Contender& contender_in(const Experiment& experiment, const std::string& label);

/// Checks the baseline. If there is none, takes the first peer, or else the first contender.
void settle_baseline(Experiment& experiment);

}  // namespace vorolab::bench
