#include <cstdlib>
#include "rules/kinds/kinds.hpp"
#include "rules/phrases.hpp"
#include "rules/rule.hpp"
#include "rules/term_number.hpp"

namespace firefly {
namespace {

void list(const RuleSource& source, int course, std::vector<Rule>& rules) {
  if (source.goal.maxShift && source.at(course).currentTerm) {
    rules.push_back({&kMaxShiftRule, course});
  }
}

std::string limit(const Rule& rule, const RuleSource& source) {
  const std::string term =
      termText(termNumber(source.curriculum, *source.at(rule.course).currentTerm));
  if (*source.goal.maxShift == 0) return " may not leave " + term;
  return " may move at most " + counted(*source.goal.maxShift, "term") + " from " + term;
}

std::string check(const Rule& rule, const PlanView& plan) {
  const int shift = plan.first(rule.course) - *plan.at(rule.course).currentTerm;
  if (shift >= -*plan.goal.maxShift && shift <= *plan.goal.maxShift) return "";
  return plan.placed(rule.course) + limit(rule, plan);
}

std::string state(const Rule& rule, const RuleSource& source) {
  return labelOf(source, rule) + limit(rule, source);
}

bool allows(const Rule& rule, const RuleSource& source, int term) {
  return std::abs(term - *source.at(rule.course).currentTerm) <= *source.goal.maxShift;
}

void ease(const Rule& rule, const RuleSource& source, Easer& easer) {
  const auto further = [&](std::int64_t steps) {
    const int shift = *source.goal.maxShift + static_cast<int>(steps);
    return Change{"allow moves of up to " + counted(shift, "term"),
                  [shift](Curriculum& /*curriculum*/, Goal& goal) { goal.maxShift = shift; }};
  };
  if (easer.attemptFewest(source.curriculum.terms - 1 - *source.goal.maxShift, further)) return;
  easer.attemptLift("let " + labelOf(source, rule) + " move further");
}

}  // namespace

const RuleKind kMaxShiftRule{.name = "max-shift",
                             .easedTogether = true,
                             .list = list,
                             .check = check,
                             .state = state,
                             .allows = allows,
                             .remove = addWaiver,
                             .ease = ease};

}  // namespace firefly
