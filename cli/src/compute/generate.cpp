// vorolab generate: one input of a family, as text.
#include <memory>

#include <vorolab/generators/generator.hpp>
#include <vorolab/io/file.hpp>
#include <vorolab/io/instance_text.hpp>
#include <vorolab/oracles/registry.hpp>

#include "compute/commands.hpp"
#include "input.hpp"

namespace vorolab::detail {
namespace {

struct GenerateFlags {
  std::string name;
  std::string n;
  std::string seed = "1";
  std::string problem;
  std::string output = "-";
};

Instance make_instance(const GenerateFlags& flags) {
  const Generator& generator = find_generator(flags.name);
  const std::uint64_t n = parse_count(flags.n, "-n");
  const std::uint64_t seed = parse_count(flags.seed, "--seed");
  if (flags.problem.empty()) return generate(generator, n, seed);
  const Problem& problem = registry().problem(flags.problem);
  if (generator.sites != problem.sites || !includes(generator.guarantees, problem.needs)) {
    throw InputError(InputError::Cause::invalid, "the generator '" + generator.name +
                                                     "' does not make inputs of the problem '" +
                                                     problem.name + "'; see 'vorolab list'");
  }
  return generate(generator, problem, n, seed);
}

}  // namespace

Command generate_command() {
  const auto flags = std::make_shared<GenerateFlags>();
  return {.name = "generate",
          .summary = "Print a seeded input, with digits that read back exactly",
          .example = "vorolab generate ellipse -n 2^16 --seed 7 > ellipse.xy",
          .flags = {{"NAME", &flags->name, "A generator from 'vorolab list'", true},
                    {"-n", &flags->n, "How many sites: 1000, 1e6 or 2^20", true},
                    {"--seed", &flags->seed, "The same seed gives the same bytes"},
                    {"--problem", &flags->problem,
                     "Also pose this problem's question (sites to delete, ...), in comment lines"},
                    {"-o,--output", &flags->output, "The file to write; - is standard output"}},
          .run = [flags] {
            const Instance instance = make_instance(*flags);
            write_file(flags->output, [&](std::ostream& out) { write_instance(out, instance); });
            return exit_ok;
          }};
}

}  // namespace vorolab::detail
