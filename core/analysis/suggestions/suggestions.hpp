#pragma once

#include <optional>
#include <string>
#include <vector>

#include "analysis/explanation/explanation.hpp"
#include "analysis/suggestions/suggested_rule.hpp"
#include "search/settings.hpp"

namespace firefly {

/// Marks work stored by version 2, among its dropped ids. Its plan must not break a newer rule.
inline constexpr const char* kRulesSinceVersion3 = "since-version-3";

/// Which rules are added to a curriculum's own. Shared seasons always are, unless they are dropped.
struct Assumptions {
  bool suggested = true;
  std::vector<std::string> dropped;  ///< By `SuggestedRule::id`.

  /// The suggested rules apply where no goal is named, but not to the paper's method.
  [[nodiscard]] static Assumptions usualFor(const Settings& settings);
  [[nodiscard]] bool mayAddTo(const Curriculum& curriculum) const;
};

/// The rules that names, numbers, the current plan and shared seasons suggest, also those that are
/// dropped or have to yield. A valid plan is known to keep all that apply.
[[nodiscard]] std::vector<SuggestedRule> assumedRules(const Curriculum& curriculum,
                                                      const Goal& goal,
                                                      const Assumptions& assumptions);

/// Adds the rules that apply, and marks the curriculum so that it gets no more suggestions.
[[nodiscard]] Curriculum withRules(Curriculum curriculum, const std::vector<SuggestedRule>& rules);

/// One entry in the list that users see. Rules with one id share an entry, unless some yield.
struct ListedRule {
  std::vector<SuggestedRule> parts;

  [[nodiscard]] std::string text(const Curriculum& curriculum) const;
  /// The courses that it holds. Of two that it ties, the second is the earlier or the larger.
  [[nodiscard]] std::vector<int> courses() const;
  /// The one term that it names, if it does.
  [[nodiscard]] std::optional<int> term() const;
  /// Why it cannot apply, as a sentence. Empty if nothing rules it out.
  [[nodiscard]] std::string yieldText(const Curriculum& curriculum) const;
};
[[nodiscard]] std::vector<ListedRule> listRules(const Curriculum& curriculum,
                                                const std::vector<SuggestedRule>& rules);

/// What a result says of the rules that were added to the curriculum's own.
struct RuleCounts {
  int suggestedRules = 0;
  int sharedSeasons = 0;
  std::vector<Message> yields;
};

[[nodiscard]] RuleCounts countRules(const Curriculum& curriculum,
                                    const std::vector<SuggestedRule>& rules);

/// Solves each remedy again as it would be solved once accepted, with its suggested rules. A remedy
/// that no longer gets below `peak` is removed.
void retryRemedies(Explanation& explanation, const Settings& settings,
                   const Assumptions& assumptions, double peak);

/// How far the lowest peak falls without some rules. Absent where that was not proved.
using PeakCost = std::optional<double>;

struct SuggestionCosts {
  PeakCost total;
  std::vector<PeakCost> rules;  ///< Of each one with all that share its id, while the others hold.
};

[[nodiscard]] SuggestionCosts costsOf(const Curriculum& curriculum,
                                      const std::vector<SuggestedRule>& rules,
                                      const Goal& goal = {});

}  // namespace firefly
