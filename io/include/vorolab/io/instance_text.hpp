// Writing an instance as text that reads back exactly.
#pragma once

#include <iosfwd>
#include <string>
#include <utility>
#include <vector>

#include <vorolab/algos/instance.hpp>

namespace vorolab {

/// Remarks stored with an instance: a key of letters and hyphens, and a value on one line.
using Notes = std::vector<std::pair<std::string, std::string>>;

/// The shortest digits that read back as this double.
std::string number_text(double value);

/// One site a line and nothing else: `x y`, `x y z` or `x1 y1 x2 y2`.
void write_sites(std::ostream& out, const Instance& instance);

/// The sites, below comment lines that hold a format version, the notes, and the box, route,
/// deletions and queries. An instance with none of those gets no comment.
void write_instance(std::ostream& out, const Instance& instance, const Notes& notes = {});

}  // namespace vorolab
