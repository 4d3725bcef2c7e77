#include "rules/kinds/kinds.hpp"
#include "rules/phrases.hpp"
#include "rules/rule.hpp"

namespace firefly {
namespace {

void list(const RuleSource& source, int course, std::vector<Rule>& rules) {
  if (source.goal.keepSeasons && source.at(course).currentTerm) {
    rules.push_back({&kKeepSeasonsRule, course});
  }
}

std::string stay(const Rule& rule, const RuleSource& source) {
  const int season = source.curriculum.seasonOf(*source.at(rule.course).currentTerm);
  return " must stay in " + seasonName(source.curriculum, season) + ", as it is taught today";
}

std::string check(const Rule& rule, const PlanView& plan) {
  const int today = plan.curriculum.seasonOf(*plan.at(rule.course).currentTerm);
  if (plan.curriculum.seasonOf(plan.first(rule.course)) == today) return "";
  return plan.placed(rule.course) + stay(rule, plan);
}

std::string state(const Rule& rule, const RuleSource& source) {
  return labelOf(source, rule) + stay(rule, source);
}

bool allows(const Rule& rule, const RuleSource& source, int term) {
  return (term - *source.at(rule.course).currentTerm) % source.curriculum.termsPerYear == 0;
}

void ease(const Rule& rule, const RuleSource& source, Easer& easer) {
  if (easer.attemptLift("let " + labelOf(source, rule) + " change its season")) return;
  easer.attempt({"let every course change its season",
                 [](Curriculum& /*curriculum*/, Goal& goal) { goal.keepSeasons = false; }});
}

}  // namespace

const RuleKind kKeepSeasonsRule{.name = "keep-seasons",
                                .easedTogether = true,
                                .list = list,
                                .check = check,
                                .state = state,
                                .allows = allows,
                                .remove = addWaiver,
                                .ease = ease};

}  // namespace firefly
