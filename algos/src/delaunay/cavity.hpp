// The insertion step that Chew's algorithm and the incremental algorithm share: take out the
// triangles whose circles hold the new site, and join the site to the rim of the hole.
#pragma once

#include <cstddef>
#include <vector>

#include "delaunay/conflicts.hpp"

namespace vorolab::detail {

/// The triangles in conflict with a site form a tree, so a depth-first search finds them with no
/// marks and meets the rim in order. Digging only reads the mesh, and can be abandoned.
class Cavity {
 public:
  /// The first and last spokes of a fan, which its caller links.
  struct Ends {
    Index from_site;
    Index to_site;
  };

  Cavity() { grow(); }

  /// Starts a cavity of up to three digs.
  void clear() {
    size_ = 0;
    used_ = 3;
  }

  /// Digs beyond the edge from u to v, which has the site on its left. `outer` runs the other way,
  /// and w is what `conflicts` finds behind it. Returns false on meeting a vertex outside `owns`.
  template <class Conflicts, class Owns>
  [[gnu::always_inline]] bool dig(const Conflicts& conflicts, Owns owns, Index u, Index v,
                                  Index outer, Index w) {
    Side* side = rim_.data() + size_;
    Pending* top = pending_.data();
    while (true) {
      while (w != none) {
        if (!owns(w)) return false;
        if (++used_ > capacity_) [[unlikely]] {
          const auto size = side - rim_.data();
          const auto depth = top - pending_.data();
          grow();
          side = rim_.data() + size;
          top = pending_.data() + depth;
        }
        const Index left = conflicts.mesh.twin[on_from(outer)];
        const Index right = conflicts.mesh.twin[back_from(outer)];
        const auto found = conflicts.behind(u, w, v, left, right);
        *top++ = {v, right, outer - outer % 3, found[1]};
        v = w;
        outer = left;
        w = found[0];
      }
      side->start = u;
      side->outer = outer;
      if (top == pending_.data()) break;
      --top;
      side++->slot = top->slot;
      u = v;
      v = top->end;
      outer = top->outer;
      w = top->behind;
    }
    size_ = side + 1 - rim_.data();
    return true;
  }

  /// Each dig makes one more triangle than it removes. This gives it room, at half-edge `slot`.
  void provide(Index slot) { rim_[size_ - 1].slot = slot; }

  /// Joins `site` to the rim, whose last edge ends at `last`.
  [[nodiscard]] Ends fill(MeshView mesh, Index site, Index last) const {
    Index u = rim_[0].start;
    for (std::size_t i = 0;;) {
      const Index slot = rim_[i].slot;
      mesh.origin[slot] = u;
      mesh.origin[slot + 2] = site;
      mesh.link(slot, rim_[i].outer);
      if (++i == size_) {
        mesh.origin[slot + 1] = last;
        return {rim_[0].slot + 2, slot + 1};
      }
      mesh.origin[slot + 1] = u = rim_[i].start;
      mesh.link(slot + 1, rim_[i].slot + 2);
    }
  }

  [[nodiscard]] std::size_t rim_size() const { return size_; }

 private:
  struct Side {
    Index start;
    Index outer;
    Index slot;
  };

  struct Pending {
    Index end;
    Index outer;
    Index slot;
    Index behind;
  };

  [[gnu::noinline]] void grow() {
    capacity_ = 2 * capacity_ + 64;
    rim_.resize(capacity_);
    pending_.resize(capacity_);
  }

  std::vector<Side> rim_;
  std::vector<Pending> pending_;
  std::size_t size_ = 0;
  std::size_t used_ = 0;
  std::size_t capacity_ = 0;
};

}  // namespace vorolab::detail
