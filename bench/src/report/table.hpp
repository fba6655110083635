// A table of plain text, and the formats that it is written in.
#pragma once

#include <map>
#include <string>
#include <string_view>
#include <vector>

namespace vorolab::bench {

struct Table {
  /// One letter a column. Text, which is never interpreted: 'l', or 'p' if it may wrap. Our own
  /// notation, in which n^2 has an exponent: 'm', or 'r' for numbers. Headers are text, but for
  /// sizes such as 2^10 over the columns marked 's', which are otherwise like 'r'.
  std::string alignment;
  std::vector<std::string> header;
  std::vector<std::vector<std::string>> rows{};

  [[nodiscard]] bool is_number(std::size_t column) const {
    return alignment[column] == 'r' || alignment[column] == 's';
  }
  /// Removes the columns that have nothing but "-" or nothing at all.
  void drop_empty_columns();
  /// A copy that lacks the columns with these headers.
  [[nodiscard]] Table without(const std::vector<std::string>& headers) const;
};

/// Text on one line: each control character becomes a space.
std::string one_line(std::string text);

/// The text with each of these characters replaced.
std::string substituted(const std::string& text, const std::map<char, std::string_view>& by);

std::string joined(const std::vector<std::string>& items, const std::string& separator);

/// Text that a spreadsheet would take for a formula gets a leading apostrophe.
std::string csv_table(const Table& table);

/// Columns aligned for a terminal.
std::string text_table(const Table& table);

}  // namespace vorolab::bench
