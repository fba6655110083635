// Finding the coordinates among named columns.
#pragma once

#include <cstddef>
#include <vector>

#include "read/sites.hpp"

namespace vorolab::detail::reading {

using Columns = std::vector<std::size_t>;

/// The positions of the coordinates, by ReadOptions::columns or else by the usual names. Empty if
/// they are not all there. A name that stands twice is refused, as being on `line`.
Columns find_columns(const Cells& names, const Sites& sites, const Source& source, Index line);

/// For columns that are to be taken in their order: refuses a name that belongs to another
/// coordinate or to a row number, as in "id,x".
void check_order(const Cells& names, const Sites& sites, const Source& source, Index line);

}  // namespace vorolab::detail::reading
