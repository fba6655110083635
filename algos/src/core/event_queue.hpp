// A priority queue with deletion, for the events of a sweep.
#pragma once

#include <cstddef>
#include <utility>
#include <vector>

#include <vorolab/algos/geometry.hpp>

#include "core/memory.hpp"

namespace vorolab::detail {

/// A binary heap of entries, each with a distinct small `Index id` by which it can be erased.
/// Every operation is O(log n) calls of `Earlier`, which counts its own work.
template <class Entry, class Earlier>
class EventQueue {
 public:
  explicit EventQueue(Earlier earlier) : earlier_(std::move(earlier)) {}

  [[nodiscard]] bool empty() const { return heap_.empty(); }
  [[nodiscard]] const Entry& top() const { return heap_.front(); }

  void push(const Entry& entry) {
    if (entry.id >= position_.size()) {
      grow_large(position_, std::size_t{entry.id} + 1);
      position_.resize(std::size_t{entry.id} + 1, none);
    }
    grow_large(heap_, heap_.size() + 1);
    heap_.push_back(entry);
    rise(heap_.size() - 1, entry);
  }

  [[gnu::always_inline]] void prefetch(Index id) const {
    if (id < position_.size()) __builtin_prefetch(&position_[id]);
  }

  /// Does nothing if there is no such entry.
  void erase(Index id) {
    if (id >= position_.size() || position_[id] == none) return;
    std::size_t hole = std::exchange(position_[id], none);
    const Entry last = heap_.back();
    heap_.pop_back();
    if (hole == heap_.size()) return;
    // The last entry belongs near the bottom, so sinking the hole first saves comparisons.
    for (std::size_t child = 2 * hole + 1; child < heap_.size(); child = 2 * hole + 1) {
      prefetch_below(child);
      if (child + 1 < heap_.size()) child += earlier_(heap_[child + 1], heap_[child]) ? 1 : 0;
      place(hole, heap_[child]);
      hole = child;
    }
    rise(hole, last);
  }

 private:
  /// A heap that outgrows the caches would otherwise wait for each level in turn.
  [[gnu::always_inline]] void prefetch_below(std::size_t first_child) const {
    const std::size_t first = 4 * first_child + 3;
    if (first + 8 > heap_.size()) return;
    for (const std::size_t i : {0, 3, 5, 7}) __builtin_prefetch(&heap_[first + i]);
  }

  void place(std::size_t at, const Entry& entry) {
    heap_[at] = entry;
    position_[entry.id] = static_cast<Index>(at);
  }

  void rise(std::size_t hole, const Entry& entry) {
    for (; hole > 0 && earlier_(entry, heap_[(hole - 1) / 2]); hole = (hole - 1) / 2) {
      place(hole, heap_[(hole - 1) / 2]);
    }
    place(hole, entry);
  }

  Earlier earlier_;
  std::vector<Entry> heap_;
  std::vector<Index> position_;
};

}  // namespace vorolab::detail
