// Reading the answers of outside programs.
#include <algorithm>
#include <charconv>
#include <cmath>

#include <vorolab/io/read.hpp>
#include <vorolab/oracles/exec.hpp>

namespace vorolab {
namespace {

Printed garbled(const std::string& why) { return {{}, Violation{"garbled-output", why}}; }

/// Also takes 3.0 and 3.000e+00, which is how NumPy and MATLAB print indices by default.
std::optional<Index> parse_index(std::string_view text) {
  const char* const end = text.data() + text.size();
  if (Index index = 0;
      std::from_chars(text.data(), end, index) == std::from_chars_result{end, {}}) {
    return index;
  }
  double value = 0;
  if (std::from_chars(text.data(), end, value) != std::from_chars_result{end, {}}) return {};
  if (!(value >= 0 && value < none) || value != std::trunc(value)) return {};
  return static_cast<Index>(value);
}

}  // namespace

Printed parse_printed(std::string_view text, const Judge& judge) {
  constexpr std::string_view gaps = " \t\r,";
  Printed printed;
  for (std::size_t number = 1; !text.empty(); ++number) {
    const std::string_view line = text.substr(0, text.find('\n'));
    text.remove_prefix(std::min(text.size(), line.size() + 1));
    const std::size_t before = printed.tuples.size();
    bool indices = true;
    for (auto at = line.find_first_not_of(gaps); indices && at < line.size() && line[at] != '#';) {
      const auto end = line.find_first_of(gaps, at);
      const auto index = parse_index(line.substr(at, end - at));
      indices = index.has_value();
      if (index) printed.tuples.push_back(*index);
      at = line.find_first_not_of(gaps, end);
    }
    const std::size_t count = printed.tuples.size() - before;
    if (!indices || (count != 0 && count != judge.arity)) {
      return garbled("line " + std::to_string(number) + " of the answer is " + quote(line) +
                     ", not " + std::to_string(judge.arity) + " site indices");
    }
  }
  return printed;
}

}  // namespace vorolab
