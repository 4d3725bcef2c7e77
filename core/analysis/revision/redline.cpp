#include "analysis/revision/redline.hpp"

#include <algorithm>
#include <map>

#include "analysis/metrics.hpp"
#include "model/measures.hpp"
#include "model/renumber.hpp"

namespace firefly {
namespace {

/// One program as a degree of its own. For `kNoMatch` it has no courses.
Curriculum programAlone(Curriculum curriculum, int program) {
  const Program own = program == kNoMatch ? Program{} : curriculum.effectivePrograms()[program];
  if (curriculum.programs.size() > 1) curriculum.name = own.name;
  curriculum.limits = curriculum.limits.overriddenBy(own.limits);
  curriculum.programs.clear();
  curriculum = keepCourses(std::move(curriculum), own.courses, LeftOut::Met);
  std::erase_if(curriculum.electives, [](const ElectiveGroup& it) { return it.courses.empty(); });
  return curriculum;
}

/// The electives count as the plan takes them. Where it takes none, they count at their least.
Milli creditsOf(const Curriculum& curriculum) {
  const std::vector<bool> isOptional = curriculum.optionalCourses();
  const auto isTaken = [&](int index) {
    const Course& course = curriculum.courses[index];
    return !isOptional[index] || course.currentTerm || course.completed;
  };
  Milli total = 0;
  for (int course = 0; course < isOptional.size(); ++course) {
    if (isTaken(course)) total += curriculum.courses[course].credits;
  }
  for (const ElectiveGroup& group : curriculum.electives) {
    if (std::any_of(group.courses.begin(), group.courses.end(), isTaken)) continue;
    std::multimap<Milli, int> bySize;
    for (const int course : group.courses)
      bySize.emplace(curriculum.courses[course].credits, course);
    int wanted = group.count.value_or(0);
    for (const auto& [credits, course] : bySize) total += wanted-- > 0 ? credits : 0;
    total += group.credits.value_or(0);
  }
  return total;
}

DegreeFigures figuresOf(const Curriculum& curriculum, const Goal& goal) {
  DegreeFigures figures{creditsOf(curriculum), 0, std::vector<double>(curriculum.terms)};
  if (curriculum.courses.empty()) return figures;
  figures.complexity = measureStructure(curriculum).complexity;
  const Measures measures = measurePlan(curriculum, planInUse(curriculum), goal);
  for (const ProgramMeasures& program : measures.programs) {
    for (int term = 0; term < curriculum.terms; ++term) {
      figures.loads[term] = std::max(figures.loads[term], program.terms[term].load);
    }
  }
  return figures;
}

}  // namespace

Redline redline(const Curriculum& original, const Curriculum& revision, Lineage lineage,
                std::optional<int> program, const Goal& goal) {
  if (program) {
    const Curriculum before = programAlone(original, matchProgram(original, revision, *program));
    return redline(before, programAlone(revision, *program), lineage, std::nullopt, goal);
  }
  return {difference(original, revision, lineage), figuresOf(original, goal),
          figuresOf(revision, goal)};
}

}  // namespace firefly
