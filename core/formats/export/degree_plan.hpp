#pragma once

#include <string>
#include <vector>

#include "formats/cells/roles.hpp"
#include "formats/export/handover.hpp"

namespace firefly {

/// What the user should know of the file: how its terms differ, and which rules that tool ignores.
[[nodiscard]] std::vector<std::string> degreePlanNotices(const Curriculum& curriculum);

/// A Curricular Analytics file with the source's header rows, columns and sections. What that
/// format cannot say goes in further columns, which its tools ignore and this product reads back.
[[nodiscard]] Sheet writeDegreePlan(const Handover& handover);

}  // namespace firefly
