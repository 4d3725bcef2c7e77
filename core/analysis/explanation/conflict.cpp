#include "analysis/explanation/conflict.hpp"

#include <algorithm>
#include <numeric>

#include "search/random.hpp"

namespace firefly {
namespace {

constexpr int kShuffledOrders = 3;

/// The rules that could be given up, from the easiest to the hardest.
std::vector<Rule> liftableRules(const Scenario& scenario) {
  std::vector<Rule> rules = allRules(scenario.curriculum, scenario.goal);
  std::erase_if(rules, [](const Rule& rule) { return rule.kind->remove == nullptr; });
  return rules;
}

/// Drops rules in ever smaller batches, so that a small conflict among many rules costs few trials.
/// `order` holds indices of `rules`, and those at its end are dropped first.
Conflict shrink(const Scenario& scenario, const std::vector<Rule>& rules, std::vector<int> order,
                double peak, Trials& trials) {
  const auto rulesAt = [&](std::vector<int> indices) {
    std::sort(indices.begin(), indices.end());
    std::vector<Rule> chosen;
    chosen.reserve(indices.size());
    for (const int index : indices) chosen.push_back(rules[index]);
    return chosen;
  };
  bool minimal = true;
  int needed = 0;  // The rules at the front of `order` that have to stay.
  int run = static_cast<int>(order.size());
  while (needed < order.size() && !trials.exhausted()) {
    run = std::min(run, static_cast<int>(order.size()) - needed);
    const std::vector<int> rest(order.begin(), order.end() - run);
    const Answer answer = trials.hasPlan(keepingOnly(scenario, rulesAt(rest)), peak);
    if (answer == Answer::No) {
      order = rest;
      run *= 2;
    } else if (run > 1) {
      run /= 2;
    } else {
      minimal = minimal && answer == Answer::Yes;
      std::rotate(order.begin(), order.end() - 1, order.end());
      ++needed;
    }
  }
  return {rulesAt(order), minimal && needed == order.size()};
}

}  // namespace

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

Conflict findConflict(const Scenario& scenario, double peak, Trials& trials) {
  const std::vector<Rule> rules = liftableRules(scenario);
  std::vector<int> order(rules.size());
  std::iota(order.begin(), order.end(), 0);
  Conflict best = shrink(scenario, rules, order, peak, trials);

  // Another order may end in another minimal conflict, and a smaller one.
  std::reverse(order.begin(), order.end());
  Random random(1);
  for (int round = 0; round <= kShuffledOrders && best.rules.size() > 1; ++round) {
    Conflict other = shrink(scenario, rules, order, peak, trials);
    if (other.rules.size() < best.rules.size()) best = std::move(other);
    random.shuffle(order);
  }
  return best;
}

}  // namespace firefly
