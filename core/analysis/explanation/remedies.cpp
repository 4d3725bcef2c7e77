#include "analysis/explanation/remedies.hpp"

#include <algorithm>
#include <cstdlib>
#include <optional>
#include <utility>

#include "analysis/chains.hpp"
#include "model/calendar.hpp"
#include "model/size_limits.hpp"
#include "rules/phrases.hpp"
#include "rules/rule.hpp"

namespace firefly {
namespace {

Scenario changed(Scenario scenario, const Change& change) {
  change.apply(scenario.curriculum, scenario.goal);
  return scenario;
}

class TrialEaser final : public Easer {
 public:
  TrialEaser(const Scenario& scenario, const Rule& rule, double peak, Trials& trials,
             const std::vector<Rule>& lifted)
      : scenario_(scenario), rule_(rule), peak_(peak), trials_(trials), lifted_(lifted) {}

  std::optional<Change> run() && {
    // Where even lifting the rule does not help, nothing smaller will.
    const bool liftIsLoosest = rule_.kind->remove != nullptr && !rule_.kind->easedTogether;
    if (liftIsLoosest && !liftHelps()) return std::nullopt;
    rule_.kind->ease(rule_, {scenario_.curriculum, scenario_.goal}, *this);
    return std::move(found_);
  }

  bool attempt(Change change) override {
    if (!helps(change)) return false;
    found_ = std::move(change);
    return true;
  }

  bool attemptLift(std::string text) override {
    if (liftHelps()) found_ = lifting(std::move(text));
    return liftHelps();
  }

  [[nodiscard]] bool exhausted() const override { return trials_.exhausted(); }

 private:
  [[nodiscard]] Change lifting(std::string text) const {
    return {std::move(text),
            [rule = rule_](Curriculum& curriculum, Goal& goal) { lift(rule, curriculum, goal); }};
  }

  bool helps(const Change& change) {
    return trials_.hasPlan(changed(without(scenario_, lifted_), change), peak_) == Answer::Yes;
  }

  bool liftHelps() {
    if (!liftHelps_.has_value()) liftHelps_ = helps(lifting(""));
    return *liftHelps_;
  }

  const Scenario& scenario_;
  const Rule& rule_;
  double peak_;
  Trials& trials_;
  const std::vector<Rule>& lifted_;
  std::optional<bool> liftHelps_;
  std::optional<Change> found_;
};

/// The least loosening of one rule that is proved to allow a plan with a peak below `peak`, when
/// the rules in `lifted` are out of the way as well.
std::optional<Change> ease(const Scenario& scenario, const Rule& rule, double peak, Trials& trials,
                           const std::vector<Rule>& lifted = {}) {
  return TrialEaser(scenario, rule, peak, trials, lifted).run();
}

/// Changes the number of terms. Courses that are offered in the same seasons every year keep them.
Change withTerms(const Curriculum& curriculum, int terms) {
  const int added = terms - curriculum.terms;
  Change change{(added > 0 ? "add " : "take away ") +
                    (std::abs(added) == 1 ? "a term" : counted(std::abs(added), "term")) +
                    ", which makes " + std::to_string(terms),
                [terms](Curriculum& changed, Goal& /*goal*/) { setTermCount(changed, terms); }};
  Curriculum longer = curriculum;
  setTermCount(longer, terms);
  const auto sameOffer = [](const Course& a, const Course& b) {
    return a.allowedTerms == b.allowedTerms;
  };
  if (!std::equal(longer.courses.begin(), longer.courses.end(), curriculum.courses.begin(),
                  sameOffer)) {
    change.text += " (with courses offered in the same seasons)";
  }
  return change;
}

constexpr int kMostRemedies = 5;
constexpr int kMostChangesTogether = 12;

/// Above `kMaxTerms` where no number would do, as with a cycle.
int termsForChains(const Scenario& scenario) {
  const Chains chains(scenario.curriculum, Chains::From::Start, scenario.goal);
  return std::min(chains.termsNeeded(), kMaxTerms + 1);
}

/// Tries both more terms, which make room, and fewer, which help the minimums, the nearest first.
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

/// Lifts the easiest rule of one conflict after another, until a plan exists.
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

/// Combines several changes, for conflicts that have no rule in common.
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
  // More terms obviously lower a peak, so they are only offered when there is no plan at all.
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
