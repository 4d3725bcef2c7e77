#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "model/problem.hpp"
#include "search/paper/partial_plan.hpp"
#include "search/random.hpp"
#include "search/search.hpp"

namespace firefly::paper {

/// The terms that each unit can still take, given the chains of requisites through the units
/// fixed so far. Fixing a unit to an allowed term of its window leaves no other window empty.
class Windows {
 public:
  explicit Windows(const Problem& problem);

  [[nodiscard]] const Window& of(int unit) const { return windows_[unit]; }
  void fix(int unit, int term);
  /// Takes back the latest `fix` that still stands.
  void undo();

 private:
  struct Change {
    int unit;
    Window before;
  };

  void narrow(int unit, int earliest, int latest);

  const Problem& problem_;
  std::vector<Window> windows_;
  std::vector<Change> changes_;
  std::vector<std::size_t> firstChanges_;  ///< Where each `fix` starts in `changes_`.
};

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
  /// It is 1 for a term that already holds an even share, and more if this uses a limited move.
  [[nodiscard]] double fullness(int unit, int term, const PartialPlan& partial) const;

  const Problem& problem_;
  std::vector<int> timesStuck_;  ///< By unit.
  int failures_ = 0;             ///< Since the last success.
};

}  // namespace firefly::paper
