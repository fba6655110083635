#include "report/table.hpp"

#include <algorithm>

namespace vorolab::bench {

std::string one_line(std::string text) {
  std::replace_if(
      text.begin(), text.end(), [](unsigned char c) { return c < ' ' || c == 0x7f; }, ' ');
  return text;
}

std::string substituted(const std::string& text, const std::map<char, std::string_view>& by) {
  std::string result;
  for (const char& letter : text) {
    const auto found = by.find(letter);
    result += found == by.end() ? std::string_view(&letter, 1) : found->second;
  }
  return result;
}

std::string joined(const std::vector<std::string>& items, const std::string& separator) {
  std::string text;
  for (const std::string& item : items) text.append(&item == items.data() ? "" : separator) += item;
  return text;
}

void Table::drop_empty_columns() {
  for (std::size_t column = header.size(); column-- > 0 && !rows.empty();) {
    if (std::any_of(rows.begin(), rows.end(),
                    [&](const auto& row) { return !row[column].empty() && row[column] != "-"; })) {
      continue;
    }
    const auto offset = static_cast<std::ptrdiff_t>(column);
    alignment.erase(column, 1);
    header.erase(header.begin() + offset);
    for (auto& row : rows) row.erase(row.begin() + offset);
  }
}

Table Table::without(const std::vector<std::string>& headers) const {
  Table copy = *this;
  for (std::size_t column = 0; column < header.size(); ++column) {
    if (std::find(headers.begin(), headers.end(), header[column]) == headers.end()) continue;
    for (auto& row : copy.rows) row[column].clear();
  }
  copy.drop_empty_columns();
  return copy;
}

std::string csv_table(const Table& table) {
  const auto line = [&](std::vector<std::string> fields, bool header) {
    for (std::size_t i = 0; i < fields.size(); ++i) {
      std::string& field = fields[i] = one_line(fields[i]);
      const std::size_t start = field.find_first_not_of(' ');
      if ((header || !table.is_number(i)) && field != "-" && start != std::string::npos &&
          field.find_first_of("=+-@") == start) {
        field.insert(0, "'");
      }
      if (field.find_first_of(",;\"") != std::string::npos) {
        field = '"' + substituted(field, {{'"', "\"\""}}) + '"';
      }
    }
    return joined(fields, ",") + '\n';
  };
  std::string text = line(table.header, true);
  for (const auto& row : table.rows) text += line(row, false);
  return text;
}

std::string text_table(const Table& table) {
  std::vector<std::vector<std::string>> lines{table.header};
  lines.insert(lines.end(), table.rows.begin(), table.rows.end());
  std::vector<std::size_t> widths(table.header.size());
  for (const auto& line : lines) {
    for (std::size_t i = 0; i < line.size(); ++i) widths[i] = std::max(widths[i], line[i].size());
  }
  std::string text;
  for (const auto& line : lines) {
    for (std::size_t i = 0; i < line.size(); ++i) {
      const std::string padding(widths[i] - line[i].size(), ' ');
      text += table.is_number(i) ? padding + one_line(line[i]) : one_line(line[i]) + padding;
      text += "  ";
    }
    text.erase(text.find_last_not_of(' ') + 1);
    text += '\n';
  }
  return text;
}

}  // namespace vorolab::bench
