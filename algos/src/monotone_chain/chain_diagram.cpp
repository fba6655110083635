#include "monotone_chain/chain_diagram.hpp"

namespace vorolab::detail::chain {

void join_sides(const Node* nodes, Index site_count, SegmentDual& dual) {
  dual.origin = large_vector(6 * std::size_t{site_count}, none);
  dual.twin = large_vector(6 * std::size_t{site_count}, none);
  // Counter-clockwise is the chain's order on its left, and the reverse on its right.
  const auto to_child = [](Index site, int side, int way) {
    return 3 * face_of(site, side) + (way ^ side);
  };
  const auto to_parent = [](Index site, int side) { return 3 * face_of(site, side) + 2; };
  /// The half-edge of the polygon between a site and the next.
  const auto along_chain = [&](Index site, int side) {
    return nodes[face_of(site, side)].corner[ahead] == site + 1 ? to_child(site, side, ahead)
                                                                : to_child(site + 1, side, back);
  };
  const auto link = [&](Index a, Index b) {
    dual.twin[a] = b;
    dual.twin[b] = a;
  };

  link(to_parent(nodes[left_side].child[ahead], left_side),
       to_parent(nodes[right_side].child[ahead], right_side));
  link(along_chain(0, left_side), along_chain(0, right_side));
  for (Index site = 1; site < site_count; ++site) {
    link(along_chain(site, left_side), along_chain(site, right_side));
    for (const int side : {left_side, right_side}) {
      const Node& node = nodes[face_of(site, side)];
      Index* corners = &dual.origin[3 * face_of(site, side)];
      corners[2 * side] = node.corner[back];
      corners[1] = site;
      corners[2 - 2 * side] =
          node.corner[ahead] == site_count ? site_at_infinity : node.corner[ahead];
      for (const int way : {back, ahead}) {
        if (node.child[way] != none)
          link(to_child(site, side, way), to_parent(node.child[way], side));
      }
    }
  }
}

}  // namespace vorolab::detail::chain
