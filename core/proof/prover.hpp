#pragma once

#include <memory>

#include "proof/exact_search.hpp"
#include "proof/level.hpp"
#include "proof/presolve.hpp"

namespace firefly::proof {

class Portfolio;

/// Closes the gap at one level, for one program, by asking "is there a plan this good?" of exact
/// searches. Below the peak it needs a plan, and keeps to those that are no worse on the levels
/// above.
class Prover {
 public:
  Prover(const Problem& problem, Level level);
  Prover(const Prover&) = delete;
  Prover& operator=(const Prover&) = delete;
  ~Prover();

  /// Works for about `budget`, raising the bound or improving the plan where it can. It does
  /// nothing if the problem is too large for every search.
  void advance(Work budget, Progress& progress);

 private:
  [[nodiscard]] Target levelsAbove(const Score& score) const;
  [[nodiscard]] Target targetAt(Cost limit) const;
  [[nodiscard]] Cost nextLimit(const Progress& progress);
  void followProgress(const Progress& progress);
  void foldTables(const Score& score);
  void lengthenStride();
  void ask(Progress& progress);
  void refute(Progress& progress);

  const Problem& problem_;
  Level level_;
  int ceiling_;
  Target above_{-1};
  Cost lowerBound_ = 0;  ///< Proved, under `above_`.
  Cost limit_ = 0;       ///< The value in question.
  Cost undecided_ = 0;   ///< Values below this are refuted, or have outlasted `patience_`.
  Cost stride_ = 0;      ///< How far above those the next peak in question lies.
  Work patience_;
  std::optional<Problem> folded_;  ///< With two levels in its table of disruption.
  Cost offset_ = 0;                ///< What the higher of them adds to a limit on the lower.
  std::optional<Ranges> ranges_;
  std::unique_ptr<Portfolio> portfolio_;
};

}  // namespace firefly::proof
