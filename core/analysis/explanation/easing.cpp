#include "analysis/explanation/easing.hpp"

#include <algorithm>
#include <cstdlib>
#include <utility>

#include "analysis/explanation/lifting.hpp"
#include "model/calendar.hpp"
#include "rules/phrases.hpp"

namespace firefly {
namespace {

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

}  // namespace

std::optional<Change> ease(const Scenario& scenario, const Rule& rule, double peak, Trials& trials,
                           const std::vector<Rule>& lifted) {
  return TrialEaser(scenario, rule, peak, trials, lifted).run();
}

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

Scenario changed(Scenario scenario, const Change& change) {
  change.apply(scenario.curriculum, scenario.goal);
  return scenario;
}

}  // namespace firefly
