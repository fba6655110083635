#include <vorolab/algos/catalog.hpp>

#include <algorithm>
#include <utility>

#include <vorolab/algos/error.hpp>

namespace vorolab {
namespace {

[[noreturn]] void refuse_repeat(const std::string& name) {
  throw InputError(InputError::Cause::invalid, "the name '" + name + "' is already registered");
}

const std::string& solved_as(const Problem& problem) {
  return problem.solved_as.empty() ? problem.name : problem.solved_as;
}

}  // namespace

bool Algorithm::takes(Shape guarantees) const {
  return std::any_of(accepts.begin(), accepts.end(),
                     [&](Shape needed) { return includes(guarantees, needed); });
}

Answer Algorithm::operator()(const Instance& instance, const Options& options) const {
  Meter idle;
  return solve(instance, options, idle);
}

void Catalog::add(Problem problem) {
  for (const Problem& other : problems_) {
    if (other.name == problem.name) refuse_repeat(problem.name);
  }
  problems_.push_back(std::move(problem));
}

void Catalog::add(Algorithm algorithm) {
  algorithm.problem = solved_as(problem(algorithm.problem));
  for (const Algorithm* other : algorithms(algorithm.problem)) {
    if (other->name == algorithm.name) refuse_repeat(algorithm.name);
  }
  algorithms_.push_back(std::move(algorithm));
}

const Problem& Catalog::problem(std::string_view name) const {
  std::vector<std::string> known;
  for (const Problem& candidate : problems_) {
    if (candidate.name == name) return candidate;
    known.push_back(candidate.name);
  }
  refuse_unknown("problem", name, known);
}

std::vector<const Algorithm*> Catalog::algorithms(std::string_view problem_name) const {
  const std::string& name = solved_as(problem(problem_name));
  std::vector<const Algorithm*> found;
  for (const Algorithm& candidate : algorithms_) {
    if (candidate.problem == name) found.push_back(&candidate);
  }
  return found;
}

const Algorithm& Catalog::algorithm(std::string_view problem_name, std::string_view name) const {
  std::vector<std::string> known;
  for (const Algorithm* candidate : algorithms(problem_name)) {
    if (candidate->name == name) return *candidate;
    known.push_back(candidate->name);
  }
  refuse_unknown(std::string(problem_name) + " algorithm", name, known);
}

Solution solve(const Catalog& catalog, std::string_view problem, std::string_view algorithm,
               const Instance& instance, const Options& options) {
  if (algorithm != "auto") {
    const Algorithm& named = catalog.algorithm(problem, algorithm);
    return {&named, named(instance, options)};
  }
  std::vector<const Algorithm*> candidates = catalog.algorithms(problem);
  std::erase_if(candidates, [](const Algorithm* a) { return a->preference <= 0; });
  std::stable_sort(candidates.begin(), candidates.end(),
                   [](const auto* a, const auto* b) { return a->preference > b->preference; });
  for (const Algorithm* candidate : candidates) {
    try {
      return {candidate, (*candidate)(instance, options)};
    } catch (const InputError& error) {
      if (error.cause() != InputError::Cause::precondition || candidate == candidates.back()) throw;
    }
  }
  throw InputError(InputError::Cause::invalid,
                   "the problem '" + std::string(problem) + "' has no default algorithm");
}

}  // namespace vorolab
