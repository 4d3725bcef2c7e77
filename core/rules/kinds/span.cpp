#include "rules/compile/compiler.hpp"
#include "rules/kinds/kinds.hpp"
#include "rules/phrases.hpp"
#include "rules/rule.hpp"
#include "rules/term_number.hpp"

namespace firefly {
namespace {

// A span cannot be lifted or waived, because a shorter course puts more load in each of its terms.

void list(const RuleSource& source, int course, std::vector<Rule>& rules) {
  if (source.at(course).span > 1) rules.push_back({&kSpanRule, course});
}

std::string check(const Rule& rule, const PlanView& plan) {
  if (plan.last(rule.course) <= plan.curriculum.terms) return "";
  return plan.placed(rule.course) + " runs past the last term, " +
         std::to_string(termNumber(plan.curriculum, plan.curriculum.terms));
}

std::string state(const Rule& rule, const RuleSource& source) {
  return labelOf(source, rule) + " runs through " + counted(source.at(rule.course).span, "term");
}

bool allows(const Rule& rule, const RuleSource& source, int term) {
  return term + source.at(rule.course).span - 1 <= source.curriculum.terms;
}

void compile(const Rule& rule, Compiler& compiler) {
  for (int part = 1; part < compiler.at(rule.course).span; ++part) {
    compiler.requireNextTerm(compiler.unitOf(rule.course, part - 1),
                             compiler.unitOf(rule.course, part));
  }
}

void ease(const Rule& rule, const RuleSource& source, Easer& easer) {
  for (int span = source.at(rule.course).span - 1; span >= 1; --span) {
    const auto shorten = [course = rule.course, span](Curriculum& curriculum, Goal& /*goal*/) {
      curriculum.courses[course].span = span;
    };
    if (easer.attempt(
            {"teach " + labelOf(source, rule) + " in " + counted(span, "term"), shorten})) {
      return;
    }
  }
}

}  // namespace

const RuleKind kSpanRule{.name = "span",
                         .list = list,
                         .check = check,
                         .state = state,
                         .allows = allows,
                         .compile = compile,
                         .ease = ease};

}  // namespace firefly
