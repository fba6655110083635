#include <vorolab/algos/error.hpp>

#include <utility>

namespace vorolab {
namespace {

std::string fill(std::string text, const std::vector<Index>& rows,
                 const std::function<std::string(Index)>& name_row) {
  for (std::size_t i = 0; i < rows.size(); ++i) {
    const std::string slot = '{' + std::to_string(i) + '}';
    for (auto at = text.find(slot); at != std::string::npos; at = text.find(slot, at)) {
      const std::string name = name_row(rows[i]);
      text.replace(at, slot.size(), name);
      at += name.size();
    }
  }
  return text;
}

std::string name_site(Index row) { return "site " + std::to_string(row); }

}  // namespace

InputError::InputError(Cause cause, std::string text, std::vector<Index> rows)
    : std::runtime_error(fill(text, rows, name_site)),
      cause_(cause),
      text_(std::move(text)),
      rows_(std::move(rows)) {}

std::string InputError::describe(const std::function<std::string(Index)>& name_row) const {
  return fill(text_, rows_, name_row);
}

}  // namespace vorolab
