#include <vorolab/algos/delaunay.hpp>
int main() {
  const std::vector<vorolab::Point> sites{{0, 0}, {4, 0}, {0, 4}, {1, 1}};
  return vorolab::triangles(vorolab::incremental(sites)).size() == 3 ? 0 : 1;
}
