#pragma once

#include <optional>
#include <vector>

#include "rules/rule.hpp"

namespace firefly::electives {

/// What holds of a course whichever electives are taken.
struct CourseFacts {
  bool optional = false;       ///< In a group, and not completed.
  std::optional<bool> chosen;  ///< Unless that is waived.
  std::vector<Rule> rules;
  std::vector<int> neededBy;  ///< The courses with a rule that it can help to meet.
  std::vector<int> starts;    ///< Rising. No plan starts it in any other term.
  int twin = 0;               ///< The first option that no rule tells from this one.
};

[[nodiscard]] std::vector<CourseFacts> gatherFacts(const Curriculum& curriculum, const Goal& goal);

/// Whether a course that nothing calls for can still make a plan valid, by its mere credits.
[[nodiscard]] bool surplusMayHelp(const Curriculum& curriculum);

/// Calls `visit` with each set of limits in a curriculum.
template <typename AnyCurriculum, typename Visit>
void forEachLimits(AnyCurriculum& curriculum, Visit visit) {
  visit(curriculum.limits);
  for (auto& single : curriculum.termLimits) visit(single.limits);
  for (auto& program : curriculum.programs) visit(program.limits);
}

}  // namespace firefly::electives
