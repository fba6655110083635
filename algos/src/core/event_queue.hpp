// A priority queue with deletion, for the events of a sweep.
#pragma once

#include <cstddef>
#include <utility>
#include <vector>

#include <vorolab/algos/geometry.hpp>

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
    if (entry.id >= position_.size()) position_.resize(2 * std::size_t{entry.id} + 2, none);
    heap_.push_back(entry);
    rise(heap_.size() - 1, entry);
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
      if (child + 1 < heap_.size()) child += earlier_(heap_[child + 1], heap_[child]) ? 1 : 0;
      place(hole, heap_[child]);
      hole = child;
    }
    rise(hole, last);
  }

 private:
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
