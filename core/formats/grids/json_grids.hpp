#pragma once

#include <string_view>
#include <vector>

#include "formats/grid.hpp"

namespace firefly {

/// The tables in JSON of any ordinary shape: a list, keyed by code, or nested by term or group.
/// None for curriculum JSON, for text that is not JSON, and for JSON that lists nothing: those are
/// for `readText`. Throws `InputError` for tables past the limits.
[[nodiscard]] std::vector<Grid> jsonGrids(std::string_view text);

}  // namespace firefly
