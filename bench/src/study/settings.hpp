// Typed access to the tables of a study file, with errors that name the line.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace vorolab::bench {

/// A TOML value, reduced to what study files use. This keeps the parser's header in one file.
struct Setting {
  enum class Type { text, number, truth, list, table, other };

  Type type = Type::other;
  std::string key{};    ///< In its table. The items of a list have the list's key.
  std::string where{};  ///< "FILE line 7".
  std::string text_value{};
  double number_value = 0;
  std::vector<Setting> children{};

  /// Throws InputError that starts with the place.
  [[noreturn]] void refuse(const std::string& message) const;

  // Each of these refuses a value of another type, or out of its range.
  /// Not empty, and on one line.
  [[nodiscard]] const std::string& text() const;
  [[nodiscard]] double positive() const;
  [[nodiscard]] bool truth() const;
  [[nodiscard]] std::uint64_t whole(std::uint64_t least, std::uint64_t most) const;
  /// A list's items, or else the value alone.
  [[nodiscard]] std::vector<Setting> items() const;
  [[nodiscard]] const std::vector<Setting>& members() const;
  /// Refuses a member with any other key, and offers the nearest.
  void allow_only(const std::vector<std::string>& keys) const;
  /// Null if this table has no such member.
  [[nodiscard]] const Setting* find(const std::string& name) const;
  [[nodiscard]] const Setting& need(const std::string& name) const;

  /// Takes over the members of `other`, in place of any that have their keys.
  void overlay(const Setting& other);
};

/// Throws InputError that names the line.
Setting parse_toml(const std::string& text, const std::string& file_name);

}  // namespace vorolab::bench
