#pragma once

#include <vector>

#include "formats/report.hpp"

namespace firefly {

/// Spells out each cycle of requisites and cuts it at its least likely link, which is the repair
/// on offer. `lines` has each course's line. Returns the fewest terms that the requisites need.
int breakCycles(std::vector<Course>& courses, const std::vector<int>& lines, Report& report);

}  // namespace firefly
