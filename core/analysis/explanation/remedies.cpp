#include "analysis/explanation/remedies.hpp"

#include <algorithm>
#include <utility>

#include "analysis/chains.hpp"
#include "analysis/explanation/conflict.hpp"
#include "analysis/explanation/easing.hpp"
#include "model/size_limits.hpp"
#include "rules/phrases.hpp"

namespace firefly {
namespace {

constexpr int kMostRemedies = 5;
constexpr int kMostChangesTogether = 12;

/// Above `kMaxTerms` where no number would do, as with a cycle.
int termsForChains(const Scenario& scenario) {
  const Chains chains(scenario.curriculum, Chains::From::Start, scenario.goal);
  return std::min(chains.termsNeeded(), kMaxTerms + 1);
}

/// More terms make room and fewer fill the minimums, so both are tried, the nearest first.
std::optional<Change> otherTerms(const Scenario& scenario, Trials& trials) {
  const int given = scenario.curriculum.terms;
  const int fewest = termsForChains(scenario);
  for (int change = 1; change <= std::max(given, fewest) + 1 && !trials.exhausted(); ++change) {
    for (const int terms : {given + change, given - change}) {
      if (terms < fewest || terms > kMaxTerms) continue;
      Change candidate = withTerms(scenario.curriculum, terms);
      if (trials.hasPlan(changed(scenario, candidate)) == Answer::Yes) return candidate;
    }
  }
  return std::nullopt;
}

/// The easiest rule of one conflict after another, until a plan exists.
std::optional<std::vector<Rule>> rulesToLift(const Scenario& scenario, Trials& trials) {
  std::vector<Rule> rules;
  while (rules.size() <= kMostChangesTogether) {
    const Scenario looser = without(scenario, rules);
    const Answer answer = trials.hasPlan(looser);
    if (answer == Answer::Yes) return rules;
    if (answer == Answer::Unknown) break;
    const Conflict conflict = findConflict(looser, kAnyPeak, trials);
    if (conflict.rules.empty()) break;
    rules.push_back(conflict.rules.front());
  }
  return std::nullopt;
}

/// For conflicts that have no rule in common.
std::optional<Change> severalChanges(Scenario scenario, Trials& trials) {
  std::vector<std::string> texts;
  const auto adopt = [&](const Change& change) {
    texts.push_back(change.text);
    change.apply(scenario.curriculum, scenario.goal);
  };
  int terms = termsForChains(scenario);
  // A cycle has to be lifted, but the spans must still fit.
  if (terms > kMaxTerms) terms = termsForChains(keepingOnly(scenario, {}));
  if (terms > scenario.curriculum.terms) adopt(withTerms(scenario.curriculum, terms));
  std::optional<std::vector<Rule>> lifted = rulesToLift(scenario, trials);
  if (!lifted) return std::nullopt;

  // The rules come back one by one, each as strict as the ones before it leave possible.
  while (!lifted->empty()) {
    const Rule rule = lifted->front();
    lifted->erase(lifted->begin());
    if (trials.hasPlan(without(scenario, *lifted)) == Answer::Yes) continue;
    const std::optional<Change> change = ease(scenario, rule, kAnyPeak, trials, *lifted);
    if (!change) return std::nullopt;
    adopt(*change);
  }
  return Change{join(texts, "; and "), [scenario](Curriculum& curriculum, Goal& goal) {
                  curriculum = scenario.curriculum;
                  goal = scenario.goal;
                }};
}

}  // namespace

std::vector<Remedy> findRemedies(const Scenario& scenario, const std::vector<Rule>& conflict,
                                 double peak, Trials& trials) {
  std::vector<Remedy> remedies;
  const auto add = [&](const std::optional<Change>& change) {
    if (!change) return;
    const std::string text = sentence(change->text);
    const auto same = [&](const Remedy& remedy) { return remedy.text == text; };
    if (std::any_of(remedies.begin(), remedies.end(), same)) return;
    Scenario eased = changed(scenario, *change);
    // On a budget of its own, so that no change that was found is lost for want of work.
    const Result result = trials.oneMore().optimise(eased, Objective::Peak);
    if (result.plan && result.cost < peak)
      remedies.push_back({text, std::move(eased), result.peakLoad});
  };
  const auto tryRule = [&](const Rule& rule) {
    if (remedies.size() < kMostRemedies && !trials.exhausted())
      add(ease(scenario, rule, peak, trials));
  };
  for (const Rule& rule : conflict) {
    if (rule.needed == 0) tryRule(rule);
  }
  // That more terms lower a peak is no news.
  if (peak == kAnyPeak) add(otherTerms(scenario, trials));
  for (const Rule& rule : conflict) {
    if (rule.needed > 0) tryRule(rule);
  }
  if (peak != kAnyPeak) return remedies;
  // Rules that cannot be lifted are in no conflict, but may still be at fault.
  for (const Rule& rule : allRules(scenario.curriculum, scenario.goal)) {
    if (rule.kind->remove == nullptr) tryRule(rule);
  }
  if (remedies.empty()) add(severalChanges(scenario, trials));
  return remedies;
}

}  // namespace firefly
