// The whole vorolab program, with one more algorithm. Try: own_algorithm hunt delaunay --algo mine
#include <algorithm>
#include <vector>

#include <vorolab/algos/predicates.hpp>
#include <vorolab/cli/main.hpp>
#include <vorolab/oracles/adapt.hpp>
#include <vorolab/oracles/registry.hpp>

namespace {

using vorolab::Index;
using vorolab::Point;
using vorolab::Triangle;

// Every triangle with an empty circle. It has a fault: of four sites on one circle it takes all
// four triangles, which overlap.
std::vector<Triangle> empty_triangles(const std::vector<Point>& sites) {
  std::vector<Triangle> triangles;
  for (Index a = 0; a < sites.size(); ++a) {
    for (Index b = 0; b < a; ++b) {
      for (Index c = 0; c < b; ++c) {
        const int turn = vorolab::orientation(sites[a], sites[b], sites[c]);
        const auto inside = [&](Point p) {
          return vorolab::in_circle(sites[a], sites[b], sites[c], p) == turn;
        };
        if (turn != 0 && std::none_of(sites.begin(), sites.end(), inside)) {
          triangles.push_back({a, b, c});
        }
      }
    }
  }
  return triangles;
}

vorolab::Answer solve(const vorolab::Instance& input, const vorolab::Options& /*options*/,
                      vorolab::Meter& meter) {
  const std::vector<Triangle> triangles = empty_triangles(input.points);
  meter.stop();  // `bench` does not time the translation.
  return vorolab::mesh_from_triangles(input.points, triangles);
}

}  // namespace

int main(int argc, char** argv) {
  vorolab::registry().add(
      vorolab::Algorithm{.name = "mine", .problem = "delaunay", .counts = false, .solve = solve});
  return vorolab::run_cli(argc, argv);
}
