#include <vorolab/io/json.hpp>

#include <array>
#include <charconv>
#include <cmath>
#include <ostream>
#include <utility>

#include "write/unicode.hpp"

namespace vorolab {

JsonWriter& JsonWriter::key(std::string_view name) {
  value(name);
  buffer_ += ": ";
  after_key_ = true;
  return *this;
}

JsonWriter& JsonWriter::value(double number) {
  if (!std::isfinite(number)) return value(nullptr);
  std::array<char, 32> digits{};
  const char* last = std::to_chars(digits.data(), digits.data() + digits.size(), number).ptr;
  return literal({digits.data(), last});
}

JsonWriter& JsonWriter::value(std::string_view text) {
  separate(false);
  buffer_ += '"';
  for (const char byte : detail::valid_utf8(text)) {
    if (static_cast<unsigned char>(byte) < 0x20) {
      buffer_ += byte < 0x10 ? "\\u000" : "\\u001";
      buffer_ += "0123456789abcdef"[byte & 0xF];
      continue;
    }
    if (byte == '"' || byte == '\\') buffer_ += '\\';
    buffer_ += byte;
  }
  buffer_ += '"';
  return drain();
}

JsonWriter& JsonWriter::value(const Box& box) {
  return value(std::array{box.min.x, box.min.y, box.max.x, box.max.y});
}

JsonWriter& JsonWriter::begin(char bracket) {
  separate(true);
  buffer_ += bracket;
  levels_.emplace_back();
  return *this;
}

JsonWriter& JsonWriter::end(char bracket) {
  const bool broken = levels_.back().broken;
  levels_.pop_back();
  if (broken) break_line();
  buffer_ += bracket;
  return drain();
}

JsonWriter& JsonWriter::literal(std::string_view text) {
  separate(false);
  buffer_ += text;
  return drain();
}

// The outermost items, and the rows of the tables among them, get a line each.
void JsonWriter::separate(bool container) {
  if (std::exchange(after_key_, false) || levels_.empty()) return;
  Level& level = levels_.back();
  const bool first = std::exchange(level.empty, false);
  if (first) level.broken = levels_.size() == 1 || (levels_.size() == 2 && container);
  if (!first) buffer_ += level.broken ? "," : ", ";
  if (level.broken) break_line();
}

void JsonWriter::break_line() {
  buffer_ += '\n';
  buffer_.append(2 * levels_.size(), ' ');
}

JsonWriter& JsonWriter::drain() {
  if (levels_.empty()) buffer_ += '\n';
  if (levels_.empty() || buffer_.size() > 1 << 16) {
    out_ << buffer_;
    buffer_.clear();
  }
  return *this;
}

}  // namespace vorolab
