// Named, seeded families of inputs.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include <vorolab/algos/catalog.hpp>
#include <vorolab/algos/instance.hpp>

namespace vorolab {

struct Generator {
  std::string name;
  std::string summary{};
  SiteKind sites = SiteKind::points;
  Shape guarantees = Shape::any;
  /// The kind of degeneracy that it is built to show, such as "cocircular"; empty for none.
  std::string degeneracy{};
  /// The largest n for which it keeps its guarantees.
  std::size_t max_n = std::size_t{1} << 26;
  /// Makes exactly n sites, for any n from 0 to max_n; the same bytes for the same seed.
  std::function<Instance(std::size_t n, std::uint64_t seed)> make{};
};

const std::vector<Generator>& generators();

/// Throws InputError for an unknown name.
const Generator& find_generator(std::string_view name);

/// Makes an input and checks its guarantees exactly. Throws InputError beyond max_n.
Instance generate(const Generator& generator, std::size_t n, std::uint64_t seed);

/// The same, with the question that the problem asks posed.
Instance generate(const Generator& generator, const Problem& problem, std::size_t n,
                  std::uint64_t seed);

/// Whether every input of the generator is one of the problem that the algorithm takes.
bool fits(const Generator& generator, const Problem& problem, const Algorithm& algorithm);

}  // namespace vorolab
