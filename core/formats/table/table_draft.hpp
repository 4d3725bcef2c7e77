#pragma once

#include <optional>

#include "formats/resolve/unresolved.hpp"
#include "formats/table/table.hpp"

namespace firefly {

/// Nothing where a table, whose columns have their roles, is no list of courses.
[[nodiscard]] std::optional<Unresolved> draftFromTable(const Table& table, Report& report);

}  // namespace firefly
