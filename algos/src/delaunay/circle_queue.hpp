// The circle events of Fortune's sweep, in exact order.
#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

#include "core/event_queue.hpp"
#include "delaunay/sweep_predicates.hpp"

namespace vorolab::detail {

/// Holds at most one event for each arc. Simultaneous events come in the order of their greatest
/// sites, which cuts a ring of cocircular sites just as in_circle_perturbed does.
template <class C>
class CircleQueue {
 public:
  explicit CircleQueue(C counter) : counter_(counter), heap_(Earlier{this}) {}
  CircleQueue(const CircleQueue&) = delete;
  CircleQueue& operator=(const CircleQueue&) = delete;
  ~CircleQueue() = default;

  /// The sites lie in one array, in lexicographic order.
  void push(Index arc, const Point& a, const Point& b, const Point& c) {
    counter_.add(&Counts::other_predicates);
    if (arc >= records_.size()) records_.resize(2 * std::size_t{arc} + 2);
    const CircleEvent event = circle_event(a, b, c);
    records_[arc] = {event, std::max({&a, &b, &c}), ++pushed_};
    const double moment = a.x + event.offset;
    heap_.push({moment, event.error + 2 * unit_roundoff * std::abs(moment), arc});
  }

  void erase(Index arc) { heap_.erase(arc); }
  [[nodiscard]] bool empty() const { return heap_.empty(); }
  /// The arc that vanishes first.
  [[nodiscard]] Index top() const { return heap_.top().id; }

  /// Whether an event happens at or before x.
  [[nodiscard]] bool due_by(double x) const {
    if (empty()) return false;
    counter_.add(&Counts::comparisons);
    const Triage triage{heap_.top().moment - x, heap_.top().error};
    if (triage.decided()) return triage.value < 0;
    const CircleEvent& event = records_[top()].event;
    if (const int sign = triage_moment(event, x)) return sign < 0;
    counter_.add(&Counts::exact);
    return compare_moment_exact(event, x) <= 0;
  }

 private:
  struct Entry {
    double moment;
    double error;
    Index id;
  };

  struct Record {
    CircleEvent event;
    const Point* greatest;
    /// Equal only for events known to be simultaneous, which spares proving a tie again.
    std::uint64_t moment_name;
  };

  struct Earlier {
    CircleQueue* queue;
    bool operator()(const Entry& a, const Entry& b) const {
      queue->counter_.add(&Counts::comparisons);
      const Triage triage{a.moment - b.moment, a.error + b.error};
      if (triage.decided()) [[likely]] {
        return a.moment < b.moment;
      }
      return queue->earlier(queue->records_[a.id], queue->records_[b.id]);
    }
  };

  [[gnu::noinline]] bool earlier(Record& a, Record& b) {
    if (a.moment_name != b.moment_name) {
      int sign = triage_moment(a.event, b.event.a->x, b.event.offset, b.event.error);
      if (sign == 0) {
        counter_.add(&Counts::exact);
        sign = compare_moments_exact(a.event, b.event);
      }
      if (sign != 0) return sign < 0;
      a.moment_name = b.moment_name = std::min(a.moment_name, b.moment_name);
    }
    return a.greatest < b.greatest;
  }

  [[no_unique_address]] C counter_;
  std::vector<Record> records_;
  std::uint64_t pushed_ = 0;
  EventQueue<Entry, Earlier> heap_;
};

}  // namespace vorolab::detail
