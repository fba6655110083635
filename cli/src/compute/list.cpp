// vorolab list: what the registry holds.
#include <algorithm>
#include <bit>
#include <iostream>
#include <memory>

#include <vorolab/generators/generator.hpp>
#include <vorolab/io/json.hpp>
#include <vorolab/io/write.hpp>
#include <vorolab/oracles/registry.hpp>

#include "compute/commands.hpp"

namespace vorolab::detail {
namespace {

using Row = std::vector<std::string>;

const char* kind_name(SiteKind kind) {
  if (kind == SiteKind::points) return "points";
  return kind == SiteKind::points3 ? "points3" : "segments";
}

std::vector<std::string> formats_of(const Problem& problem) {
  std::vector<std::string> formats;
  for (const Writer& writer : writers()) {
    if (writer.problem == problem.name) formats.push_back(writer.format);
  }
  return formats;
}

/// Each algorithm once, under the problem that it is registered for.
std::vector<const Algorithm*> all_algorithms() {
  std::vector<const Algorithm*> all;
  for (const Problem& problem : registry().problems()) {
    for (const Algorithm* algorithm : registry().algorithms(problem.name)) {
      if (algorithm->problem == problem.name) all.push_back(algorithm);
    }
  }
  return all;
}

void print_json() {
  JsonWriter json(std::cout);
  json.begin_object().field("version", 1).key("problems").begin_array();
  for (const Problem& problem : registry().problems()) {
    json.begin_object().field("name", problem.name).field("summary", problem.summary);
    json.field("sites", kind_name(problem.sites)).field("needs", shape_names(problem.needs));
    json.field("formats", formats_of(problem)).key("algorithms").begin_array();
    for (const Algorithm* algorithm : registry().algorithms(problem.name)) {
      json.value(algorithm->name);
    }
    json.end_array().end_object();
  }
  json.end_array().key("algorithms").begin_array();
  for (const Algorithm* algorithm : all_algorithms()) {
    json.begin_object().field("name", algorithm->name).field("problem", algorithm->problem);
    json.field("summary", algorithm->summary).key("accepts").begin_array();
    for (const Shape shape : algorithm->accepts) json.value(shape_names(shape));
    json.end_array().field("growth", algorithm->growth).field("source", algorithm->source);
    json.field("peer", algorithm->peer).field("counts", algorithm->counts);
    json.field("parallel", algorithm->parallel).end_object();
  }
  json.end_array().key("generators").begin_array();
  for (const Generator& generator : generators()) {
    json.begin_object().field("name", generator.name).field("summary", generator.summary);
    json.field("sites", kind_name(generator.sites));
    json.field("guarantees", shape_names(generator.guarantees));
    json.field("degeneracy", generator.degeneracy).field("max_n", generator.max_n).end_object();
  }
  json.end_array().end_object();
}

std::string join(const std::vector<std::string>& words, const char* between) {
  std::string text;
  for (const std::string& word : words) text += (text.empty() ? "" : between) + word;
  return text;
}

std::string shape_text(Shape shape) {
  return shape == Shape::any ? "any" : join(shape_names(shape), "+");
}

void print_table(const std::vector<Row>& rows) {
  std::vector<std::size_t> widths(rows[0].size());
  for (const Row& row : rows) {
    for (std::size_t i = 0; i < row.size(); ++i) widths[i] = std::max(widths[i], row[i].size());
  }
  for (const Row& row : rows) {
    for (std::size_t i = 0; i + 1 < row.size(); ++i) {
      std::cout << row[i] << std::string(widths[i] + 2 - row[i].size(), ' ');
    }
    std::cout << row.back() << '\n';
  }
}

void print_tables() {
  std::vector<Row> rows{{"PROBLEM", "SITES", "FORMATS", "SUMMARY"}};
  for (const Problem& problem : registry().problems()) {
    const bool borrows = !problem.solved_as.empty();
    rows.push_back(
        {problem.name, kind_name(problem.sites), join(formats_of(problem), ","),
         problem.summary + (borrows ? " (algorithms of " + problem.solved_as + ")" : "")});
  }
  print_table(rows);

  rows = {{"PROBLEM", "ALGORITHM", "TAKES", "CLAIM", "SUMMARY"}};
  for (const Algorithm* algorithm : all_algorithms()) {
    std::vector<std::string> shapes;
    for (const Shape shape : algorithm->accepts) shapes.push_back(shape_text(shape));
    rows.push_back({algorithm->problem, algorithm->name, join(shapes, " or "),
                    algorithm->growth.empty() ? "-" : algorithm->growth,
                    (algorithm->peer ? "peer: " : "") + algorithm->summary});
  }
  std::cout << '\n';
  print_table(rows);

  rows = {{"GENERATOR", "SITES", "GUARANTEES", "MAX N", "SUMMARY"}};
  for (const Generator& generator : generators()) {
    rows.push_back({generator.name, kind_name(generator.sites),
                    generator.guarantees == Shape::any ? "-" : shape_text(generator.guarantees),
                    std::has_single_bit(generator.max_n)
                        ? "2^" + std::to_string(std::countr_zero(generator.max_n))
                        : std::to_string(generator.max_n),
                    generator.summary});
  }
  std::cout << '\n';
  print_table(rows);
}

}  // namespace

Command list_command() {
  const auto as_json = std::make_shared<bool>(false);
  return {.name = "list",
          .summary = "Show the problems, algorithms and generators",
          .example = "vorolab list --json",
          .flags = {{"--json", as_json.get(), "Print JSON instead of tables"}},
          .run = [as_json] {
            *as_json ? print_json() : print_tables();
            return exit_ok;
          }};
}

}  // namespace vorolab::detail
