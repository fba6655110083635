// Each group of generators registers itself beside its code.
#pragma once

#include <vector>

#include <vorolab/generators/generator.hpp>

namespace vorolab::detail {

void add_point_generators(std::vector<Generator>& all);
void add_hull_generators(std::vector<Generator>& all);
void add_segment_generators(std::vector<Generator>& all);
void add_application_generators(std::vector<Generator>& all);

}  // namespace vorolab::detail
