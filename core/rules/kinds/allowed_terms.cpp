#include "model/contains.hpp"
#include "rules/kinds/kinds.hpp"
#include "rules/phrases.hpp"
#include "rules/rule.hpp"
#include "rules/term_number.hpp"

namespace firefly {
namespace {

void list(const RuleSource& source, int course, std::vector<Rule>& rules) {
  if (!source.at(course).allowedTerms.empty()) rules.push_back({&kAllowedTermsRule, course});
}

std::string check(const Rule& rule, const PlanView& plan) {
  const Course& course = plan.at(rule.course);
  if (contains(course.allowedTerms, plan.first(rule.course))) return "";
  return course.label() + " is not offered in " +
         termText(termNumber(plan.curriculum, plan.first(rule.course)));
}

std::string state(const Rule& rule, const RuleSource& source) {
  std::vector<std::string> terms;
  for (const int term : source.at(rule.course).allowedTerms)
    terms.push_back(std::to_string(termNumber(source.curriculum, term)));
  return labelOf(source, rule) + " is offered only in term" + (terms.size() == 1 ? " " : "s ") +
         listed(terms);
}

bool allows(const Rule& rule, const RuleSource& source, int term) {
  return contains(source.at(rule.course).allowedTerms, term);
}

void remove(const Rule& rule, Curriculum& curriculum, Goal& /*goal*/) {
  curriculum.courses[rule.course].allowedTerms.clear();
}

void ease(const Rule& rule, const RuleSource& source, Easer& easer) {
  const Course& given = source.at(rule.course);
  const int anchor = given.pinnedTerm.value_or(given.allowedTerms.front());
  easer.attemptNearest(anchor, source.curriculum.terms, [&](int term) {
    return Change{"offer " + labelOf(source, rule) + " in " +
                      termText(termNumber(source.curriculum, term)) + " as well",
                  [course = rule.course, term](Curriculum& curriculum, Goal& /*goal*/) {
                    addInOrder(curriculum.courses[course].allowedTerms, term);
                  }};
  });
}

}  // namespace

const RuleKind kAllowedTermsRule{.name = "allowed-terms",
                                 .list = list,
                                 .check = check,
                                 .state = state,
                                 .allows = allows,
                                 .remove = remove,
                                 .ease = ease};

}  // namespace firefly
