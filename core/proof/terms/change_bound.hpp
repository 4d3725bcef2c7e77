#pragma once

#include <vector>

#include "proof/terms/term_model.hpp"
#include "proof/terms/term_options.hpp"

namespace firefly::proof {

/// Bounds the moves, or the disruption, that the unplaced items still cost.
class ChangeBound {
 public:
  explicit ChangeBound(const TermModel& model);

  /// Sets the changes of `next` and of its candidates, and says whether they can stay within
  /// `next.changeLeft`. `unplaced` runs from the heaviest item to the lightest, `windows` are by
  /// item, and `end` is the last open term.
  bool examine(const std::vector<int>& unplaced, const std::vector<Window>& windows, int end,
               TermOptions& next);

 private:
  static constexpr int kNoHome = -1;

  /// Of the items for which this term is cheaper than any other.
  struct Home {
    int load = 0;
    int leastToLeave = kUnlimited;
    int leaving = 0;  ///< How many must, for the rest to fit.
    int excess = 0;
  };

  int findHomes(const std::vector<int>& unplaced, const std::vector<Window>& windows);
  [[nodiscard]] int arrivalsNeeded(const std::vector<int>& unplaced, Window open) const;

  const TermModel& model_;
  std::vector<Home> homes_;    ///< By term.
  std::vector<int> homeOf_;    ///< By item.
  std::vector<int> cheapest_;  ///< By item.
};

}  // namespace firefly::proof
