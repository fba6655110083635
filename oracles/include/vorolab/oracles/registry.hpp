#pragma once

#include <deque>
#include <string_view>

#include <vorolab/algos/catalog.hpp>
#include <vorolab/oracles/judge.hpp>

namespace vorolab {

/// A catalog that also holds the judge of each problem.
class Registry : public Catalog {
 public:
  using Catalog::add;
  explicit Registry(Catalog catalog);

  void add(Judge judge);

  /// The problem's own judge, or else that of the problem that it is solved as.
  [[nodiscard]] const Judge& judge(std::string_view problem_name) const;

 private:
  std::deque<Judge> judges_;
};

/// Our algorithms, the peers and the judges. Add your own entries before running a command.
Registry& registry();

}  // namespace vorolab
