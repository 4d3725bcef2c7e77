#include "rules/electives.hpp"
#include "rules/kinds/kinds.hpp"
#include "rules/phrases.hpp"
#include "rules/rule.hpp"

namespace firefly {
namespace {

// Groups never reach `Problem`: search/electives chooses the courses first.

std::string amountText(const ElectiveGroup& group, Milli amount) {
  return countedExactly(amount, group.credits ? "credit" : "course");
}

constexpr const char* kNoOptions = ", but has no courses to choose from";

void setDemand(ElectiveGroup& group, Milli amount) {
  if (group.credits) {
    group.credits = amount;
  } else {
    group.count = static_cast<int>(amount / kOne);
  }
}

void list(const RuleSource& source, std::vector<Rule>& rules) {
  const std::vector<ElectiveGroup>& groups = source.curriculum.electives;
  for (int group = 0; group < groups.size(); ++group) {
    if (groups[group].demand() == 0) continue;
    rules.push_back({&kElectiveGroupRule, -1, asOptions(groups[group].courses, false), 0, group});
  }
}

void check(const PlanView& plan, std::vector<Violation>& found) {
  if (plan.curriculum.electives.empty()) return;
  std::vector<bool> taken(plan.curriculum.courses.size());
  for (int course = 0; course < taken.size(); ++course) taken[course] = plan.taken(course);
  for (const int index : unmetGroups(plan.curriculum, taken)) {
    const ElectiveGroup& group = plan.curriculum.electives[index];
    Milli amount = 0;
    for (const int course : group.courses) {
      if (taken[course]) amount += group.credits ? plan.at(course).credits : kOne;
    }
    std::string cause = amount < group.demand()
                            ? ", but the plan takes " + formatDecimal(amount) + "."
                            : ", and some of those taken count toward another group.";
    if (group.courses.empty()) cause = std::string(kNoOptions) + ". Add some, or remove the group.";
    found.push_back({kElectiveGroupRule.name,
                     inQuotes(group.name) + " needs " + amountText(group, group.demand()) + cause});
  }
}

std::string state(const Rule& rule, const RuleSource& source) {
  const ElectiveGroup& group = source.curriculum.electives[rule.which];
  return inQuotes(group.name) + " needs " + amountText(group, group.demand()) +
         (group.courses.empty() ? kNoOptions
                                : " from " + labelsOf(source.curriculum, group.courses));
}

void remove(const Rule& rule, Curriculum& curriculum, Goal& /*goal*/) {
  setDemand(curriculum.electives[rule.which], 0);
}

void ease(const Rule& rule, const RuleSource& source, Easer& easer) {
  const ElectiveGroup& group = source.curriculum.electives[rule.which];
  const Milli whole = (group.demand() + kOne - 1) / kOne;
  easer.attemptFewest(whole, [&](std::int64_t steps) {
    const Milli amount = (whole - steps) * kOne;
    return Change{"take " + (amount == 0 ? "nothing" : "only " + amountText(group, amount)) +
                      " from " + inQuotes(group.name),
                  [index = rule.which, amount](Curriculum& curriculum, Goal& /*goal*/) {
                    setDemand(curriculum.electives[index], amount);
                  }};
  });
}

}  // namespace

const RuleKind kElectiveGroupRule{.name = "elective-group",
                                  .timeless = true,
                                  .listForPlan = list,
                                  .checkPlan = check,
                                  .state = state,
                                  .remove = remove,
                                  .ease = ease};

}  // namespace firefly
