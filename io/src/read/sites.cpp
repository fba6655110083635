#include "read/sites.hpp"

#include <array>

namespace vorolab::detail::reading {

bool Sites::takes(std::size_t count) const {
  if (kind_ == SiteKind::points3) return count == 3;
  return count == 2 || (count == 4 && kind_ == SiteKind::segments);
}

std::string Sites::why_not(std::size_t count) const {
  const char* const wanted = kind_ == SiteKind::points    ? "2 numbers (x y)"
                             : kind_ == SiteKind::points3 ? "3 numbers (x y z)"
                                                          : "4 numbers (x1 y1 x2 y2) or 2 (x y)";
  std::string why = std::string("expected ") + wanted + ", found " + std::to_string(count);
  if (count > 2 && lines_.size() == 0) {
    why += kind_ == SiteKind::points    ? "; choose with --columns 1,2 or --columns 2,3"
           : kind_ == SiteKind::points3 ? "; choose with --columns, such as 1,2,3"
                                        : "; choose with --columns, such as 2,3,4,5 or 1,2";
  }
  return why;
}

void Sites::add(std::span<const double> numbers, Index line) {
  if (!takes(numbers.size())) source_.refuse_at(line, why_not(numbers.size()));
  const std::size_t limit = std::min<std::size_t>(options_.site_limit, max_sites);
  if (lines_.size() == limit) source_.refuse_limit("the input", limit, "sites");
  const Point first{numbers[0], numbers[1]};
  if (kind_ == SiteKind::points) points_.push_back(first);
  if (kind_ == SiteKind::points3) points3_.push_back({first.x, first.y, numbers[2]});
  if (kind_ == SiteKind::segments) {
    segments_.push_back({first, {numbers[numbers.size() - 2], numbers.back()}});
  }
  lines_.push_back(line);
}

void Sites::add_row(std::span<const double> numbers, Index line) {
  if (options_.columns.size() < 2) return add(numbers, line);
  std::vector<double> chosen;
  for (const std::string& column : options_.columns) {
    const std::size_t position = to_count(column).value_or(0);
    if (position == 0 || position > numbers.size()) {
      source_.refuse_at(line, "--columns names " + quote(column) + ", but the row has " +
                                  std::to_string(numbers.size()) + " unnamed columns, from 1");
    }
    chosen.push_back(numbers[position - 1]);
  }
  add(chosen, line);
}

void Sites::add(const Vertex& vertex) {
  const std::array numbers{vertex.at.x, vertex.at.y, vertex.at.z};
  add(std::span(numbers).first(vertex.has_z && kind_ == SiteKind::points3 ? 3 : 2), vertex.line);
}

void Sites::add_path(std::span<const Vertex> path) {
  if (kind_ == SiteKind::segments && path.size() > 1) {
    for (std::size_t i = 1; i < path.size(); ++i) {
      add(std::array{path[i - 1].at.x, path[i - 1].at.y, path[i].at.x, path[i].at.y},
          path[i - 1].line);
    }
    return;
  }
  if (path.size() > 2 && path.front().at == path.back().at) path = path.first(path.size() - 1);
  for (const Vertex& vertex : path) add(vertex);
}

std::span<const double> Sites::numbers(std::span<const std::string_view> cells) {
  numbers_.clear();
  for (const std::string_view cell : cells) {
    const std::optional<double> value = to_number(cell);
    if (!value) source_.refuse(why_not_number(cell));
    numbers_.push_back(*value);
  }
  return numbers_;
}

void Sites::finish(Input& input) {
  input.instance.kind = kind_;
  input.instance.points = points_.take();
  input.instance.points3 = points3_.take();
  input.instance.segments = segments_.take();
  input.lines = lines_.take();
}

}  // namespace vorolab::detail::reading
