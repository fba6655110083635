// What every algorithm requires of its input: at most max_sites rows, all of them finite.
#pragma once

#include <span>

#include <vorolab/algos/geometry.hpp>

namespace vorolab::detail {

/// Throws InputError, naming the first row at fault. One step a row, for the caller to count.
void check_sites(std::span<const Point> sites);
void check_sites(std::span<const Point3> sites);
void check_sites(std::span<const Segment> sites);

}  // namespace vorolab::detail
