#pragma once

#include <optional>
#include <vector>

#include "formats/grid.hpp"
#include "model/curriculum.hpp"

namespace firefly {

/// `degree` with the edits that were made to the tables of its degree map: rows that were changed,
/// moved, added or deleted, and terms that were renamed. Rules that a map does not print stay.
/// Nothing if the tables were changed in any other way, or if a cell is at fault.
[[nodiscard]] std::optional<Curriculum> withMapEdits(const Curriculum& degree,
                                                     const std::vector<std::vector<Cells>>& tables);

}  // namespace firefly
