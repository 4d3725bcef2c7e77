#pragma once

#include <optional>
#include <string>
#include <vector>

#include "model/curriculum.hpp"
#include "model/goal.hpp"

namespace firefly {

/// One broken rule.
struct Violation {
  /// "unplanned", "term-range", or one of the names in docs/rules.md, such as "prerequisite".
  std::string rule;
  std::string text;
  std::vector<int> courses;  ///< The course at fault first, then those it depends on.
  int term = kNoTerm;
  int program = -1;
  std::optional<Waiver> waiver;  ///< What would lift it, among the waivers of `courses[0]`.
};

/// Every rule that `plan` breaks. Deliberately plain: it shares nothing with the searches.
[[nodiscard]] std::vector<Violation> checkPlan(const Curriculum& curriculum, const Plan& plan,
                                               const Goal& goal = {});

}  // namespace firefly
