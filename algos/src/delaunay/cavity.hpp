// The insertion step that Chew's algorithm and the incremental algorithm share: take out the
// triangles whose circles hold the new site, and join the site to the rim of the hole.
#pragma once

#include <cstddef>
#include <vector>

#include <vorolab/algos/triangulation.hpp>

namespace vorolab::detail {

/// The arrays of a mesh under construction.
struct MeshView {
  Index* origin;
  Index* twin;

  void link(Index a, Index b) const {
    twin[a] = b;
    twin[b] = a;
  }
};

/// The triangles in conflict with a site form a tree, so a depth-first search finds them with no
/// marks and meets the rim in order. Digging only reads the mesh, and can be abandoned.
class Cavity {
 public:
  /// The first and last spokes of a fan, which its caller links.
  struct Ends {
    Index from_site;
    Index to_site;
  };

  void clear() { size_ = 0; }

  /// Digs beyond the edge from u to v, which has the site on its left. `outer` runs the other way.
  /// Half-edges from `limit` up have no triangle. `conflict(u, v, w)` tests the triangle v, u, w.
  template <class Conflict>
  void dig(MeshView mesh, Index limit, Index u, Index v, Index outer, Conflict&& conflict) {
    std::size_t size = size_;
    std::size_t depth = 0;
    while (true) {
      if (size + depth + 2 > capacity_) [[unlikely]] {
        grow();
      }
      if (outer < limit) {
        const Index corner = outer % 3;
        const Index back = outer + (corner == 0 ? 2 : -1);
        const Index w = mesh.origin[back];
        if (conflict(u, v, w)) {
          pending_[depth++] = {v, mesh.twin[back], outer - corner};
          v = w;
          outer = mesh.twin[outer + (corner == 2 ? -2 : 1)];
          continue;
        }
      }
      Side& side = rim_[size++];
      side.site = u;
      side.outer = outer;
      if (depth == 0) break;
      const Side& resumed = pending_[--depth];
      side.slot = resumed.slot;
      u = v;
      v = resumed.site;
      outer = resumed.outer;
    }
    size_ = size;
  }

  /// Each dig makes one more triangle than it removes. This gives it room, at half-edge `slot`.
  void provide(Index slot) { rim_[size_ - 1].slot = slot; }

  /// Joins `site` to the rim, whose last edge ends at `last`.
  [[nodiscard]] Ends fill(MeshView mesh, Index site, Index last) const {
    Index u = rim_[0].site;
    for (std::size_t i = 0;;) {
      const Index slot = rim_[i].slot;
      mesh.origin[slot] = u;
      mesh.origin[slot + 2] = site;
      mesh.link(slot, rim_[i].outer);
      if (++i == size_) {
        mesh.origin[slot + 1] = last;
        return {rim_[0].slot + 2, slot + 1};
      }
      mesh.origin[slot + 1] = u = rim_[i].site;
      mesh.link(slot + 1, rim_[i].slot + 2);
    }
  }

  [[nodiscard]] std::size_t rim_size() const { return size_; }

 private:
  struct Side {
    Index site;
    Index outer;
    Index slot;
  };

  [[gnu::noinline]] void grow() {
    capacity_ = 2 * capacity_ + 64;
    rim_.resize(capacity_);
    pending_.resize(capacity_);
  }

  std::vector<Side> rim_;      // `site` is where the edge starts.
  std::vector<Side> pending_;  // `site` is where the edge ends.
  std::size_t size_ = 0;
  std::size_t capacity_ = 0;
};

}  // namespace vorolab::detail
