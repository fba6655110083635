// Reading the answers of outside programs.
#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>

#include <nlohmann/json.hpp>

#include <vorolab/io/read.hpp>
#include <vorolab/oracles/exec.hpp>

#include "hunt/rows.hpp"

namespace vorolab {
namespace {

Printed garbled(const std::string& why) { return {{}, Violation{"garbled-output", why}}; }

std::optional<Index> to_index(double value) {
  if (!(value >= 0 && value < none) || value != std::trunc(value)) return {};
  return static_cast<Index>(value);
}

/// Also takes 3.0 and 3.000e+00, which is how NumPy and MATLAB print indices by default.
std::optional<Index> parse_index(std::string_view text) {
  const char* const end = text.data() + text.size();
  if (Index index = 0;
      std::from_chars(text.data(), end, index) == std::from_chars_result{end, {}}) {
    return index;
  }
  double value = 0;
  if (std::from_chars(text.data(), end, value) != std::from_chars_result{end, {}}) return {};
  return to_index(value);
}

Printed parse_lines(std::string_view text, std::size_t arity) {
  constexpr std::string_view gaps = " \t\r,";
  Printed printed;
  Tuples& tuples = printed.tuples;
  std::optional<Index> count;
  for (std::size_t number = 1; !text.empty(); ++number) {
    const std::string_view line = text.substr(0, text.find('\n'));
    text.remove_prefix(std::min(text.size(), line.size() + 1));
    const std::size_t before = tuples.size();
    bool indices = true;
    for (auto at = line.find_first_not_of(gaps); indices && at < line.size() && line[at] != '#';) {
      const auto end = line.find_first_of(gaps, at);
      const auto index = parse_index(line.substr(at, end - at));
      indices = index.has_value();
      if (index) tuples.push_back(*index);
      at = line.find_first_not_of(gaps, end);
    }
    if (indices && (tuples.size() == before || tuples.size() == before + arity)) continue;
    if (!indices || count || tuples.size() != 1) {
      return garbled("line " + std::to_string(number) + " of the answer is " + quote(line) +
                     ", not " + std::to_string(arity) + " site indices");
    }
    // Qhull prints the number of rows first.
    count = tuples[0];
    tuples.clear();
  }
  if (!count || *count == tuples.size() / arity) return printed;
  return garbled("the answer starts with a count of " + std::to_string(*count) + ", but has " +
                 std::to_string(tuples.size() / arity) + " rows");
}

/// Collects the rows from a stream of JSON events, and passes over all else.
class RowEvents {
 public:
  RowEvents(const Judge& judge, bool bare)
      : judge_(judge), list_depth_(bare ? 1 : 2), wanted_(bare) {}

  Printed finish(bool parsed) {
    if (!error_.empty()) return garbled(error_);
    if (parsed && found_) return {std::move(tuples_)};
    return garbled("the JSON answer needs " + quote(judge_.json_key) + ", an array of rows of " +
                   std::to_string(judge_.arity) + " site indices");
  }

  [[nodiscard]] bool found() const { return found_; }

  bool key(const std::string& name) {
    if (depth_ == 1) wanted_ = name == judge_.json_key;
    return true;
  }
  bool start_array(std::size_t /*size*/) {
    row_start_ = tuples_.size();
    return ++depth_ <= (wanted_ ? list_depth_ + 1 : max_nesting);
  }
  bool end_array() {
    const bool row = depth_-- > list_depth_;
    found_ = found_ || wanted_;
    return !wanted_ || !row || tuples_.size() == row_start_ + judge_.arity;
  }
  bool start_object(std::size_t /*size*/) { return ++depth_ <= max_nesting && !wanted_; }
  bool end_object() { return depth_-- > 0; }
  bool number_float(double value, const std::string& /*digits*/) {
    if (!wanted_) return true;
    const auto index = to_index(value);
    if (index) tuples_.push_back(*index);
    return index && depth_ > list_depth_;
  }
  bool number_integer(std::int64_t value) { return number_float(static_cast<double>(value), {}); }
  bool number_unsigned(std::uint64_t value) { return number_float(static_cast<double>(value), {}); }
  [[nodiscard]] bool null() const { return !wanted_; }
  [[nodiscard]] bool boolean(bool /*value*/) const { return !wanted_; }
  [[nodiscard]] bool string(const std::string& /*value*/) const { return !wanted_; }
  static bool binary(const nlohmann::json::binary_t& /*bytes*/) { return false; }
  bool parse_error(std::size_t at, const std::string& token, const std::exception& /*error*/) {
    error_ =
        "the answer is not valid JSON at byte " + std::to_string(at) + ", near " + quote(token);
    return false;
  }

 private:
  const Judge& judge_;
  std::size_t list_depth_;
  bool wanted_;
  bool found_ = false;
  std::size_t depth_ = 0;
  std::size_t row_start_ = 0;
  Tuples tuples_;
  std::string error_;
};

/// The dual of a Voronoi diagram in our JSON: the sites around each vertex, cut into a fan of
/// triangles. Empty if the text is no such diagram.
std::optional<Tuples> dual_triangles(std::string_view text) {
  using Json = nlohmann::json;
  const auto index = [](const Json& value) { return to_index(value.get<double>()).value_or(none); };
  std::vector<std::array<Index, 3>> spokes;  // A vertex, and the two sites of an edge at it.
  const auto visit = [&](int depth, Json::parse_event_t event, const Json& value) {
    if (depth == 1 && event == Json::parse_event_t::key) return value == "edges";
    if (depth != 2 || event != Json::parse_event_t::object_end) return true;
    for (const Json& vertex : value.at("vertices")) {
      const Json& sites = value.at("sites");
      if (!vertex.is_null())
        spokes.push_back({index(vertex), index(sites.at(0)), index(sites.at(1))});
    }
    return false;
  };
  try {
    if (Json::parse(text, visit).at("edges") != Json::array()) return {};
  } catch (const Json::exception&) {
    return {};
  }
  std::sort(spokes.begin(), spokes.end());
  Tuples triangles;
  for (std::size_t i = 0, first = 0; i < spokes.size(); ++i) {
    if (spokes[i][0] != spokes[first][0]) first = i;
    const Index apex = spokes[first][1];
    if (spokes[i][1] == apex || spokes[i][2] == apex) continue;
    triangles.insert(triangles.end(), {apex, spokes[i][1], spokes[i][2]});
  }
  return triangles;
}

}  // namespace

void detail::require_rows(const Judge& judge) {
  if (judge.arity > 0) return;
  throw InputError(InputError::Cause::invalid,
                   "an answer to '" + judge.problem + "' is not rows of indices: use --algo");
}

std::size_t printed_limit(const Instance& instance) {
  return (std::size_t{1} << 20) + 2048 * (instance.size() + instance.queries.size());
}

Printed parse_printed(std::string_view text, const Judge& judge) {
  detail::require_rows(judge);
  const std::size_t first = text.find_first_not_of(" \t\r\n");
  if (first == std::string_view::npos || (text[first] != '{' && text[first] != '[')) {
    return parse_lines(text, judge.arity);
  }
  RowEvents events(judge, text[first] == '[');
  const bool parsed = nlohmann::json::sax_parse(text.begin(), text.end(), &events);
  if (parsed && !events.found() && judge.problem == "delaunay") {
    if (auto triangles = dual_triangles(text)) return {std::move(*triangles)};
  }
  return events.finish(parsed);
}

}  // namespace vorolab
