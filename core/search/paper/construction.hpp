#pragma once

#include <optional>
#include <vector>

#include "search/paper/partial_plan.hpp"
#include "search/paper/windows.hpp"
#include "search/random.hpp"
#include "search/search.hpp"

namespace firefly::paper {

/// Builds random valid plans for the swarm to start from, by backtracking with restarts.
class Construction {
 public:
  explicit Construction(const Problem& problem);

  /// One bounded try. After a failure, the units that got stuck go first in the next.
  [[nodiscard]] std::optional<Assignment> attempt(Random& random, Work& work);

 private:
  [[nodiscard]] std::vector<int> unitOrder(Random& random) const;
  /// The terms that the unit can take now, the one to try first at the back.
  [[nodiscard]] std::vector<int> openTerms(int unit, const PartialPlan& partial,
                                           const Windows& windows, double greed,
                                           Random& random) const;
  /// 1 for a term that holds its even share already, and more where it spends a limited move.
  [[nodiscard]] double fullness(int unit, int term, const PartialPlan& partial) const;

  const Problem& problem_;
  std::vector<int> timesStuck_;  ///< By unit.
  int failures_ = 0;             ///< Since the last success.
};

}  // namespace firefly::paper
