#pragma once

#include <optional>

#include "model/curriculum.hpp"

namespace firefly {

enum class Objective {
  Peak,      ///< The highest load of any term.
  Balanced,  ///< The peak, then the sum of squared loads, then how natural the plan is.
  Faculty,   ///< Weighted squared distance from each program's mean, plus undesired terms.
  Gentle,    ///< The peak, then disruption, then the sum of squared loads.
  /// Disruption + `kPriceOfMeanLoad` x peak / mean, then the peak, then the sum of squared loads.
  Recommended,
};

/// At a mean of 15, one credit off the peak is worth a disruption of 10: three short moves.
inline constexpr int kPriceOfMeanLoad = 150;

/// An exact mean, in millionths of a credit: `total / parts`.
struct MeanLoad {
  std::int64_t total = 0;
  std::int64_t parts = 1;

  [[nodiscard]] double inCredits() const {
    return static_cast<double>(total) / static_cast<double>(parts * kOne * kOne);
  }
};

/// What a plan is judged by, whichever method finds it.
struct Goal {
  std::optional<Objective> objective;
  bool useDifficulty = false;   ///< Load is credits x difficulty; limits still count credits.
  std::optional<int> maxMoves;  ///< At most this many courses leave their `currentTerm`.
  std::optional<int> maxShift;  ///< No course is more than this many terms from its `currentTerm`.
  bool keepSeasons = false;     ///< Every course stays in the season of its `currentTerm`.
  /// For a part of a curriculum, which is judged by the mean of the whole.
  std::optional<MeanLoad> meanLoad;

  /// In millionths of a credit.
  [[nodiscard]] std::int64_t loadOf(const Course& course) const {
    if (useDifficulty && course.workload) return *course.workload * kOne;
    return course.credits * (useDifficulty ? course.difficulty : kOne);
  }

  /// The load that the current plan has in a full term.
  [[nodiscard]] MeanLoad meanLoadOf(const Curriculum& curriculum) const;
  /// The default is `Faculty` for several programs and `Recommended` for one. `Recommended` weighs
  /// moves against a current plan, so without one it becomes `Balanced`.
  [[nodiscard]] Objective objectiveFor(const Curriculum& curriculum) const;
};

}  // namespace firefly
