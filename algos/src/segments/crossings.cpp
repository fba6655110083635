// The sweep of Shamos and Hoey. It visits the endpoints in lexicographic order, which tilts the
// sweep line by an infinitesimal, so vertical segments need no case of their own.
#include "segments/crossings.hpp"

#include <algorithm>
#include <string>
#include <vector>

#include <vorolab/algos/error.hpp>

#include "core/balanced_sequence.hpp"
#include "core/kernel.hpp"
#include "core/memory.hpp"

namespace vorolab::detail {
namespace {

struct Event {
  enum class Kind : Index { end, point, start };
  Point at;
  Index row;
  Kind kind;
};

/// A segment that the sweep line meets, from its lesser end to its greater.
struct Active {
  Point from;
  Point to;
  Index row;
};

[[noreturn]] void refuse(const std::string& fault, Index first, Index second) {
  throw InputError(InputError::Cause::invalid, fault + "; sites may meet only in shared endpoints",
                   {first, second});
}

template <class C>
class CrossingSweep {
 public:
  CrossingSweep(std::span<const Segment> rows, C counter)
      : rows_(rows), kernel_{counter}, status_(counter), handles_(rows.size()) {}

  void run() {
    for (const Event& event : sorted_events()) {
      kernel_.counter.add(&Counts::steps);
      if (event.kind == Event::Kind::end) {
        leave(event.row);
      } else {
        enter(event);
      }
    }
  }

 private:
  [[nodiscard]] std::vector<Event> sorted_events() const {
    std::vector<Event> events;
    reserve_large(events, 2 * rows_.size());
    for (Index row = 0; row < rows_.size(); ++row) {
      const auto [low, high] = std::minmax(rows_[row].a, rows_[row].b, before);
      events.push_back({low, row, low == high ? Event::Kind::point : Event::Kind::start});
      if (low != high) events.push_back({high, row, Event::Kind::end});
    }
    std::sort(events.begin(), events.end(),
              counted(kernel_.counter, [](const Event& a, const Event& b) {
                if (a.at != b.at) return before(a.at, b.at);
                return a.kind != b.kind ? a.kind < b.kind : a.row < b.row;
              }));
    return events;
  }

  /// The end is known to be clear unless it lies inside a neighbour.
  void leave(Index row) {
    const Index handle = handles_[row];
    const Index below = status_.previous(handle);
    const Index above = status_.next(handle);
    const Point end = status_[handle].to;
    for (const Index beside : {below, above}) {
      if (beside != none && status_[beside].to != end) side(status_[beside], end, row);
    }
    status_.erase(handle);
    refuse_if_crossing(below, above);
  }

  /// The segments that end here have left, so any other that holds the point starts here too.
  void enter(const Event& event) {
    const Active entering{event.at, std::max(rows_[event.row].a, rows_[event.row].b, before),
                          event.row};
    Index below = none;
    const Index above = status_.first_where([&](Index handle) {
      const Active& other = status_[handle];
      const bool is_above = other.from == entering.from ? turn(other, entering) < 0
                                                        : side(other, entering.from, event.row) < 0;
      if (!is_above) below = handle;
      return is_above;
    });
    if (event.kind == Event::Kind::point) return;
    const Index handle = handles_[event.row] = status_.insert_after(below, entering);
    refuse_if_crossing(below, handle);
    refuse_if_crossing(handle, above);
  }

  /// The side of `segment` on which a point of `row` lies, where the sweep line meets both.
  int side(const Active& segment, const Point& point, Index row) const {
    const int sign = kernel_.orientation(segment.from, segment.to, point);
    if (sign != 0) return sign;
    const auto [a, b] = rows_[row];
    if (a == b) refuse("the point {0} lies inside {1}", row, segment.row);
    if (kernel_.orientation(segment.from, segment.to, a == point ? b : a) == 0) {
      refuse("{0} overlaps {1}", row, segment.row);
    }
    refuse("an endpoint of {0} lies inside {1}", row, segment.row);
  }

  /// The turn from one segment to another with the same start.
  [[nodiscard]] int turn(const Active& first, const Active& second) const {
    const int sign = kernel_.orientation(first.from, first.to, second.to);
    if (sign == 0) refuse("{0} overlaps {1}", second.row, first.row);
    return sign;
  }

  /// Finds proper crossings only: any other contact is at an endpoint, which has its own event.
  void refuse_if_crossing(Index below, Index above) const {
    if (below == none || above == none) return;
    const Active& s = status_[below];
    const Active& t = status_[above];
    if (s.to == t.to || s.from == t.from) return;
    // They cross if their order has changed by the time that the first of them ends.
    const bool crossed = before(s.to, t.to) ? kernel_.orientation(t.from, t.to, s.to) > 0
                                            : kernel_.orientation(s.from, s.to, t.to) < 0;
    if (crossed) refuse("{0} crosses {1}", std::max(s.row, t.row), std::min(s.row, t.row));
  }

  std::span<const Segment> rows_;
  Kernel<C> kernel_;
  BalancedSequence<Active, C> status_;  // From bottom to top.
  Buffer<Index> handles_;
};

}  // namespace

void refuse_crossings(std::span<const Segment> rows, const Options& options) {
  with_counter(options, [&](auto counter) { CrossingSweep(rows, counter).run(); });
}

}  // namespace vorolab::detail
