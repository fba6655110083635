// Composes the report. It reads the folder's raw data and nothing else, not even the clock.
#include <vorolab/bench/study.hpp>

#include <algorithm>
#include <filesystem>
#include <ostream>

#include <fmt/core.h>

#include <vorolab/io/file.hpp>

#include "measure/system.hpp"
#include "report/document.hpp"
#include "report/plots.hpp"
#include "report/tables.hpp"
#include "study/store.hpp"

namespace vorolab {
namespace {

using namespace bench;
using Kind = Block::Kind;
namespace fs = std::filesystem;

struct Report {
  Document document;
  std::string plot_scripts;

  void add(Kind kind, const std::string& text) { document.push_back({kind, text}); }

  void add_table(const std::string& heading, const std::string& words, const std::string& name,
                 Table table) {
    if (table.rows.empty()) return;
    if (!heading.empty()) add(Kind::section, heading);
    if (!words.empty()) add(Kind::paragraph, words);
    document.push_back({Kind::table, "", name, std::move(table)});
  }
};

/// Safe in a path, a link, a gnuplot script and \includegraphics.
std::string file_stem(std::string name) {
  name.resize(std::min<std::size_t>(name.size(), 100));
  std::replace_if(
      name.begin(), name.end(), [](unsigned char c) { return std::isalnum(c) == 0; }, '-');
  return name;
}

/// "12 confirmed, 1 refuted".
std::string tally(const Table& table) {
  const auto column = std::find(table.header.begin(), table.header.end(), "verdict");
  std::map<std::string, int> counts;
  for (const auto& row : table.rows) {
    const std::string& verdict = row[column - table.header.begin()];
    ++counts[verdict.substr(0, verdict.find(','))];
  }
  std::vector<std::string> parts;
  parts.reserve(counts.size());
  for (const auto& [verdict, count] : counts)
    parts.push_back(std::to_string(count) + ' ' + verdict);
  return joined(parts, ", ");
}

std::string incompleteness(const Store& store) {
  const std::size_t missing = store.missing().size();
  return missing == 0 ? ""
                      : "Incomplete: " + std::to_string(missing) + " of " +
                            std::to_string(store.tasks().size()) + " cells are not measured yet.";
}

/// What tells the files of one CPU's times from those of another.
std::string cpu_suffix(const Results& results, const std::string& cpu) {
  const std::string tag = cpu_tag(results, cpu);
  return tag.empty() ? "" : "-cpu" + tag.substr(tag.find(' ') + 1);
}

std::string figure_name(const Experiment& experiment, const Source& source) {
  // Two files' names may differ only in what file_stem replaces.
  const std::string number =
      source.path.empty() ? "" : std::to_string(&source - experiment.sources.data() + 1) + '-';
  return experiment.name + '.' + number + file_stem(source.name);
}

/// The short table, and the plot of its first row.
void add_headline(Report& report, const Results& results) {
  report.add_table("In short",
                   "Growth is measured by counting operations. Speed is against the fastest peer "
                   "whose answers were right, "
                   "with a 95% interval in brackets.",
                   "headline", headline_table(results));
  for (const auto& all : results.experiments) {
    const Experiment& experiment = *all.front().experiment;
    for (const Claim& claim : experiment.claims) {
      if (!claim.headline) continue;
      const Source& source = *series_of(all, claim.contender, claim.source).source;
      const std::string& cpu = results.cpus.front();
      if (plot_script(all, source, cpu, "").empty()) return;
      const std::string words =
          experiment.title + ": operations and time a site on " + source.name + '.';
      report.document.push_back(
          {Kind::figure, words, figure_name(experiment, source) + cpu_suffix(results, cpu)});
      report.add(Kind::paragraph, words);
      return;
    }
  }
}

void add_verdicts(Report& report, const Results& results) {
  report.add_table("Failures",
                   "Where an algorithm failed on any seed, it has no measurement at that size.",
                   "failures", failures_table(results));
  add_headline(report, results);
  const Table claims = claims_table(results);
  std::string method =
      ". Counted operations decide growth. They are fitted as a whole power of n times log n to "
      "the "
      "power b, so b is 0 without a logarithm, and otherwise the logarithm's share of the work. A "
      "verdict needs all of b's interval on one side of 0.1.";
  if (std::any_of(results.experiments.begin(), results.experiments.end(), [](const auto& all) {
        return std::any_of(all.begin(), all.end(),
                           [](const Series& series) { return series.claim().rough(); });
      })) {
    method +=
        " A claim with \"about\" leaves logarithms open: the work is fitted as n to the power a, "
        "which must lie within 0.3 of the claim.";
  }
  if (std::count(claims.header.begin(), claims.header.end(), "callgrind") > 0) {
    method += " The callgrind column fits machine instructions in the same way, as a cross-check.";
  }
  // A page has no room for growth and speed side by side.
  report.add_table("Claims", tally(claims) + method + " Brackets hold 95% intervals.", "claims",
                   claims.without({"times as fast", "as", "at n"}));
  Table speed = claims.without({"claimed", "measured", "fit", "callgrind", "verdict"});
  std::erase_if(speed.rows, [&](const auto& row) {
    return speed.header.back() != "at n" || row.back() == "-";
  });
  report.add_table("Speed",
                   "Ratios of timings taken side by side, at the largest size that both reach.",
                   "speed", speed);
  const Table targets = targets_table(results);
  report.add_table("Targets",
                   tally(targets) +
                       ". \"Within noise\" marks a bound that lies inside the interval. Memory is "
                       "the peak beyond the input, with the result included. A name that ends in "
                       "@K runs on K threads.",
                   "targets", targets);
}

void add_experiment(Report& report, const Results& results, std::span<const Series> all) {
  const Experiment& experiment = *all.front().experiment;
  const std::string input =
      experiment.sources.size() == 1 ? " on " + experiment.sources[0].name : "";
  report.add(Kind::subsection, experiment.title);
  for (const std::string& cpu : results.cpus) {
    const std::string tag = cpu_tag(results, cpu);
    const std::string suffix = cpu_suffix(results, cpu);
    const std::string place = tag.empty() ? "" : " (" + tag + ')';
    for (const Source& source : experiment.sources) {
      const std::string name = figure_name(experiment, source) + suffix;
      const std::string script = plot_script(all, source, cpu, name);
      if (script.empty()) continue;
      const std::string words = "Operations and time a site on " + source.name + place;
      if (input.empty() || !tag.empty()) report.add(Kind::paragraph, words + ':');
      report.document.push_back({Kind::figure, words, name});
      report.plot_scripts += script;
    }
    report.add_table(
        "", fmt::format("Nanoseconds a site for {}{}{}:", experiment.problem, input, place),
        experiment.name + ".time" + suffix, times_table(all, cpu));
  }
  report.add_table("", "Operations a site for " + experiment.problem + input + ':',
                   experiment.name + ".operations", operations_table(all));
}

Table provenance_table(const Store& store, const Results& results) {
  Table table{"lp", {"item", "value"}};
  for (const std::string& cpu : results.cpus) {
    const std::string tag = cpu_tag(results, cpu);
    if (!cpu.empty()) table.rows.push_back({tag.empty() ? "CPU" : tag, cpu});
  }
  for (const auto& [name, fact] : store.manifest().provenance) table.rows.push_back({name, fact});
  table.rows.push_back({"study hash", store.manifest().study_hash});
  table.rows.push_back({"binary hash", store.manifest().binary_hash});
  return table;
}

Report compose(const Store& store, const Results& results) {
  const Study& study = store.manifest().study;
  Report report;
  report.add(Kind::title, study.title);
  for (const std::string& words : {study.description, incompleteness(store)}) {
    if (!words.empty()) report.add(Kind::paragraph, words);
  }
  add_verdicts(report, results);
  report.add_table(
      "Constants",
      "At the largest counted size. Tests are in-circle tests, or orientation tests in "
      "space. The last column is the share of all predicates that the floating-point "
      "filter left to exact arithmetic.",
      "constants", constants_table(results));
  report.add(Kind::section, "Crossovers");
  const Table crossings = crossovers_table(results);
  report.add(Kind::paragraph,
             crossings.rows.empty()
                 ? "No two algorithms change places at the sizes measured."
                 : "Where two algorithms change places, each significantly ahead on its side.");
  report.add_table("", "", "crossovers", crossings);
  report.add(Kind::section, "Experiments");
  report.add(Kind::paragraph,
             "Times are medians, and the bars in the plots span all timings. Every answer was "
             "checked. What counts as an operation differs between algorithms, so compare the "
             "shapes of those curves and not their heights.");
  for (const auto& all : results.experiments) add_experiment(report, results, all);
  report.add_table(
      "Provenance",
      std::string("To measure again: vorolab study study.toml") + (study.full ? " --full" : "") +
          " --out NEW. The raw data are in study.json and cells.jsonl, and tables/ has "
          "each table as CSV and LaTeX.",
      "provenance", provenance_table(store, results));
  return report;
}

/// Draws in a scratch folder, since gnuplot does not notice a full disk. If it cannot draw, the
/// report goes without figures.
void draw_figures(Report& report, const fs::path& folder, std::ostream& log) {
  if (report.plot_scripts.empty()) return;
  const fs::path scratch = make_scratch_folder("vorolab-plots");
  std::map<std::string, std::string> files;
  try {
    run_gnuplot(report.plot_scripts, scratch);
    for (const auto& entry : fs::directory_iterator(scratch)) {
      files[entry.path().filename()] = read_bytes(entry.path());
    }
  } catch (const std::runtime_error& error) {
    log << "The report has no plots: " << error.what() << '\n';
    std::erase_if(report.document, [](const Block& block) { return block.kind == Kind::figure; });
  }
  fs::remove_all(scratch);
  fs::create_directories(folder);
  for (const auto& [name, bytes] : files) write_file(folder / name, bytes);
  for (Block& block : report.document) {
    if (block.kind == Kind::figure) block.svg = files[block.name + ".svg"];
  }
}

}  // namespace

bool write_report(const std::string& folder, std::ostream& out, std::ostream& log) {
  Store store(folder);
  if (store.missing().empty()) store.join();
  const std::vector<Cell> cells = store.cells();
  const Results results(store.manifest().study, cells);
  Report report = compose(store, results);
  draw_figures(report, folder + "/plots", log);

  fs::create_directories(folder + "/tables");
  std::vector<std::string> verdicts;
  std::vector<std::string> times;
  for (const Block& block : report.document) {
    if (block.kind != Kind::table) continue;
    write_file(folder + "/tables/" + block.name + ".csv", csv_table(block.table));
    write_file(folder + "/tables/" + block.name + ".tex", latex_table(block.table));
    if (block.name == "claims") {
      verdicts.push_back(text_table(claims_table(results)));
    } else if (block.name == "failures" || block.name == "targets") {
      verdicts.push_back(text_table(block.table));
    } else if (block.name.find(".time") != std::string::npos) {
      times.push_back(block.name + ", ns a site\n" + text_table(block.table));
    }
  }
  write_file(folder + "/tables/measurements.csv", csv_table(measurements_table(results)));
  write_file(folder + "/google-benchmark.json", google_benchmark_json(store.manifest(), cells));
  write_file(folder + "/report.tex", latex(report.document));
  write_file(folder + "/report.html", html(report.document));
  write_file(folder + "/README.md", markdown(report.document));

  out << joined(verdicts.empty() ? times : verdicts, "\n") << std::flush;
  if (const std::string warning = incompleteness(store); !warning.empty()) log << warning << '\n';
  log << "The report is " << folder << "/README.md, and report.html beside it.\n";
  return std::all_of(results.experiments.begin(), results.experiments.end(), [](const auto& all) {
    return std::all_of(all.begin(), all.end(), [](const Series& series) {
      return series.contender->peer || series.status() < Status::crash;
    });
  });
}

}  // namespace vorolab
