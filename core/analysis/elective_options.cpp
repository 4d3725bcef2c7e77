#include "analysis/elective_options.hpp"

#include <algorithm>

#include "rules/rule.hpp"

namespace firefly {
namespace {

/// Each costs a check of the whole plan.
constexpr int kMostOptions = 200;

/// By elective, the electives that start together with it, such as its lab.
std::vector<std::vector<int>> tiesOf(const Curriculum& curriculum) {
  const std::vector<bool> optional = curriculum.optionalCourses();
  std::vector<std::vector<int>> ties(optional.size());
  for (int course = 0; course < optional.size(); ++course) {
    if (!optional[course]) continue;
    for (const Rule& rule : rulesOf(curriculum, {}, course)) {
      if (!rule.kind->mutual || rule.needed == 0 || !optional[rule.others[0].course]) continue;
      ties[course].push_back(rule.others[0].course);
    }
  }
  return ties;
}

/// The plan without the course, without what was tied to it, and without what it brought along.
Plan planWithout(const Curriculum& curriculum, Plan plan, int course,
                 const std::vector<std::vector<int>>& ties) {
  plan[course] = kNoTerm;
  for (const int partner : ties[course]) plan[partner] = kNoTerm;
  for (int other = 0; other < curriculum.courses.size(); ++other) {
    if (std::count(ties[other].begin(), ties[other].end(), course) > 0) plan[other] = kNoTerm;
  }
  return plan;
}

std::vector<int> leftOutOptions(const Curriculum& curriculum, const Plan& plan, int course) {
  std::vector<int> options;
  std::vector<bool> seen(plan.size());
  for (const ElectiveGroup& group : curriculum.electives) {
    if (std::count(group.courses.begin(), group.courses.end(), course) == 0) continue;
    for (const int other : group.courses) {
      const Course& option = curriculum.courses[other];
      if (plan[other] != kNoTerm || option.completed || option.chosen == false || seen[other])
        continue;
      seen[other] = true;
      if (options.size() < kMostOptions) options.push_back(other);
    }
  }
  return options;
}

}  // namespace

std::vector<ElectiveOption> otherOptions(const Curriculum& curriculum, const Plan& plan, int course,
                                         const Goal& goal) {
  const std::vector<int> others = leftOutOptions(curriculum, plan, course);
  if (plan[course] == kNoTerm || others.empty()) return {};
  const std::vector<std::vector<int>> ties = tiesOf(curriculum);
  const Plan emptied = planWithout(curriculum, plan, course, ties);
  // Whoever asks for another option no longer insists on this one.
  Curriculum open = curriculum;
  open.courses[course].chosen.reset();
  const std::vector<Violation> before = checkPlan(open, plan, goal);
  std::vector<ElectiveOption> options;
  for (const int other : others) {
    ElectiveOption& option = options.emplace_back(ElectiveOption{other, emptied});
    option.plan[other] = plan[course];
    for (const int partner : ties[other]) {
      if (!curriculum.courses[partner].completed) option.plan[partner] = plan[course];
    }
    for (const Violation& violation : checkPlan(open, option.plan, goal)) {
      if (isNew(violation, before)) option.reasons.push_back(violation.text);
    }
  }
  return options;
}

}  // namespace firefly
