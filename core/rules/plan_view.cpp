#include "rules/plan_view.hpp"

#include "rules/phrases.hpp"

namespace firefly {

bool PlanView::meetsNeed(const Rule& rule) const {
  const int term = first(rule.course);
  int met = 0;
  for (const auto& [other, concurrent] : rule.others) {
    if (endedBefore(other, term) || (concurrent && planned(other) && first(other) <= term)) ++met;
  }
  return met >= rule.needed;
}

std::string PlanView::placed(int course) const {
  std::string when = at(course).completed ? "completed" : "not planned";
  if (planned(course)) when = termSpan(first(course), last(course));
  return at(course).label() + " (" + when + ")";
}

std::string PlanView::needText(const Rule& rule) const {
  std::vector<std::string> names;
  names.reserve(rule.others.size());
  for (const Option& option : rule.others) names.push_back(placed(option.course));
  return placed(rule.course) + " needs " + join(names, " or ");
}

}  // namespace firefly
