#include "rules/electives.hpp"

#include "model/renumber.hpp"
#include "rules/rule.hpp"

namespace firefly {

std::optional<Curriculum> takeOnly(const Curriculum& curriculum, std::vector<bool> taken) {
  const std::vector<bool> optional = curriculum.optionalCourses();
  std::vector<int> kept;
  Plan plan(taken.size(), kNoTerm);
  for (int course = 0; course < taken.size(); ++course) {
    taken[course] = taken[course] || !optional[course] || curriculum.courses[course].completed;
    if (!taken[course]) continue;
    kept.push_back(course);
    plan[course] = 1;
  }
  const Goal goal;
  const PlanView view({curriculum, goal}, plan);
  for (int course = 0; course < taken.size(); ++course) {
    for (const Rule& rule : rulesOf(curriculum, goal, course)) {
      if (rule.kind->timeless && !rule.kind->check(rule, view).empty()) return std::nullopt;
      int available = 0;
      for (const Option& option : rule.others) available += taken[option.course] ? 1 : 0;
      if (taken[course] && available < rule.needed) return std::nullopt;
    }
  }
  Curriculum plain = withoutWaived(curriculum);
  plain.electives.clear();
  return keepCourses(std::move(plain), kept, LeftOut::NotTaken);
}

std::vector<int> unneededElectives(const Curriculum& curriculum, const Plan& plan,
                                   const Goal& goal) {
  const std::vector<bool> optional = curriculum.optionalCourses();
  std::vector<int> unneeded;
  Plan fewer = plan;
  for (int course = 0; course < plan.size(); ++course) {
    if (!optional[course] || plan[course] == kNoTerm || curriculum.courses[course].completed)
      continue;
    fewer[course] = kNoTerm;
    if (checkPlan(curriculum, fewer, goal).empty()) unneeded.push_back(course);
    fewer[course] = plan[course];
  }
  return unneeded;
}

}  // namespace firefly
