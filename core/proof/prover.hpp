#pragma once

#include <memory>

#include "model/score.hpp"
#include "proof/bounds.hpp"
#include "proof/exact_search.hpp"
#include "proof/presolve.hpp"

namespace firefly::proof {

/// Whether nothing is left to gain at this level.
[[nodiscard]] inline bool settled(const Problem& problem, Level level, const Progress& progress) {
  if (progress.infeasible) return true;
  switch (level) {
    case Level::Squares:
      return progress.squaresProved || progress.score.squares == squaresBound(problem);
    case Level::Disruption:
      return progress.disruptionProved || progress.score.disruption <= progress.leastDisruption;
    case Level::Undesired:
      return progress.undesiredProved || progress.score.undesired == 0;
    case Level::TradeOff:
      return progress.costProved() && progress.disruptionProved;
    default:
      return progress.costProved();
  }
}

/// The claim that a level below the first is proved.
[[nodiscard]] inline bool& proofOf(Level level, Progress& progress) {
  if (level == Level::Squares) return progress.squaresProved;
  return level == Level::Undesired ? progress.undesiredProved : progress.disruptionProved;
}

class Portfolio;

/// Closes the gap between the bound and the best plan at one level, for one program. It repeatedly
/// asks exact searches whether a plan meets a target. On the levels below the peak it needs a known
/// plan, and considers only plans that are no worse on the higher levels.
class Prover {
 public:
  Prover(const Problem& problem, Level level);
  Prover(const Prover&) = delete;
  Prover& operator=(const Prover&) = delete;
  ~Prover();

  /// Works for about `budget`, raising the bound or improving the plan where it can. It does
  /// nothing if the problem is too large for every search.
  void advance(Work budget, Progress& progress);
  /// On a level below the peak, looks for better plans `within` these windows, for about `budget`.
  /// Says whether none is left there.
  bool improveWithin(const std::vector<Window>& within, Work budget, Progress& progress);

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
  bool hasCurrentTerms_;
  Target above_{-1};
  Cost lowerBound_ = 0;  ///< Proved, under `above_`.
  Cost limit_ = 0;       ///< The value of the current target.
  Cost undecided_ = 0;   ///< Values below this are refuted, or have outlasted `patience_`.
  Cost stride_ = 0;      ///< How far above those the next target peak lies.
  Work patience_;
  int round_ = 0;  ///< How often the targets have risen to the best plan, and begun again.
  std::optional<Problem> folded_;  ///< With two levels in its table of disruption.
  Cost offset_ = 0;                ///< What the higher of them adds to a limit on the lower.
  std::optional<Ranges> ranges_;
  std::unique_ptr<Portfolio> portfolio_;
};

}  // namespace firefly::proof
