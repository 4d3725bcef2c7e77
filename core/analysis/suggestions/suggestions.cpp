#include "analysis/suggestions/suggestions.hpp"

#include <algorithm>
#include <map>

#include "analysis/suggestions/pairs.hpp"
#include "analysis/suggestions/sifting.hpp"
#include "analysis/suggestions/staying.hpp"
#include "analysis/suggestions/timing.hpp"
#include "model/contains.hpp"
#include "rules/phrases.hpp"

namespace firefly {
namespace {

constexpr Work kCostingWork = 60'000'000;
constexpr Work kWorkPerCost = 4'000'000;
constexpr Work kWorkPerRemedy = 6'000'000;
constexpr std::size_t kMostCoursesNamed = 5;

bool isShared(const Course& course) { return !course.sharedSeasons.empty() && !course.completed; }

/// From the most important to the least, which is the first to yield.
std::vector<SuggestedRule> candidates(const Curriculum& curriculum, bool suggested) {
  std::vector<SuggestedRule> rules;
  for (int course = 0; course < curriculum.courses.size(); ++course) {
    if (isShared(curriculum.courses[course])) {
      rules.push_back({SuggestedRule::Kind::SharedSeason, course});
    }
  }
  if (!suggested) return rules;
  std::vector<CourseName> names;
  names.reserve(curriculum.courses.size());
  for (const Course& course : curriculum.courses) names.push_back(parseCourseName(course));
  const std::vector<SuggestedRule> pairs = suggestPairs(curriculum, names);
  for (const std::vector<SuggestedRule>& more :
       {pairs, suggestTiming(curriculum, names), suggestLightTerms(curriculum),
        suggestStaying(curriculum, names, pairs)}) {
    rules.insert(rules.end(), more.begin(), more.end());
  }
  return rules;
}

void keepRulesOfVersion2(const Curriculum& curriculum, std::vector<SuggestedRule>& rules) {
  using Kind = SuggestedRule::Kind;
  std::erase_if(rules, [](const SuggestedRule& rule) {
    return rule.kind > Kind::Lab && rule.kind != Kind::SharedSeason;
  });
  for (SuggestedRule& rule : rules) {
    if (rule.kind == Kind::FirstYear) rule.term = curriculum.termsPerYear;
  }
}

}  // namespace

Assumptions Assumptions::usualFor(const Settings& settings) {
  return {!settings.goal.objective && !isPapers(settings.method)};
}

bool Assumptions::mayAddTo(const Curriculum& curriculum) const {
  return (suggested && curriculum.takesSuggestions) ||
         std::any_of(curriculum.courses.begin(), curriculum.courses.end(), isShared);
}

std::vector<SuggestedRule> assumedRules(const Curriculum& curriculum, const Goal& goal,
                                        const Assumptions& assumptions) {
  std::vector<SuggestedRule> rules =
      candidates(curriculum, assumptions.suggested && curriculum.takesSuggestions);
  if (contains(assumptions.dropped, std::string(kRulesSinceVersion3)))
    keepRulesOfVersion2(curriculum, rules);
  for (SuggestedRule& rule : rules) {
    rule.dropped =
        !assumptions.dropped.empty() && contains(assumptions.dropped, rule.id(curriculum));
    if (rule.dropped) rule.yieldsTo.clear();
  }
  siftRules(curriculum, goal, rules);
  return rules;
}

std::vector<SuggestedRule> suggestRules(const Curriculum& curriculum, const Goal& goal) {
  std::vector<SuggestedRule> rules = assumedRules(curriculum, goal, {});
  std::erase_if(rules, [](const SuggestedRule& rule) { return !rule.applies(); });
  return rules;
}

Curriculum withRules(Curriculum curriculum, const std::vector<SuggestedRule>& rules) {
  for (const SuggestedRule& rule : rules) {
    if (rule.applies()) rule.addTo(curriculum);
  }
  for (Course& course : curriculum.courses) course.sharedSeasons.clear();
  curriculum.takesSuggestions = false;
  return curriculum;
}

std::string ListedRule::text(const Curriculum& curriculum) const {
  const bool yieldsAlone = parts.size() == 1 && !parts[0].yieldsTo.empty();
  return yieldsAlone ? parts[0].text(curriculum) : parts.back().jointText(curriculum);
}

std::string ListedRule::yieldText(const Curriculum& curriculum) const {
  if (parts[0].yieldsTo.empty()) return "";
  std::vector<int> courses;
  for (const SuggestedRule& part : parts) courses.push_back(part.course);
  if (parts.size() == 1) return "It yields to " + parts[0].yieldsTo + ".";
  const std::string named = courses.size() <= kMostCoursesNamed ? labelsOf(curriculum, courses)
                                                                : counted(courses.size(), "course");
  return "For " + named + ", it yields to " + parts[0].yieldsTo + ".";
}

std::vector<ListedRule> listRules(const Curriculum& curriculum,
                                  const std::vector<SuggestedRule>& rules) {
  std::vector<ListedRule> list;
  std::map<std::string, std::size_t> placeOf;
  for (const SuggestedRule& rule : rules) {
    const std::size_t place =
        placeOf.emplace(rule.id(curriculum) + rule.yieldsTo, list.size()).first->second;
    if (place == list.size()) list.emplace_back();
    list[place].parts.push_back(rule);
  }
  return list;
}

void retryRemedies(Explanation& explanation, const Settings& settings,
                   const Assumptions& assumptions, double peak) {
  for (Remedy& remedy : explanation.remedies) {
    const auto& [curriculum, goal] = remedy.scenario;
    const Result result = solve(withRules(curriculum, assumedRules(curriculum, goal, assumptions)),
                                {goal, Method::Tuned, settings.seed}, kWorkPerRemedy);
    if (result.plan) remedy.peakLoad = result.peakLoad;
  }
  std::erase_if(explanation.remedies,
                [&](const Remedy& remedy) { return remedy.peakLoad >= peak; });
}

SuggestionCosts costsOf(const Curriculum& curriculum, const std::vector<SuggestedRule>& rules,
                        const Goal& goal) {
  Trials trials(kCostingWork, kWorkPerCost);
  const auto lowestPeak = [&](const std::vector<SuggestedRule>& applied) -> std::optional<double> {
    if (trials.exhausted()) return std::nullopt;
    return trials.optimise({withRules(curriculum, applied), goal}, Objective::Peak).lowestPeak;
  };
  const std::optional<double> peak = lowestPeak(rules);
  const auto savingWith = [&](const std::vector<SuggestedRule>& applied) -> PeakCost {
    const std::optional<double> lower = peak ? lowestPeak(applied) : std::nullopt;
    return lower ? PeakCost(*peak - *lower) : std::nullopt;
  };
  SuggestionCosts costs{savingWith({})};
  std::map<std::string, PeakCost> byId;
  for (const SuggestedRule& rule : rules) {
    const auto [entry, isNew] =
        byId.emplace(rule.id(curriculum), costs.total == 0.0 ? costs.total : PeakCost());
    if (isNew && costs.total != 0.0 && !trials.exhausted()) {
      std::vector<SuggestedRule> others = rules;
      std::erase_if(others, [&, &id = entry->first](const SuggestedRule& other) {
        return other.id(curriculum) == id;
      });
      entry->second = savingWith(others);
    }
    costs.rules.push_back(entry->second);
  }
  return costs;
}

}  // namespace firefly
