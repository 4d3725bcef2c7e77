#pragma once

#include <vector>

#include "analysis/insight.hpp"

namespace firefly {

/// What else could fill the place of a planned elective: the options of its groups that the plan
/// leaves out and nobody has ruled out. Empty for any other course.
[[nodiscard]] std::vector<ElectiveOption> otherOptions(const Curriculum& curriculum,
                                                       const Plan& plan, int course,
                                                       const Goal& goal);

}  // namespace firefly
