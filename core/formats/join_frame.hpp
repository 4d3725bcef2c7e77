#pragma once

#include "formats/join.hpp"
#include "formats/report.hpp"

namespace firefly {

/// The calendar, the limits of single terms and the weights that all the degrees are given. They
/// are the first one's, with the most terms that any has, and `report` hears of disagreements.
[[nodiscard]] Curriculum joinFrames(const std::vector<Degree>& degrees, Report& report);

}  // namespace firefly
