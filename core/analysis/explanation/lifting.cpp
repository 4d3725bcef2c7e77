#include "analysis/explanation/lifting.hpp"

#include <algorithm>

namespace firefly {

std::vector<Rule> liftableRules(const Scenario& scenario) {
  std::vector<Rule> rules = allRules(scenario.curriculum, scenario.goal);
  std::erase_if(rules, [](const Rule& rule) { return rule.kind->remove == nullptr; });
  return rules;
}

Scenario without(Scenario scenario, const std::vector<Rule>& rules) {
  for (const Rule& rule : rules) lift(rule, scenario.curriculum, scenario.goal);
  return scenario;
}

Scenario keepingOnly(const Scenario& scenario, const std::vector<Rule>& kept) {
  std::vector<std::vector<const Rule*>> keptOf(scenario.curriculum.courses.size() + 1);
  for (const Rule& rule : kept) keptOf[rule.course + 1].push_back(&rule);
  Scenario reduced = scenario;
  for (const Rule& rule : liftableRules(scenario)) {
    const std::vector<const Rule*>& near = keptOf[rule.course + 1];
    if (std::none_of(near.begin(), near.end(), [&](const Rule* other) { return *other == rule; })) {
      // Not `lift`, since a mutual rule may be kept as the other course states it.
      rule.kind->remove(rule, reduced.curriculum, reduced.goal);
    }
  }
  return reduced;
}

}  // namespace firefly
