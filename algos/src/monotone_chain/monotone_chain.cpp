// Theorem 3.4 of Klein and Lingas: Algorithm 2 with the search supporting function of Lemma 3.3.
#include <vorolab/algos/monotone_chain.hpp>

#include <algorithm>
#include <utility>

#include "core/rounds.hpp"
#include "monotone_chain/algorithm2.hpp"
#include "monotone_chain/chain_diagram.hpp"

namespace vorolab {
namespace detail::chain {
namespace {

/// The diagram as Algorithm 2 sees it, which grows by whole pieces of the chain.
template <class C>
struct PieceByPiece {
  ChainDiagram<C>& diagram;
  std::span<const Piece> pieces;

  void start(std::span<const Index> few) {
    const auto [least, greatest] = std::minmax_element(few.begin(), few.end());
    const Piece first = pieces[*least];
    const Piece last = pieces[*greatest];
    diagram.start(first.first, last.last);
    add(first, first.first, last.last);
    if (few.size() > 1) add(last, first.last, last.last);
    for (const Index q : few) {
      if (q != *least && q != *greatest) insert(q, {*least, *greatest});
    }
  }

  void insert(Index q, Edge edge) { add(pieces[q], pieces[edge[0]].last, pieces[edge[1]].first); }

  /// Adds those of a piece's sites that its neighbours have not brought already, the interior last.
  void add(Piece piece, Index previous, Index next) {
    if (piece.first != previous && piece.first != next)
      diagram.insert_point(piece.first, previous, next);
    if (piece.first == piece.last) return;
    if (piece.last != next) diagram.insert_point(piece.last, piece.first, next);
    diagram.insert_interior(piece.first + 1);
  }
};

enum class Order { rounds, textbook, printed };

/// The endpoints go in first, as a chain of their own, and then each interior between its ends.
template <class C>
void insert_in_rounds(const Chain& chain, ChainDiagram<C>& diagram, Random random, C counter) {
  std::vector<Piece> points;
  reserve_large(points, 2 * chain.pieces.size());
  for (Index site = 0; site < chain.sites.size(); ++site) {
    if (chain.heading[site] == 0) points.push_back({site, site});
  }
  const auto n = static_cast<Index>(points.size());
  PieceByPiece<C> by_point{diagram, points};
  const std::uint64_t point_seed = random();
  const std::uint64_t interior_seed = random();
  algorithm_2(rounds_order(n, point_seed).order, ChainNeighbours(n), by_point, random, counter);
  for (const Index q : rounds_order(static_cast<Index>(chain.pieces.size()), interior_seed).order) {
    const auto [first, last] = chain.pieces[q];
    if (first != last) diagram.insert_interior(first + 1);
  }
  counter.add(&Counts::steps, chain.sites.size() + 3 * (n + chain.pieces.size()));
}

template <class C>
void build(const Chain& chain, Order order, Random random, SegmentDual& dual, C counter) {
  ChainDiagram diagram(chain, counter);
  if (order == Order::rounds) {
    insert_in_rounds(chain, diagram, random, counter);
  } else {
    const auto n = static_cast<Index>(chain.pieces.size());
    PieceByPiece<C> by_row{diagram, chain.pieces};
    std::vector<Index> shuffled = shuffled_order(n, random()).order;
    counter.add(&Counts::steps, 2 * n);
    if (order == Order::textbook) {
      algorithm_2(std::move(shuffled), ChainNeighbours(n), by_row, random, counter);
    } else {
      algorithm_2_as_printed(std::move(shuffled), ChainNeighbours(n), by_row, random, counter);
    }
  }
  diagram.release(dual);
}

SegmentDiagram solve(std::span<const Segment> rows, const Options& options, Order order) {
  SegmentDual dual;
  {
    Chain chain = read_chain(rows);
    with_counter(options, [&](auto counter) {
      counter.add(&Counts::steps, 3 * rows.size());
      if (chain.sites.size() > 1) build(chain, order, Random(options.seed), dual, counter);
    });
    dual.row_count = rows.size();
    dual.sites = std::move(chain.sites);
    dual.duplicates = std::move(chain.duplicates);
  }
  return finish(std::move(dual), options);
}

}  // namespace
}  // namespace detail::chain

SegmentDiagram monotone_chain(std::span<const Segment> chain, const Options& options) {
  return detail::chain::solve(chain, options, detail::chain::Order::rounds);
}

SegmentDiagram monotone_chain_textbook(std::span<const Segment> chain, const Options& options) {
  return detail::chain::solve(chain, options, detail::chain::Order::textbook);
}

SegmentDiagram monotone_chain_printed(std::span<const Segment> chain, const Options& options) {
  return detail::chain::solve(chain, options, detail::chain::Order::printed);
}

}  // namespace vorolab
