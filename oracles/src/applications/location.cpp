// A location is right if no row is strictly nearer, or farther.
#include <vorolab/algos/location.hpp>

#include <cmath>
#include <limits>
#include <utility>

#include "applications/box_tree.hpp"
#include "applications/judges.hpp"

namespace vorolab::detail::oracle {
namespace {

/// The boxes that `certify` may look at. A query against a ring of sites can take most of the tree.
constexpr std::size_t certify_budget = std::size_t{1} << 25;

Violation fault(std::string rule, std::size_t query, const std::string& text,
                std::vector<Index> sites = {}) {
  return {std::move(rule), "query " + std::to_string(query) + ' ' + text, std::move(sites)};
}

/// Whether the rounded numbers belong to the row that is named.
bool describes(const Location& location, Point query, const Segment& row) {
  const Wide distance = estimate_distance(query, row).value;
  const Wide tolerance = 0x1p-46L * (distance + magnitude(row)) + 0x1p-1070L;
  const auto agrees = [&](Wide value) { return std::abs(value - distance) <= tolerance; };
  const bool overflows = distance + tolerance > std::numeric_limits<double>::max();
  return (agrees(location.distance) || (overflows && std::isinf(location.distance))) &&
         agrees(estimate_distance(query, {location.closest, location.closest}).value) &&
         estimate_distance(location.closest, row).value <= tolerance;
}

class Search {
 public:
  Search(std::span<const Segment> rows, Wanted wanted)
      : rows_(rows), tree_(rows), wanted_(wanted) {}

  /// A row that beats `site` for this query, or `none`.
  Index better_than(Index site, Point query) {
    const Estimate claimed = estimate_distance(query, rows_[site]);
    const bool nearest = wanted_ == Wanted::nearest;
    Index better = none;
    const auto matters = [&](const Box& box) {
      ++boxes_;
      return better == none && (nearest ? least_distance({query, query}, box) < claimed.high()
                                        : greatest_distance(query, box) > claimed.low());
    };
    tree_.search(matters, [&](Index row) {
      if (rows_[row] == rows_[site]) return;
      const Estimate other = estimate_distance(query, rows_[row]);
      if (nearest ? other.low() > claimed.high() : other.high() < claimed.low()) return;
      const int order = cmp(shortest_bridge(query, rows_[row]).squared_length,
                            shortest_bridge(query, rows_[site]).squared_length);
      boxes_ += 64;  // About what the exact stage costs.
      if (nearest ? order < 0 : order > 0) better = row;
    });
    return better;
  }

  [[nodiscard]] std::size_t boxes() const { return boxes_; }

 private:
  std::span<const Segment> rows_;
  BoxTree tree_;
  Wanted wanted_;
  std::size_t boxes_ = 0;
};

Finding check(const Instance& instance, const Answer& answer, Wanted wanted, std::size_t budget) {
  const auto* locations = std::any_cast<std::vector<Location>>(&answer);
  const std::vector<Point>& queries = instance.queries;
  if (locations == nullptr || locations->size() != queries.size()) {
    return Violation{"one-each", "the answer does not hold one location for each query"};
  }
  std::vector<Segment> rows = instance.segments;
  for (const Point& point : instance.points) rows.push_back({point, point});

  for (std::size_t i = 0; i < queries.size(); ++i) {
    const Index site = (*locations)[i].site;
    if (rows.empty() && site == none) continue;
    if (site >= rows.size()) return fault("index-range", i, "is given a site that does not exist");
    if (!describes((*locations)[i], queries[i], rows[site])) {
      return fault("distance", i,
                   "is given a wrong distance or closest point for site " + std::to_string(site),
                   {site});
    }
  }
  if (rows.empty()) return {};

  Search search(rows, wanted);
  for (std::size_t i = 0; i < queries.size() && search.boxes() < budget; ++i) {
    const Index site = (*locations)[i].site;
    if (const Index better = search.better_than(site, queries[i]); better != none) {
      const bool nearest = wanted == Wanted::nearest;
      return fault(nearest ? "not-nearest" : "not-farthest", i,
                   (nearest ? "is nearer to site " : "is farther from site ") +
                       std::to_string(better) + (nearest ? " than to site " : " than from site ") +
                       std::to_string(site),
                   {site, better});
    }
  }
  return {};
}

}  // namespace

Judge location_judge(std::string problem, Wanted wanted) {
  const auto checker = [wanted](std::size_t budget) {
    return [wanted, budget](const Instance& instance, const Answer& answer) {
      return check(instance, answer, wanted, budget);
    };
  };
  return {.problem = std::move(problem),
          .certify = checker(certify_budget),
          .compare = checker(std::numeric_limits<std::size_t>::max())};
}

}  // namespace vorolab::detail::oracle
