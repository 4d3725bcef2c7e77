#include "rules/kinds/kinds.hpp"
#include "rules/phrases.hpp"
#include "rules/rule.hpp"

namespace firefly {
namespace {

// A requisite that needs several of its options, or whose options differ in timing.

void list(const RuleSource& source, int course, std::vector<Rule>& rules) {
  for (const SomeOf& requisite : source.at(course).someOfRequisites) {
    rules.push_back({&kSomeOfRule, course, requisite.options, requisite.atLeast});
  }
}

/// `names` has one for each option: "2 of A, B and C in an earlier term (C may share the term)".
std::string need(const Rule& rule, const RuleSource& source,
                 const std::vector<std::string>& names) {
  std::vector<int> concurrent;
  for (const Option& option : rule.others) {
    if (option.concurrent) concurrent.push_back(option.course);
  }
  const std::string text = rule.needed == 1
                               ? listed(names, "or")
                               : std::to_string(rule.needed) + " of " + listed(names, "and");
  if (concurrent.size() == names.size()) return text + " in the same term or earlier";
  if (concurrent.empty()) return text + " in an earlier term";
  return text + " in an earlier term (" + labelsOf(source.curriculum, concurrent) +
         " may share the term)";
}

std::string check(const Rule& rule, const PlanView& plan) {
  if (plan.meetsNeed(rule)) return "";
  std::vector<std::string> names;
  names.reserve(rule.others.size());
  for (const Option& option : rule.others) names.push_back(plan.placed(option.course));
  return plan.placed(rule.course) + " needs " + need(rule, plan, names);
}

std::string state(const Rule& rule, const RuleSource& source) {
  std::vector<std::string> names;
  names.reserve(rule.others.size());
  for (const Option& option : rule.others) {
    names.push_back(labelOf(source.curriculum, option.course));
  }
  return labelOf(source, rule) + " needs " + need(rule, source, names);
}

void remove(const Rule& rule, Curriculum& curriculum, Goal& /*goal*/) {
  std::erase(curriculum.courses[rule.course].someOfRequisites, SomeOf{rule.others, rule.needed});
}

Change replacing(const Rule& rule, std::string text, const SomeOf& eased) {
  return {std::move(text), [rule, eased](Curriculum& curriculum, Goal& goal) {
            remove(rule, curriculum, goal);
            curriculum.courses[rule.course].someOfRequisites.push_back(eased);
          }};
}

void ease(const Rule& rule, const RuleSource& source, Easer& easer) {
  const std::string course = labelOf(source, rule);
  const std::string all = labelsOf(source.curriculum, rule.otherCourses());
  const SomeOf alongside{asOptions(rule.otherCourses(), true), rule.needed};
  if (easer.attempt(
          replacing(rule, "let " + all + " count in the same term as " + course, alongside))) {
    return;
  }
  const auto fewer = [&](std::int64_t steps) {
    const int needed = rule.needed - static_cast<int>(steps);
    return replacing(rule, "let " + course + " need only " + std::to_string(needed) + " of " + all,
                     {rule.others, needed});
  };
  if (easer.attemptFewest(rule.needed - 1, fewer)) return;
  easer.attemptLift("drop " + all + " as requisites of " + course);
}

}  // namespace

const RuleKind kSomeOfRule{.name = "some-of",
                           .list = list,
                           .check = check,
                           .state = state,
                           .remove = remove,
                           .ease = ease};

}  // namespace firefly
