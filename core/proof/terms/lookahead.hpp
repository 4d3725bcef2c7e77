#pragma once

#include <span>
#include <vector>

#include "proof/terms/term_model.hpp"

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

  /// Describes the items whose cheapest term is this one alone.
  struct Home {
    int load = 0;
    int leastToLeave = kUnlimited;
    int leaving = 0;  ///< How many of them must leave for the rest to fit.
    int excess = 0;
  };

  int findHomes(const std::vector<int>& unplaced, const std::vector<Window>& windows);

  const TermModel& model_;
  std::vector<Home> homes_;    ///< By term.
  std::vector<int> homeOf_;    ///< By item.
  std::vector<int> cheapest_;  ///< By item.
};

/// A plan of which the terms outside `open` are filled, in the problem's own units and terms.
struct FilledTerms {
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
  bool examine(const FilledTerms& plan, TermOptions& next);

 private:
  [[nodiscard]] bool blocksFit() const;
  void followTies();
  bool followLinks();
  [[nodiscard]] bool fitsWithAncestors(int item) const;
  bool followSideConstraints(const FilledTerms& plan);
  void tabulate(TermOptions& next);
  bool limitMeasure(Measure measure, TermOptions& next) const;
  bool limitSquares(Cost squaresLeft, TermOptions& next) const;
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
  ChangeBound changeBound_;
  std::vector<int> heaviestFirst_;  ///< All items, where change has a limit.
};

}  // namespace firefly::proof
