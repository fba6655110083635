#include "write/segments/renumber.hpp"

#include <algorithm>
#include <numeric>
#include <tuple>
#include <utility>

namespace vorolab::detail {
namespace {

/// Sorts items by a key of their old positions, and returns each one's new position.
template <class T, class Key>
std::vector<Index> reorder(std::vector<T>& items, Key key) {
  std::vector<Index> order(items.size());
  std::iota(order.begin(), order.end(), 0);
  std::sort(order.begin(), order.end(), [&](Index a, Index b) { return key(a) < key(b); });
  std::vector<Index> position(items.size());
  std::vector<T> sorted;
  sorted.reserve(items.size());
  for (const Index old : order) {
    position[old] = static_cast<Index>(sorted.size());
    sorted.push_back(items[old]);
  }
  items = std::move(sorted);
  return position;
}

void follow(std::span<Index> indices, const std::vector<Index>& position) {
  for (Index& index : indices) index = index == none ? none : position[index];
}

}  // namespace

SegmentDiagram renumbered(const SegmentDiagram& diagram) {
  SegmentDiagram result = diagram;
  const std::vector<Index> site_position = reorder(result.sites, [&](Index site) {
    return std::tie(diagram.sites[site].row, diagram.sites[site].shape);
  });
  for (SegmentSite& site : result.sites) follow(site.ends, site_position);
  for (SegmentVertex& vertex : result.vertices) follow(vertex.sites, site_position);
  for (SegmentEdge& edge : result.edges) follow(edge.sites, site_position);

  const std::vector<std::vector<Index>> around = sites_around_vertices(result);
  // The same sites can meet twice, in opposite cyclic orders, which this tells apart.
  std::vector<Index> beside_least(around.size());
  for (const SegmentEdge& edge : result.edges) {
    for (const int k : {0, 1}) {
      const Index vertex = edge.vertices[k];
      if (vertex != none && edge.sites[k] == around[vertex][0])
        beside_least[vertex] = edge.sites[1 - k];
    }
  }
  const std::vector<Index> vertex_position = reorder(result.vertices, [&](Index vertex) {
    return std::tie(around[vertex], beside_least[vertex]);
  });
  for (SegmentEdge& edge : result.edges) {
    follow(edge.vertices, vertex_position);
    const bool ray = (edge.vertices[0] == none) != (edge.vertices[1] == none);
    if (ray ? edge.vertices[0] == none : edge.sites[0] > edge.sites[1]) {
      edge = {{edge.sites[1], edge.sites[0]}, {edge.vertices[1], edge.vertices[0]}};
    }
  }
  std::sort(result.edges.begin(), result.edges.end(), [](const auto& a, const auto& b) {
    return std::tie(a.sites, a.vertices) < std::tie(b.sites, b.vertices);
  });
  return result;
}

}  // namespace vorolab::detail
