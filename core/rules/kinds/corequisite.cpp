#include "rules/kinds/kinds.hpp"
#include "rules/phrases.hpp"
#include "rules/rule.hpp"

namespace firefly {
namespace {

void list(const RuleSource& source, int course, std::vector<Rule>& rules) {
  for (const AnyOf& options : source.at(course).corequisites) {
    rules.push_back({&kCorequisiteRule, course, asOptions(options, true), 1});
  }
}

std::string check(const Rule& rule, const PlanView& plan) {
  return plan.meetsNeed(rule) ? "" : plan.needText(rule) + " in the same term or earlier";
}

std::string state(const Rule& rule, const RuleSource& source) {
  return labelOf(source, rule) + " needs " + otherLabels(source, rule) +
         " in the same term or earlier";
}

void remove(const Rule& rule, Curriculum& curriculum, Goal& /*goal*/) {
  std::erase(curriculum.courses[rule.course].corequisites, rule.otherCourses());
}

void ease(const Rule& rule, const RuleSource& source, Easer& easer) {
  easer.attemptLift("drop " + otherLabels(source, rule) + " as a corequisite of " +
                    labelOf(source, rule));
}

}  // namespace

const RuleKind kCorequisiteRule{.name = "corequisite",
                                .list = list,
                                .check = check,
                                .state = state,
                                .remove = remove,
                                .ease = ease};

}  // namespace firefly
