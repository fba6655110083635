#include <vorolab/io/read.hpp>

#include <charconv>
#include <cmath>
#include <fstream>
#include <iostream>
#include <sstream>

namespace vorolab {
namespace {

[[noreturn]] void refuse(const std::string& text) {
  throw InputError(InputError::Cause::invalid, text);
}

Input read_columns(std::istream& in, SiteKind kind, const std::string& name) {
  Input input{.instance = {.kind = kind}, .name = name, .format = "table"};
  Instance& to = input.instance;
  Index number = 0;
  for (std::string line; std::getline(in, line);) {
    const std::string where = name + " line " + std::to_string(++number);
    std::istringstream fields(line);
    std::string key;
    if (line.starts_with('#')) {
      fields >> key >> key;
      if (key != "box:" && key != "route:" && key != "delete:" && key != "query:") continue;
    }
    std::vector<double> v;
    for (std::string field; fields >> field;) v.push_back(parse_number(field, where));
    if (v.empty()) continue;
    if (key == "box:" && v.size() == 4) {
      to.box = Box{{v[0], v[1]}, {v[2], v[3]}};
    } else if (key == "route:" && v.size() == 5) {
      to.route = Route{{v[0], v[1]}, {v[2], v[3]}, v[4]};
    } else if (key == "delete:") {
      to.deletions.push_back(static_cast<Index>(v[0]));
    } else if (key == "query:" && v.size() == 2) {
      to.queries.push_back({v[0], v[1]});
    } else if (kind == SiteKind::points && v.size() == 2) {
      to.points.push_back({v[0], v[1]});
    } else if (kind == SiteKind::points3 && v.size() == 3) {
      to.points3.push_back({v[0], v[1], v[2]});
    } else if (kind == SiteKind::segments && (v.size() == 2 || v.size() == 4)) {
      to.segments.push_back({{v[0], v[1]}, {v[v.size() - 2], v.back()}});
    } else {
      refuse(where + ": wrong number of columns");
    }
    input.lines.resize(to.size(), number);
  }
  return input;
}

}  // namespace

std::string Input::name_row(Index row) const {
  const std::string site = "site " + std::to_string(row);
  if (row >= lines.size()) return site;
  return site + " (" + name + " line " + std::to_string(lines[row]) + ")";
}

InputError Input::located(const InputError& error) const {
  return {error.cause(), error.describe([this](Index row) { return name_row(row); })};
}

Input read_file(const std::string& path, SiteKind kind, const ReadOptions& /*options*/) {
  if (path == "-") return read_columns(std::cin, kind, "standard input");
  std::ifstream file(path);
  if (!file) refuse("cannot read " + path);
  return read_columns(file, kind, path);
}

Input read_text(std::string_view bytes, SiteKind kind, const ReadOptions& /*options*/,
                const std::string& name) {
  std::istringstream text{std::string(bytes)};
  return read_columns(text, kind, name);
}

const std::vector<std::string>& input_formats() {
  static const std::vector<std::string> names{"table"};
  return names;
}

double parse_number(std::string_view text, std::string_view what) {
  double value = 0;
  const auto [end, error] = std::from_chars(text.begin(), text.end(), value);
  if (error != std::errc{} || end != text.end() || !std::isfinite(value)) {
    refuse(std::string(what) + ": " + quote(text) + " is not a finite number");
  }
  return value;
}

std::string quote(std::string_view text) { return "'" + std::string(text.substr(0, 60)) + "'"; }

}  // namespace vorolab
