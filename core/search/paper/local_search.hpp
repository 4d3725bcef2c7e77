#pragma once

#include <vector>

#include "search/paper/partial_plan.hpp"

namespace firefly::paper {

/// One trial of the local search: two units that swap their terms.
struct Exchange {
  enum class Outcome { SameTerm, Invalid, NoBetter, Kept };

  int first;
  int second;
  Outcome outcome = Outcome::SameTerm;
  Obstacle obstacle = Obstacle::None;  ///< What made it `Invalid`.
  Cost cost = kNoCost;                 ///< With the exchange made, if that is valid.

  [[nodiscard]] bool evaluated() const { return cost != kNoCost; }
};

/// The paper's local search: one pass that exchanges the terms of courses m and m + 1, in the
/// order of the curriculum, and keeps each exchange that is valid and lowers the cost.
class LocalSearch {
 public:
  LocalSearch(const Problem& problem, const Assignment& start);

  [[nodiscard]] bool finished() const { return next_ >= order_.size(); }
  Exchange tryNext();

  [[nodiscard]] const Assignment& assignment() const { return partial_.assignment(); }
  [[nodiscard]] Cost cost() const { return cost_; }

 private:
  /// Gives both units the new terms, whatever that breaks, and returns the first obstacle.
  Obstacle assign(int first, int firstTerm, int second, int secondTerm);

  const Problem& problem_;
  std::vector<int> order_;
  std::size_t next_ = 1;
  PartialPlan partial_;
  Cost cost_;
};

/// The units, in the order in which the curriculum lists their first courses.
[[nodiscard]] std::vector<int> listedOrder(const Problem& problem);

}  // namespace firefly::paper
