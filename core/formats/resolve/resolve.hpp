#pragma once

#include "formats/reading.hpp"
#include "formats/report.hpp"
#include "formats/resolve/unresolved.hpp"

namespace firefly {

/// The one way from any format to a curriculum: checks sizes, ids, requisites and cycles, and
/// settles the number of terms. The reading carries every message in `report`.
[[nodiscard]] Reading resolve(Unresolved unresolved, Report& report);

/// The reading of an input that was too broken to list courses from.
[[nodiscard]] Reading failedReading(const std::string& format, const Report& report);

}  // namespace firefly
