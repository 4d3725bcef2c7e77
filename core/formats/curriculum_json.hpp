#pragma once

#include <string>
#include <string_view>

#include "formats/reading.hpp"

namespace firefly {

/// The version that is written. Every earlier one is read too.
inline constexpr int kJsonVersion = 3;

/// Reads curriculum JSON. It may list no courses: an editor starts there.
[[nodiscard]] Reading readCurriculumJson(std::string_view text);

/// Curriculum JSON on one line, without the keys that have their default value.
[[nodiscard]] std::string writeCurriculumJson(const Curriculum& curriculum);

/// The same without the list of courses.
[[nodiscard]] std::string writeSettingsJson(const Curriculum& curriculum);

}  // namespace firefly
