#pragma once

#include "formats/json/json_tree.hpp"
#include "formats/resolve/unresolved.hpp"

namespace firefly {

/// One item of "courses", with every key of the table of fields.
[[nodiscard]] UnresolvedCourse courseFromJson(const JsonNode& node, Report& report);

}  // namespace firefly
