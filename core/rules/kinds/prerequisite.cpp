#include "rules/kinds/kinds.hpp"
#include "rules/phrases.hpp"
#include "rules/rule.hpp"

namespace firefly {
namespace {

void list(const RuleSource& source, int course, std::vector<Rule>& rules) {
  for (const AnyOf& options : source.at(course).prerequisites) {
    rules.push_back({&kPrerequisiteRule, course, asOptions(options, false), 1});
  }
}

std::string check(const Rule& rule, const PlanView& plan) {
  if (plan.meetsNeed(rule)) return {};
  return plan.needText(rule) + " in an earlier term";
}

std::string state(const Rule& rule, const RuleSource& source) {
  return labelOf(source, rule) + " needs " + otherLabels(source, rule) + " in an earlier term";
}

void remove(const Rule& rule, Curriculum& curriculum, Goal& /*goal*/) {
  std::erase(curriculum.courses[rule.course].prerequisites, rule.otherCourses());
}

void ease(const Rule& rule, const RuleSource& source, Easer& easer) {
  const std::string course = labelOf(source, rule);
  const std::string needed = otherLabels(source, rule);
  const auto allowAlongside = [rule](Curriculum& curriculum, Goal& goal) {
    remove(rule, curriculum, goal);
    curriculum.courses[rule.course].corequisites.push_back(rule.otherCourses());
  };
  if (easer.attempt({"let " + course + " be in the same term as " + needed, allowAlongside}))
    return;
  easer.attemptLift("drop " + needed + " as a prerequisite of " + course);
}

}  // namespace

const RuleKind kPrerequisiteRule{.name = "prerequisite",
                                 .list = list,
                                 .check = check,
                                 .state = state,
                                 .remove = remove,
                                 .ease = ease};

}  // namespace firefly
