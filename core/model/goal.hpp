#pragma once

#include <optional>

#include "model/curriculum.hpp"

namespace firefly {

enum class Objective {
  Peak,      ///< The highest load of any term.
  Balanced,  ///< The peak, then the sum of squared loads, then how natural the plan is.
  Faculty,   ///< Weighted squared distance from each program's mean, plus undesired terms.
  Gentle,    ///< The peak, then disruption, then the sum of squared loads.
};

/// What a plan is judged by, whichever method finds it.
struct Goal {
  std::optional<Objective> objective;
  bool useDifficulty = false;   ///< Load is credits x difficulty; limits still count credits.
  std::optional<int> maxMoves;  ///< At most this many courses leave their `currentTerm`.
  std::optional<int> maxShift;  ///< No course is more than this many terms from its `currentTerm`.
  bool keepSeasons = false;     ///< Every course stays in the season of its `currentTerm`.

  /// In millionths of a credit.
  [[nodiscard]] std::int64_t loadOf(const Course& course) const {
    if (useDifficulty && course.workload) return *course.workload * kOne;
    return course.credits * (useDifficulty ? course.difficulty : kOne);
  }

  [[nodiscard]] Objective objectiveFor(const Curriculum& curriculum) const {
    return objective.value_or(curriculum.programs.size() > 1 ? Objective::Faculty
                                                             : Objective::Balanced);
  }
};

}  // namespace firefly
