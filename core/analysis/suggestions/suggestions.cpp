#include "analysis/suggestions/suggestions.hpp"

#include "analysis/suggestions/pairs.hpp"
#include "analysis/suggestions/timing.hpp"
#include "analysis/trials.hpp"
#include "model/checker.hpp"

namespace firefly {
namespace {

constexpr Work kSiftingWork = 6'000'000;
constexpr Work kWorkPerSift = 1'000'000;
constexpr Work kCostingWork = 60'000'000;
constexpr Work kWorkPerCost = 4'000'000;

/// Keeps the rules that leave a plan, in the order given.
class Sifter {
 public:
  Sifter(const Curriculum& curriculum, const Goal& goal)
      : scenario_{curriculum, goal}, today_(planInUse(curriculum)) {}

  /// Tries them all at once, which nearly always succeeds, and otherwise each half.
  void sift(const SuggestedRule* first, const SuggestedRule* last) {
    if (trials_.exhausted() || admit(first, last)) return;
    if (last - first > 1) {
      const SuggestedRule* middle = first + (last - first) / 2;
      sift(first, middle);
      sift(middle, last);
    } else if (first->kind == SuggestedRule::Kind::FinalCourse &&
               first->term - 1 > scenario_.curriculum.terms / 2) {
      // Other courses may have to follow it, as a defence follows a thesis.
      SuggestedRule looser = *first;
      --looser.term;
      sift(&looser, &looser + 1);
    }
  }

  bool admit(const SuggestedRule* first, const SuggestedRule* last) {
    Scenario tried = scenario_;
    for (const SuggestedRule* rule = first; rule != last; ++rule) {
      if (!rule->addTo(tried.curriculum)) return false;
    }
    const bool todayKeepsThem = checkPlan(tried.curriculum, today_, tried.goal).empty();
    if (!todayKeepsThem && trials_.hasPlan(tried) != Answer::Yes) return false;
    scenario_ = std::move(tried);
    kept.insert(kept.end(), first, last);
    return true;
  }

  std::vector<SuggestedRule> kept;

 private:
  Scenario scenario_;
  Plan today_;
  Trials trials_{kSiftingWork, kWorkPerSift};
};

}  // namespace

std::vector<SuggestedRule> suggestRules(const Curriculum& curriculum, const Goal& goal) {
  std::vector<CourseName> names;
  names.reserve(curriculum.courses.size());
  for (const Course& course : curriculum.courses) names.push_back(parseCourseName(course));
  std::vector<SuggestedRule> rules = suggestPairs(curriculum, names);
  for (const SuggestedRule& rule : suggestTiming(curriculum, names)) rules.push_back(rule);
  if (rules.empty()) return {};
  Sifter sifter(curriculum, goal);
  if (sifter.admit(nullptr, nullptr)) sifter.sift(rules.data(), rules.data() + rules.size());
  return std::move(sifter.kept);
}

Curriculum withRules(Curriculum curriculum, const std::vector<SuggestedRule>& rules) {
  for (const SuggestedRule& rule : rules) rule.addTo(curriculum);
  return curriculum;
}

SuggestionCosts costsOf(const Curriculum& curriculum, const std::vector<SuggestedRule>& rules,
                        const Goal& goal) {
  Trials trials(kCostingWork, kWorkPerCost);
  const auto lowestPeak = [&](const std::vector<SuggestedRule>& applied) -> std::optional<double> {
    if (trials.exhausted()) return std::nullopt;
    const Result result = trials.optimise({withRules(curriculum, applied), goal}, Objective::Peak);
    return result.status == Status::Optimal ? std::optional(result.peakLoad) : std::nullopt;
  };
  const std::optional<double> peak = lowestPeak(rules);
  const auto savingWith = [&](const std::vector<SuggestedRule>& applied) -> PeakCost {
    const std::optional<double> lower = peak ? lowestPeak(applied) : std::nullopt;
    return lower ? PeakCost(*peak - *lower) : std::nullopt;
  };
  SuggestionCosts costs{savingWith({})};
  for (int left = 0; left < rules.size(); ++left) {
    std::vector<SuggestedRule> others = rules;
    others.erase(others.begin() + left);
    costs.rules.push_back(costs.total == 0.0 ? costs.total : savingWith(others));
  }
  return costs;
}

}  // namespace firefly
