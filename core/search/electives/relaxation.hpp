#pragma once

#include <optional>

#include "search/electives/selection.hpp"

namespace firefly::electives {

/// A curriculum without electives that can match every plan of every completion of `selection` in
/// peak, disruption and squares, and so bounds them. Open options count as completed, and slots
/// without requisites stand for the least that the groups still need. Empty if no completion has a
/// plan.
[[nodiscard]] std::optional<Curriculum> relax(const RuleSource& source, const SelectionRules& rules,
                                              const Selection& selection);

}  // namespace firefly::electives
