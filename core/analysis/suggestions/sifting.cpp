#include "analysis/suggestions/sifting.hpp"

#include <algorithm>
#include <span>

#include "analysis/explanation/lifting.hpp"
#include "analysis/trials.hpp"
#include "model/checker.hpp"
#include "model/contains.hpp"
#include "rules/easer.hpp"
#include "rules/kinds/kinds.hpp"
#include "rules/phrases.hpp"

namespace firefly {
namespace {

using Kind = SuggestedRule::Kind;
using Rules = std::span<SuggestedRule>;

constexpr Work kSiftingWork = 12'000'000;
constexpr Work kWorkPerSift = 1'000'000;
constexpr Work kWorkForReasons = 4'000'000;
constexpr Work kWorkPerReason = 200'000;

class Sifter {
 public:
  Sifter(const Curriculum& curriculum, const Goal& goal)
      : own_(curriculum), scenario_{curriculum, goal}, today_(planInUse(curriculum)) {}

  /// Tries them all at once, which nearly always succeeds.
  void run(Rules rules) {
    if (admit(rules)) return;
    if (admit({})) return split(rules);
    for (SuggestedRule& rule : rules) {
      if (rule.applies()) rule.yieldsTo = "the curriculum's own rules, for which no plan was found";
    }
  }

 private:
  void split(Rules rules) {
    if (rules.size() == 1) {
      if (!loosen(rules.front())) rules.front().yieldsTo = obstacleTo(rules.front());
      return;
    }
    for (const Rules half : {rules.first(rules.size() / 2), rules.subspan(rules.size() / 2)}) {
      if (!admit(half)) split(half);
    }
  }

  [[nodiscard]] std::optional<Scenario> with(std::span<const SuggestedRule> rules) const {
    Scenario tried = scenario_;
    for (const SuggestedRule& rule : rules) {
      if (rule.applies() && !rule.addTo(tried.curriculum)) return std::nullopt;
    }
    return tried;
  }

  bool leavesPlan(const std::optional<Scenario>& tried) {
    return tried && (checkPlan(tried->curriculum, today_, tried->goal).empty() ||
                     trials_.hasPlan(*tried) == Answer::Yes);
  }

  bool admit(std::span<const SuggestedRule> rules) {
    const auto applies = [](const SuggestedRule& rule) { return rule.applies(); };
    if (!rules.empty() && std::none_of(rules.begin(), rules.end(), applies)) return true;
    // Copying a large curriculum for each of its rules would take long after the work is spent.
    if (trials_.exhausted()) return false;
    trials_.chargePass(own_, 4);
    std::optional<Scenario> tried = with(rules);
    if (!leavesPlan(tried)) return false;
    scenario_ = std::move(*tried);
    return true;
  }

  bool loosen(SuggestedRule& rule) {
    SuggestedRule looser = rule;
    if (rule.kind == Kind::LightTerm) {
      looser.credits = leastCredits(rule);
    } else if (rule.kind == Kind::FinalCourse && !own_.courses[rule.course].pinnedTerm) {
      // Other courses may have to follow it, as a defence follows a thesis.
      while (--looser.term > own_.terms / 2 && !trials_.exhausted() &&
             !leavesPlan(with({&looser, 1}))) {
      }
      if (looser.term <= own_.terms / 2) return false;
    } else {
      return false;
    }
    if (!admit({&looser, 1})) return false;
    rule = looser;
    return true;
  }

  /// What a light term has to hold.
  Milli leastCredits(SuggestedRule rule) {
    const Milli step = creditStep(own_);
    Milli tooFew = rule.credits / step;
    Milli enough = 0;
    for (const Course& course : own_.courses) enough += course.credits / step + 1;
    while (enough - tooFew > 1 && !trials_.exhausted()) {
      const Milli middle = (tooFew + enough) / 2;
      rule.credits = middle * step;
      (leavesPlan(with({&rule, 1})) ? enough : tooFew) = middle;
    }
    return enough * step;
  }

  /// The first kind of the user's own rules without which this one could hold.
  std::string obstacleTo(const SuggestedRule& rule) {
    if (rule.isWaived(own_)) return "a waiver";
    if (trials_.exhausted()) return "the search, which found no plan with it in time";
    const std::optional<Scenario> tried = with({&rule, 1});
    const char* rest = "the requisites, the terms on offer and the other suggested rules";
    if (!tried || reasons_.exhausted()) return tried ? rest : "the terms that are open to it";
    const std::vector<Rule> own = allRules(own_, tried->goal);
    std::vector<Rule> lifted;
    const auto helps = [&](auto wanted) {
      lifted.clear();
      std::copy_if(own.begin(), own.end(), std::back_inserter(lifted), wanted);
      return !lifted.empty() && reasons_.hasPlan(without(*tried, lifted)) == Answer::Yes;
    };
    const auto isPin = [](const Rule& one) { return one.kind == &kPinnedRule; };
    if (helps(
            [&](const Rule& one) { return isPin(one) && contains(rule.courses(), one.course); }) ||
        helps(isPin)) {
      return lifted.size() == 1 ? "the pin on " + labelOf(own_, lifted[0].course) : "the pins";
    }
    if (helps([](const Rule& one) { return one.kind == &kLimitRule; })) {
      return "the limits on what a term holds";
    }
    const auto limitsMoves = [](const Rule& one) {
      return one.kind == &kMaxMovesRule || one.kind == &kMaxShiftRule ||
             one.kind == &kKeepSeasonsRule;
    };
    return helps(limitsMoves) ? "the limits on moves" : rest;
  }

  const Curriculum& own_;
  Scenario scenario_;  ///< With the rules that are admitted so far.
  Plan today_;
  Trials trials_{kSiftingWork, kWorkPerSift};
  Trials reasons_{kWorkForReasons, kWorkPerReason};
};

}  // namespace

void siftRules(const Curriculum& curriculum, const Goal& goal, std::vector<SuggestedRule>& rules) {
  if (!rules.empty()) Sifter(curriculum, goal).run(rules);
}

}  // namespace firefly
