#pragma once

#include <span>
#include <vector>

#include "proof/terms/change_bound.hpp"
#include "proof/terms/remainders.hpp"
#include "proof/terms/running_totals.hpp"

namespace firefly::proof {

/// A plan of which the terms outside `open` are filled, in the problem's own units and terms.
struct PartialPlan {
  std::span<const Word> placed;
  const Assignment& terms;  ///< Of the placed units. Only side constraints read it.
  Cost squaresLeft;         ///< The most that the open terms may add; kNoCost for any amount.
  int changeLeft;
  Window open;
};

/// Works out what may go into the first open term of a partial plan, as its model counts terms.
class Lookahead {
 public:
  explicit Lookahead(const TermModel& model);

  /// Sets `next`, and says whether the partial plan may still be completed.
  bool examine(const PartialPlan& plan, TermOptions& next);

 private:
  [[nodiscard]] bool blocksFit() const;
  bool followLinks();
  [[nodiscard]] bool fitsWithAncestors(int item) const;
  bool followSideConstraints(const PartialPlan& plan);
  void tabulate(TermOptions& next);
  bool limitMeasure(Measure measure, TermOptions& next) const;
  bool limitSquares(Cost squaresLeft, TermOptions& next);
  bool limitChange(TermOptions& next);
  void setLeeways(TermOptions& next);

  const TermModel& model_;
  int term_ = 0;
  int end_ = 0;  ///< The last open term.
  std::vector<int> unplaced_;
  BitRows unplacedSet_;
  std::vector<Window> windows_;      ///< By item.
  std::vector<Window> unitWindows_;  ///< As side constraints take them.
  Assignment scratch_;
  // By term, of the unplaced items.
  std::vector<Amounts> releasedAt_;
  std::vector<Amounts> dueAt_;
  std::vector<int> blockedLoadDueAt_;
  std::vector<int> leeway_;
  RunningTotals totals_;
  Remainders remainders_;
  ChangeBound changeBound_;
  std::vector<int> heaviestFirst_;  ///< All items, where change has a limit.
};

}  // namespace firefly::proof
