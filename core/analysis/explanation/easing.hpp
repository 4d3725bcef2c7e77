#pragma once

#include <optional>

#include "analysis/trials.hpp"
#include "rules/easer.hpp"

namespace firefly {

/// The least loosening of one rule that is proved to allow a plan with a peak below `peak`, when
/// the rules in `lifted` are out of the way as well.
[[nodiscard]] std::optional<Change> ease(const Scenario& scenario, const Rule& rule, double peak,
                                         Trials& trials, const std::vector<Rule>& lifted = {});

/// Untried. Courses that are offered in the same seasons every year go on being so.
[[nodiscard]] Change withTerms(const Curriculum& curriculum, int terms);

[[nodiscard]] Scenario changed(Scenario scenario, const Change& change);

}  // namespace firefly
