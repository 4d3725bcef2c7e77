#pragma once

#include <string>
#include <string_view>

#include "formats/reading.hpp"

namespace firefly {

/// Reads curriculum JSON of either version. It may list no courses: an editor starts there.
[[nodiscard]] Reading readCurriculumJson(std::string_view text);

/// Curriculum JSON on one line, without the keys that have their default value. It says
/// version 1 unless it needs version 2.
[[nodiscard]] std::string writeCurriculumJson(const Curriculum& curriculum);

/// The same without the list of courses.
[[nodiscard]] std::string writeSettingsJson(const Curriculum& curriculum);

}  // namespace firefly
