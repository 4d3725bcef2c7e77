#include "rules/compile/compiler.hpp"
#include "rules/kinds/kinds.hpp"
#include "rules/phrases.hpp"
#include "rules/rule.hpp"

namespace firefly {
namespace {

// An elective that the user has chosen, or ruled out.

void list(const RuleSource& source, int course, std::vector<Rule>& rules) {
  if (!source.at(course).chosen.has_value() || source.at(course).completed) return;
  if (source.curriculum.optionalCourses()[course]) rules.push_back({&kChosenRule, course});
}

bool isChosen(const Rule& rule, const RuleSource& source) {
  return source.at(rule.course).chosen.value_or(false);
}

std::string check(const Rule& rule, const PlanView& plan) {
  if (plan.taken(rule.course) == isChosen(rule, plan)) return "";
  return plan.placed(rule.course) + (isChosen(rule, plan) ? " was chosen" : " was ruled out");
}

std::string state(const Rule& rule, const RuleSource& source) {
  return "The elective " + labelOf(source, rule) +
         (isChosen(rule, source) ? " is chosen" : " is ruled out");
}

void compile(const Rule& rule, Compiler& compiler) {
  if (!isChosen(rule, compiler)) compiler.contradict();
}

void remove(const Rule& rule, Curriculum& curriculum, Goal& /*goal*/) {
  curriculum.courses[rule.course].chosen.reset();
}

void ease(const Rule& rule, const RuleSource& source, Easer& easer) {
  easer.attemptLift(isChosen(rule, source)
                        ? "let another elective take the place of " + labelOf(source, rule)
                        : "allow " + labelOf(source, rule) + " as an elective again");
}

}  // namespace

const RuleKind kChosenRule{.name = "chosen",
                           .timeless = true,
                           .list = list,
                           .check = check,
                           .state = state,
                           .compile = compile,
                           .remove = remove,
                           .ease = ease};

}  // namespace firefly
