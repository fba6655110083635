#include <vorolab/generators/generator.hpp>

#include <vorolab/algos/error.hpp>

#include "families.hpp"

namespace vorolab {

const std::vector<Generator>& generators() {
  static const std::vector<Generator> all = [] {
    std::vector<Generator> list;
    detail::add_point_generators(list);
    detail::add_hull_generators(list);
    detail::add_segment_generators(list);
    detail::add_application_generators(list);
    return list;
  }();
  return all;
}

const Generator& find_generator(std::string_view name) {
  std::vector<std::string> known;
  for (const Generator& generator : generators()) {
    if (generator.name == name) return generator;
    known.push_back(generator.name);
  }
  refuse_unknown("generator", name, known);
}

Instance generate(const Generator& generator, std::size_t n, std::uint64_t seed) {
  if (n > generator.max_n) {
    throw InputError(InputError::Cause::out_of_range,
                     "the generator '" + generator.name + "' makes at most " +
                         std::to_string(generator.max_n) + " sites");
  }
  return generator.make(n, seed);
}

Instance generate(const Generator& generator, const Problem& problem, std::size_t n,
                  std::uint64_t seed) {
  Instance instance = generate(generator, n, seed);
  if (problem.pose) problem.pose(instance, seed);
  return instance;
}

bool fits(const Generator& generator, const Problem& problem, const Algorithm& algorithm) {
  return generator.sites == problem.sites && includes(generator.guarantees, problem.needs) &&
         algorithm.takes(generator.guarantees);
}

}  // namespace vorolab
