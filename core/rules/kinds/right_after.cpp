#include "rules/compile/compiler.hpp"
#include "rules/kinds/kinds.hpp"
#include "rules/phrases.hpp"
#include "rules/rule.hpp"

namespace firefly {
namespace {

void list(const RuleSource& source, int course, std::vector<Rule>& rules) {
  if (const std::optional<int> other = source.at(course).rightAfter) {
    rules.push_back({&kRightAfterRule, course, {{*other}}, 1});
  }
}

std::string check(const Rule& rule, const PlanView& plan) {
  const int other = rule.others[0].course;
  if (plan.at(other).completed) return "";
  if (plan.planned(other) && plan.last(other) + 1 == plan.first(rule.course)) return "";
  return plan.placed(rule.course) + " must come right after " + plan.placed(other);
}

std::string state(const Rule& rule, const RuleSource& source) {
  return labelOf(source, rule) + " comes in the term right after " + otherLabels(source, rule);
}

void compile(const Rule& rule, Compiler& compiler) {
  const int other = rule.others[0].course;
  if (compiler.at(other).completed) return;
  compiler.requireNextTerm(compiler.lastUnitOf(other), compiler.unitOf(rule.course));
}

void remove(const Rule& rule, Curriculum& curriculum, Goal& /*goal*/) {
  curriculum.courses[rule.course].rightAfter.reset();
}

void ease(const Rule& rule, const RuleSource& source, Easer& easer) {
  const std::string course = labelOf(source, rule);
  const std::string other = otherLabels(source, rule);
  const auto allowGap = [rule](Curriculum& curriculum, Goal& goal) {
    remove(rule, curriculum, goal);
    std::vector<AnyOf>& prerequisites = curriculum.courses[rule.course].prerequisites;
    std::erase(prerequisites, rule.otherCourses());
    prerequisites.push_back(rule.otherCourses());
  };
  if (easer.attempt({"let " + course + " come in any term after " + other, allowGap})) return;
  easer.attemptLift("drop the rule that " + course + " follows " + other);
}

}  // namespace

const RuleKind kRightAfterRule{.name = "right-after",
                               .list = list,
                               .check = check,
                               .state = state,
                               .compile = compile,
                               .remove = remove,
                               .ease = ease};

}  // namespace firefly
