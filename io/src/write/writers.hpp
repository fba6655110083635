// Each group of writers registers itself beside its code.
#pragma once

#include <vector>

#include <vorolab/io/write.hpp>

namespace vorolab::detail {

void add_point_writers(std::vector<Writer>& all);
void add_hull_writers(std::vector<Writer>& all);
void add_segment_writers(std::vector<Writer>& all);
void add_application_writers(std::vector<Writer>& all);

}  // namespace vorolab::detail
