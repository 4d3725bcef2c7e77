#pragma once

#include "formats/json/read_json.hpp"  // IWYU pragma: export

namespace firefly {

[[nodiscard]] inline std::optional<Unresolved> draftFromJson(
    std::string_view text, Report& report, JsonContent content = JsonContent::Curriculum) {
  return unresolvedFromJson(text, report, content);
}

}  // namespace firefly
