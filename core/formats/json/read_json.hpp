#pragma once

#include <string_view>

#include "formats/json/json.hpp"
#include "formats/resolve/unresolved.hpp"

namespace firefly {

enum class JsonContent { Curriculum, Settings };  ///< Settings have no courses.

/// Nothing where `text` is not curriculum JSON of a version that this release reads.
[[nodiscard]] std::optional<Unresolved> unresolvedFromJson(
    std::string_view text, Report& report, JsonContent content = JsonContent::Curriculum);
[[nodiscard]] std::optional<Unresolved> unresolvedFromJson(
    const JsonNode& root, Report& report, JsonContent content = JsonContent::Curriculum);

// The two directions of formats/curriculum_json.hpp, for JSON that is a part of other JSON.
[[nodiscard]] Reading curriculumFromJson(const JsonNode& root);
[[nodiscard]] Json curriculumToJson(const Curriculum& curriculum);

/// The entries of an object that gives each course's term.
[[nodiscard]] std::vector<std::pair<Mention, int>> planEntries(const JsonNode& plan,
                                                               Report& report);

}  // namespace firefly
