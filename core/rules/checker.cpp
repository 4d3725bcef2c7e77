#include "model/checker.hpp"

#include "rules/kinds/kinds.hpp"
#include "rules/phrases.hpp"
#include "rules/rule.hpp"

namespace firefly {
namespace {

void checkTerm(const PlanView& view, int course, bool optional, std::vector<Violation>& found) {
  if (view.taken(course)) return;
  const std::string& label = view.at(course).label();
  const int term = view.first(course);
  if (term != kNoTerm) {
    found.push_back({"term-range",
                     label + " is in " + termText(term) + ", but the terms run from 1 to " +
                         std::to_string(view.curriculum.terms) + ".",
                     {course},
                     term});
  } else if (!optional) {
    found.push_back({"unplanned", label + " has no term.", {course}});
  }
}

void checkRule(const PlanView& view, const Rule& rule, std::vector<Violation>& found) {
  if (!rule.kind->timeless && !view.planned(rule.course)) return;
  const std::string text = rule.kind->check(rule, view);
  if (text.empty()) return;
  Violation violation{rule.kind->name, text + ".", rule.otherCourses(), view.first(rule.course)};
  violation.courses.insert(violation.courses.begin(), rule.course);
  if (rule.kind->remove != nullptr) violation.waiver = waiverFor(rule);
  found.push_back(std::move(violation));
}

}  // namespace

std::vector<Violation> checkPlan(const Curriculum& curriculum, const Plan& plan, const Goal& goal) {
  const PlanView view({curriculum, goal}, plan);
  const std::vector<bool> optional = curriculum.optionalCourses();
  std::vector<Violation> found;
  std::vector<Rule> rules;
  for (int course = 0; course < curriculum.courses.size(); ++course) {
    checkTerm(view, course, optional[course], found);
    rules.clear();
    addRulesOf(view, course, rules);
    for (const Rule& rule : rules) checkRule(view, rule, found);
  }
  for (const RuleKind* kind : kRuleKinds) {
    if (kind->checkPlan != nullptr) kind->checkPlan(view, found);
  }
  return found;
}

std::vector<Violation> waivedViolations(const Curriculum& curriculum, const Plan& plan,
                                        const Goal& goal) {
  const PlanView view({curriculum, goal}, plan);
  std::vector<Violation> found;
  for (const Rule& rule : waivedRules(curriculum, goal)) checkRule(view, rule, found);
  return found;
}

}  // namespace firefly
