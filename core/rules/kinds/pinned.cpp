#include "rules/kinds/kinds.hpp"
#include "rules/phrases.hpp"
#include "rules/rule.hpp"
#include "rules/term_number.hpp"

namespace firefly {
namespace {

void list(const RuleSource& source, int course, std::vector<Rule>& rules) {
  if (source.at(course).pinnedTerm) rules.push_back({&kPinnedRule, course});
}

int pinOf(const Rule& rule, const RuleSource& source) { return *source.at(rule.course).pinnedTerm; }

std::string check(const Rule& rule, const PlanView& plan) {
  if (plan.first(rule.course) == pinOf(rule, plan)) return "";
  return plan.placed(rule.course) + " is pinned to " +
         termText(termNumber(plan.curriculum, pinOf(rule, plan)));
}

std::string state(const Rule& rule, const RuleSource& source) {
  return labelOf(source, rule) + " is pinned to " +
         termText(termNumber(source.curriculum, pinOf(rule, source)));
}

bool allows(const Rule& rule, const RuleSource& source, int term) {
  return term == pinOf(rule, source);
}

void remove(const Rule& rule, Curriculum& curriculum, Goal& /*goal*/) {
  curriculum.courses[rule.course].pinnedTerm.reset();
}

void ease(const Rule& rule, const RuleSource& source, Easer& easer) {
  easer.attemptNearest(pinOf(rule, source), source.curriculum.terms, [&](int term) {
    return Change{"pin " + labelOf(source, rule) + " to " +
                      termText(termNumber(source.curriculum, term)) + " instead",
                  [course = rule.course, term](Curriculum& curriculum, Goal& /*goal*/) {
                    curriculum.courses[course].pinnedTerm = term;
                  }};
  });
}

}  // namespace

const RuleKind kPinnedRule{.name = "pinned",
                           .list = list,
                           .check = check,
                           .state = state,
                           .allows = allows,
                           .remove = remove,
                           .ease = ease};

}  // namespace firefly
