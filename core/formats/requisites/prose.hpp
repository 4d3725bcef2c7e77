#pragma once

#include <vector>

#include "formats/requisites/tokens.hpp"
#include "formats/resolve/course_finder.hpp"

namespace firefly {

/// Takes the words out of a cell's tokens that speak of other tokens. A sentence that excludes or
/// only recommends is dropped, "(may be concurrent)" marks its course, and "two of" brackets its
/// list.
[[nodiscard]] std::vector<RequisiteToken> applyProse(const std::vector<RequisiteToken>& tokens,
                                                     CourseFinder& finder);

}  // namespace firefly
