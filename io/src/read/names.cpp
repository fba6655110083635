#include "read/names.hpp"

#include <algorithm>

namespace vorolab::detail::reading {
namespace {

/// The spellings of each coordinate, in the order of a site's row.
using Naming = std::vector<std::string_view>;

std::vector<Naming> namings(SiteKind kind) {
  std::vector<Naming> all;
  if (kind == SiteKind::segments) {
    all = {{"x1", "y1", "x2", "y2"},
           {"x0", "y0", "x1", "y1"},
           {"ax xa", "ay ya", "bx xb", "by yb"},
           {"startx xstart fromx xfrom", "starty ystart fromy yfrom", "endx xend tox xto",
            "endy yend toy yto"},
           {"x", "y", "xend x2", "yend y2"},
           {"lon1 lng1", "lat1", "lon2 lng2", "lat2"}};
  }
  const std::string_view height = "z alt altitude elevation height";
  for (Naming naming :
       {Naming{"x", "y", "z"}, Naming{"lon lng long longitude", "lat latitude", height},
        Naming{"east easting", "north northing", height}}) {
    if (kind != SiteKind::points3) naming.pop_back();
    all.push_back(naming);
  }
  return all;
}

/// "X (m)", "x_m", "pos.x" and "X coordinate" all become "x".
std::string essence(std::string_view name) {
  std::string words = lower(name.substr(0, name.find_first_of("([/")));
  std::replace_if(
      words.begin(), words.end(),
      [](char c) {
        return among({&c, 1}, "_ - . : ' # \"");
      },
      ' ');
  std::string result;
  for (const std::string_view word : split(words)) {
    if (!among(word, "coord coords coordinate pos position point m mm cm km ft px deg")) {
      result += word;
    }
  }
  return result == "xcoord" || result == "ycoord" || result == "zcoord" ? result.substr(0, 1)
                                                                        : result;
}

}  // namespace

Columns find_columns(const Cells& names, const Sites& sites, const Source& source, Index line) {
  Columns columns;
  std::optional<std::string_view> repeated;
  const auto find = [&](const auto& matches) {
    const std::size_t before = columns.size();
    for (std::size_t i = 0; i < names.size(); ++i) {
      if (!matches(i)) continue;
      if (columns.size() == before) {
        columns.push_back(i);
      } else {
        repeated = names[i];
      }
    }
    return columns.size() > before;
  };
  const auto settled = [&] {
    if (!repeated) return columns;
    source.refuse_at(
        line, "two columns could be " + quote(*repeated) + "; choose by position with --columns");
  };

  if (const auto& wanted = sites.options().columns; wanted.size() > 1) {
    for (const std::string& name : wanted) {
      if (!find([&](std::size_t i) { return names[i] == name; }) &&
          !find([&](std::size_t i) { return lower(names[i]) == lower(name); })) {
        return {};
      }
    }
    return settled();
  }
  std::vector<std::string> essences(names.size());
  std::transform(names.begin(), names.end(), essences.begin(), essence);
  for (const Naming& naming : namings(sites.kind())) {
    columns.clear();
    repeated.reset();
    const auto present = [&](std::string_view spellings) {
      return find([&](std::size_t i) { return among(essences[i], spellings); });
    };
    if (std::all_of(naming.begin(), naming.end(), present)) return settled();
  }
  return {};
}

void check_order(const Cells& names, const Sites& sites, const Source& source, Index line) {
  for (std::size_t i = 0; i < names.size(); ++i) {
    const std::string name = essence(names[i]);
    bool known = name == "id";
    bool in_place = false;
    for (const Naming& naming : namings(sites.kind())) {
      if (naming.size() != names.size()) continue;
      in_place = in_place || among(name, naming[i]);
      for (const std::string_view spellings : naming) known = known || among(name, spellings);
    }
    if (!known || in_place) continue;
    source.refuse_at(line, "a coordinate seems to be missing, since " + quote(names[i]) +
                               " would be taken as coordinate " + std::to_string(i + 1) +
                               "; if it is not, name the coordinates with --columns");
  }
}

}  // namespace vorolab::detail::reading
