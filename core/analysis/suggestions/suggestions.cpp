#include "analysis/suggestions/suggestions.hpp"

#include <algorithm>
#include <map>
#include <span>

#include "analysis/explanation/conflict.hpp"
#include "analysis/suggestions/patterns.hpp"
#include "analysis/trials.hpp"
#include "model/checker.hpp"
#include "model/contains.hpp"
#include "model/goal.hpp"
#include "rules/kinds/kinds.hpp"
#include "rules/phrases.hpp"
#include "rules/rule.hpp"

namespace firefly {
namespace {

using Kind = SuggestedRule::Kind;
using Rules = std::span<SuggestedRule>;

constexpr Work kFilteringWork = 12'000'000;
constexpr Work kWorkPerCheck = 1'000'000;
constexpr Work kWorkForReasons = 4'000'000;
constexpr Work kWorkPerReason = 200'000;

/// Goes through the rules that are not dropped, from the most to the least important. A rule that
/// would leave no plan is loosened, or else marked with what it yields to.
class RuleFilter {
 public:
  RuleFilter(const Curriculum& curriculum, const Goal& goal)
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

  /// The fewest credits that a light term must be allowed for a plan to exist.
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
  Trials trials_{kFilteringWork, kWorkPerCheck};
  Trials reasons_{kWorkForReasons, kWorkPerReason};
};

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
  std::erase_if(rules, [](const SuggestedRule& rule) {
    return rule.kind > Kind::Lab && rule.kind != Kind::SharedSeason;
  });
  for (SuggestedRule& rule : rules) {
    if (rule.kind == Kind::FirstYear) rule.term = curriculum.termsPerYear;
  }
}

}  // namespace

Assumptions Assumptions::usualFor(const Settings& settings) {
  return {!settings.goal.objective && !isPaperMethod(settings.method)};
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
  if (!rules.empty()) RuleFilter(curriculum, goal).run(rules);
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

std::vector<int> ListedRule::courses() const {
  std::vector<int> courses;
  for (const SuggestedRule& part : parts) {
    if (part.kind == SuggestedRule::Kind::ShortGap && !courses.empty()) continue;
    for (const int course : part.courses()) courses.push_back(course);
  }
  return courses;
}

std::optional<int> ListedRule::term() const {
  const bool namesOne = parts[0].term > 0 && parts[0].kind != SuggestedRule::Kind::NotMuchEarlier;
  return namesOne ? std::optional(parts[0].term) : std::nullopt;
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

RuleCounts countRules(const Curriculum& curriculum, const std::vector<SuggestedRule>& rules) {
  RuleCounts counts;
  for (const ListedRule& listed : listRules(curriculum, rules)) {
    const SuggestedRule& rule = listed.parts.front();
    const bool shared = rule.kind == SuggestedRule::Kind::SharedSeason;
    if (rule.applies()) ++(shared ? counts.sharedSeasons : counts.suggestedRules);
    if (rule.yieldsTo.empty()) continue;
    counts.yields.push_back(
        {Severity::Notice, shared ? "shared-season-yields" : "suggestion-yields",
         "Not kept: " + listed.text(curriculum) + " " + listed.yieldText(curriculum)});
  }
  return counts;
}

Curriculum withSuggestedRules(const Curriculum& curriculum, const Goal& goal) {
  return withRules(curriculum, assumedRules(curriculum, goal, {}));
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
