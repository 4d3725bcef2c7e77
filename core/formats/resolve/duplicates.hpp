#pragma once

#include "formats/report.hpp"
#include "formats/resolve/unresolved.hpp"

namespace firefly {

/// Reports each course id and program name that is used twice, and makes them all distinct.
void separateDuplicates(Unresolved& unresolved, Report& report);

}  // namespace firefly
