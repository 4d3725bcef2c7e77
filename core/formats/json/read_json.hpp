#pragma once

#include <string_view>

#include "formats/json/json_tree.hpp"
#include "formats/resolve/unresolved.hpp"

namespace firefly {

enum class JsonContent { Curriculum, Settings };  ///< Settings have no courses.

/// Nothing where `text` is not curriculum JSON of a version that this release reads.
[[nodiscard]] std::optional<Unresolved> unresolvedFromJson(
    std::string_view text, Report& report, JsonContent content = JsonContent::Curriculum);

/// The entries of an object that gives each course's term.
[[nodiscard]] std::vector<std::pair<Mention, int>> planEntries(const JsonNode& plan,
                                                               Report& report);

}  // namespace firefly
