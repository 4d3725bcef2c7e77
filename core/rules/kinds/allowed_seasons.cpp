#include "model/contains.hpp"
#include "rules/kinds/kinds.hpp"
#include "rules/phrases.hpp"
#include "rules/rule.hpp"

namespace firefly {
namespace {

void list(const RuleSource& source, int course, std::vector<Rule>& rules) {
  if (!source.at(course).allowedSeasons.empty()) rules.push_back({&kAllowedSeasonsRule, course});
}

std::string offer(const Rule& rule, const RuleSource& source) {
  std::vector<std::string> names;
  for (const int season : source.at(rule.course).allowedSeasons) {
    names.push_back(seasonName(source.curriculum, season));
  }
  return (source.at(rule.course).span > 1 ? " starts only in " : " is offered only in ") +
         listed(names);
}

std::string check(const Rule& rule, const PlanView& plan) {
  const int term = plan.first(rule.course);
  const int planned = plan.curriculum.seasonOf(term);
  if (contains(plan.at(rule.course).allowedSeasons, planned)) return "";
  return plan.placed(rule.course) + offer(rule, plan) + ", not in " +
         seasonName(plan.curriculum, planned);
}

std::string state(const Rule& rule, const RuleSource& source) {
  return labelOf(source, rule) + offer(rule, source);
}

bool allows(const Rule& rule, const RuleSource& source, int term) {
  return contains(source.at(rule.course).allowedSeasons, source.curriculum.seasonOf(term));
}

void remove(const Rule& rule, Curriculum& curriculum, Goal& /*goal*/) {
  curriculum.courses[rule.course].allowedSeasons.clear();
}

void ease(const Rule& rule, const RuleSource& source, Easer& easer) {
  const int anchor = source.at(rule.course).allowedSeasons.front();
  easer.attemptNearest(anchor, source.curriculum.termsPerYear, [&](int season) {
    return Change{"offer " + labelOf(source, rule) + " in " +
                      seasonName(source.curriculum, season) + " as well",
                  [course = rule.course, season](Curriculum& curriculum, Goal& /*goal*/) {
                    addInOrder(curriculum.courses[course].allowedSeasons, season);
                  }};
  });
}

}  // namespace

const RuleKind kAllowedSeasonsRule{.name = "allowed-seasons",
                                   .list = list,
                                   .check = check,
                                   .state = state,
                                   .allows = allows,
                                   .remove = remove,
                                   .ease = ease};

}  // namespace firefly
