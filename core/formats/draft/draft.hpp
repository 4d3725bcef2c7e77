#pragma once

#include "formats/resolve/unresolved.hpp"

namespace firefly {

using Draft = Unresolved;
using DraftCourse = UnresolvedCourse;
using DraftProgram = UnresolvedProgram;

}  // namespace firefly
