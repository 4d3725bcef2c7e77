#include "rules/compile/compiler.hpp"
#include "rules/kinds/kinds.hpp"
#include "rules/phrases.hpp"
#include "rules/rule.hpp"

namespace firefly {
namespace {

void list(const RuleSource& source, int course, std::vector<Rule>& rules) {
  for (const int other : source.at(course).excludes) {
    // No plan can undo what is completed.
    if (source.at(course).completed && source.at(other).completed) continue;
    rules.push_back({&kExcludesRule, course, {{other}}});
  }
}

std::string check(const Rule& rule, const PlanView& plan) {
  const int other = rule.others[0].course;
  if (!plan.taken(rule.course) || !plan.taken(other)) return "";
  return plan.placed(rule.course) + " and " + plan.placed(other) + " may not both be taken";
}

std::string state(const Rule& rule, const RuleSource& source) {
  return labelOf(source, rule) + " and " + otherLabels(source, rule) + " may not both be taken";
}

/// A compiled problem takes all of its courses, so this rule can never hold in one.
void compile(const Rule& /*rule*/, Compiler& compiler) { compiler.contradict(); }

void remove(const Rule& rule, Curriculum& curriculum, Goal& /*goal*/) {
  std::erase(curriculum.courses[rule.course].excludes, rule.others[0].course);
}

void ease(const Rule& rule, const RuleSource& source, Easer& easer) {
  easer.attemptLift("let both " + labelOf(source, rule) + " and " + otherLabels(source, rule) +
                    " be taken");
}

}  // namespace

const RuleKind kExcludesRule{.name = "excludes",
                             .mutual = true,
                             .timeless = true,
                             .list = list,
                             .check = check,
                             .state = state,
                             .compile = compile,
                             .remove = remove,
                             .ease = ease};

}  // namespace firefly
