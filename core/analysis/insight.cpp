#include "analysis/insight.hpp"

#include <algorithm>

#include "analysis/chains.hpp"
#include "analysis/requisite_graph.hpp"
#include "model/contains.hpp"
#include "model/measures.hpp"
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

/// The plan without the course and without the electives that are tied to it in either direction.
Plan planWithout(const Curriculum& curriculum, Plan plan, int course,
                 const std::vector<std::vector<int>>& ties) {
  plan[course] = kNoTerm;
  for (const int partner : ties[course]) plan[partner] = kNoTerm;
  for (int other = 0; other < curriculum.courses.size(); ++other) {
    if (contains(ties[other], course)) plan[other] = kNoTerm;
  }
  return plan;
}

std::vector<int> leftOutOptions(const Curriculum& curriculum, const Plan& plan, int course) {
  std::vector<int> options;
  std::vector<bool> seen(plan.size());
  for (const ElectiveGroup& group : curriculum.electives) {
    if (!contains(group.courses, course)) continue;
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

/// What else could fill the place of a planned elective: the options of its groups that the plan
/// leaves out and nobody has ruled out. Empty for any other course.
std::vector<ElectiveOption> otherOptions(const Curriculum& curriculum, const Plan& plan, int course,
                                         const Goal& goal) {
  const std::vector<int> others = leftOutOptions(curriculum, plan, course);
  if (plan[course] == kNoTerm || others.empty()) return {};
  const std::vector<std::vector<int>> ties = tiesOf(curriculum);
  const Plan emptied = planWithout(curriculum, plan, course, ties);
  // Asking for another option withdraws the choice of this one.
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

std::vector<int> reachedFrom(const std::vector<std::vector<Arc>>& leaving, int start) {
  std::vector<char> seen(leaving.size());
  std::vector<int> reached{start};
  seen[start] = 1;
  for (int next = 0; next < reached.size(); ++next) {
    for (const Arc& arc : leaving[reached[next]]) {
      if (seen[arc.to] == 0) reached.push_back(arc.to);
      seen[arc.to] = 1;
    }
  }
  reached.erase(reached.begin());
  return reached;
}

/// Whether moving `course` from one term to another has a part in the violation.
bool isBlamed(const Violation& violation, const Curriculum& curriculum, int course, int from,
              int to) {
  if (violation.rule == "max-moves") return curriculum.courses[course].movesTo(to);
  if (violation.program < 0) return contains(violation.courses, course);
  const std::vector<Program>& programs = curriculum.programs;
  if (!programs.empty() && !contains(programs[violation.program].courses, course)) return false;
  const auto runsIn = [&](int first) {
    return first != kNoTerm && violation.term >= first &&
           violation.term < first + curriculum.courses[course].span;
  };
  return violation.rule.starts_with("max-") ? runsIn(to) : runsIn(from) && !runsIn(to);
}

MoveOutcome placementIn(const Curriculum& curriculum, Plan plan, int course, int term,
                        const Goal& goal, const std::vector<Violation>& before) {
  const int from = plan[course];
  plan[course] = term;
  MoveOutcome placement{term};
  for (const Violation& violation : checkPlan(curriculum, plan, goal)) {
    if (isBlamed(violation, curriculum, course, from, term) || isNew(violation, before)) {
      placement.reasons.push_back(violation.text);
    }
  }
  for (const ProgramMeasures& program : measurePlan(curriculum, plan, goal).programs) {
    placement.loads.push_back(program.terms[term - 1].load);
  }
  return placement;
}

WindowEnd windowEnd(const Curriculum& curriculum, int course, Chains::From end, const Goal& goal) {
  if (curriculum.courses[course].completed) return {kNoTerm, "It is already completed."};
  const Chains chains(curriculum, end, goal);
  return {chains.term(course), chains.reason(course)};
}

}  // namespace

bool isNew(const Violation& violation, const std::vector<Violation>& before) {
  return std::none_of(before.begin(), before.end(), [&](const Violation& old) {
    return old.term == violation.term && old.program == violation.program &&
           old.courses == violation.courses && old.rule == violation.rule;
  });
}

CourseInsight inspectCourse(const Curriculum& curriculum, const Plan& plan, int course,
                            const Goal& goal) {
  const std::vector<Arc> arcs = listedArcs(curriculum);
  CourseInsight insight{{},
                        reachedFrom(arcsByStart(curriculum, reversed(arcs)), course),
                        reachedFrom(arcsByStart(curriculum, arcs), course),
                        windowEnd(curriculum, course, Chains::From::Start, goal),
                        windowEnd(curriculum, course, Chains::From::End, goal)};
  insight.options = otherOptions(curriculum, plan, course, goal);
  const std::vector<Violation> before = checkPlan(curriculum, plan, goal);
  for (int term = 1; term <= curriculum.terms; ++term) {
    insight.placements.push_back(placementIn(curriculum, plan, course, term, goal, before));
  }
  return insight;
}

}  // namespace firefly
