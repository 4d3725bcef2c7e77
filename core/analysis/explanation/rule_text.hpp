#pragma once

#include <string>
#include <vector>

#include "analysis/explanation/lifting.hpp"

namespace firefly {

/// One rule, or a chain of prerequisites, in the user's words.
struct Statement {
  std::string text;
  std::vector<int> courses;
};

/// Prerequisites that follow each other are joined into chains.
[[nodiscard]] std::vector<Statement> stateRules(const Scenario& scenario,
                                                const std::vector<Rule>& rules);

}  // namespace firefly
