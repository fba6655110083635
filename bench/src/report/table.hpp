// A table of plain text, and the formats that it is written in.
#pragma once

#include <string>
#include <vector>

namespace vorolab::bench {

struct Table {
  /// One letter a column: 'l' for text, 'r' for numbers.
  std::string alignment;
  std::vector<std::string> header;
  std::vector<std::vector<std::string>> rows{};
};

/// Text on one line: each control character becomes a space.
std::string one_line(std::string text);

/// Columns aligned for a terminal.
std::string text_table(const Table& table);

}  // namespace vorolab::bench
