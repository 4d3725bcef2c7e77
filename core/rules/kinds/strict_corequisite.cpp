#include "rules/kinds/kinds.hpp"
#include "rules/phrases.hpp"
#include "rules/rule.hpp"

namespace firefly {
namespace {

void list(const RuleSource& source, int course, std::vector<Rule>& rules) {
  for (const int partner : source.at(course).strictCorequisites) {
    rules.push_back({&kStrictCorequisiteRule, course, {{partner, true}}, 1});
  }
}

std::string check(const Rule& rule, const PlanView& plan) {
  const int partner = rule.others[0].course;
  if (plan.at(partner).completed || plan.first(partner) == plan.first(rule.course)) return "";
  return plan.placed(rule.course) + " must be in the same term as " + plan.placed(partner);
}

std::string state(const Rule& rule, const RuleSource& source) {
  return labelOf(source, rule) + " needs " + otherLabels(source, rule) + " in the same term";
}

void remove(const Rule& rule, Curriculum& curriculum, Goal& /*goal*/) {
  std::erase(curriculum.courses[rule.course].strictCorequisites, rule.others[0].course);
}

void ease(const Rule& rule, const RuleSource& source, Easer& easer) {
  easer.attemptLift("let " + labelOf(source, rule) + " and " + otherLabels(source, rule) +
                    " be in different terms");
}

}  // namespace

const RuleKind kStrictCorequisiteRule{.name = "strict-corequisite",
                                      .mutual = true,
                                      .list = list,
                                      .check = check,
                                      .state = state,
                                      .remove = remove,
                                      .ease = ease};

}  // namespace firefly
