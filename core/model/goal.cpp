#include "model/goal.hpp"

#include <algorithm>

#include "model/calendar.hpp"

namespace firefly {

MeanLoad Goal::meanLoadOf(const Curriculum& curriculum) const {
  if (meanLoad) return *meanLoad;
  // A curriculum with more load than this is refused when it is compiled.
  constexpr double kMostLoad = 1e18;
  const int multiple = curriculum.spanMultiple();
  const std::vector<Program> programs = curriculum.effectivePrograms();
  double total = 0;
  for (const Program& program : programs) {
    for (const int index : program.courses) {
      const Course& course = curriculum.courses[index];
      for (int part = 0; part < course.span && course.currentTerm && !course.completed; ++part) {
        if (curriculum.isLight(*course.currentTerm + part)) continue;
        total += static_cast<double>(loadOf(course)) * multiple / course.span;
      }
    }
  }
  return {static_cast<std::int64_t>(std::min(total, kMostLoad)),
          static_cast<std::int64_t>(programs.size()) * multiple * fullTermCount(curriculum)};
}

Objective Goal::objectiveFor(const Curriculum& curriculum) const {
  const Objective named = objective.value_or(
      curriculum.programs.size() > 1 ? Objective::Faculty : Objective::Recommended);
  const bool lacksMean = named == Objective::Recommended && meanLoadOf(curriculum).total == 0;
  return lacksMean ? Objective::Balanced : named;
}

}  // namespace firefly
