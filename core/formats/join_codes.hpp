#pragma once

#include <string>
#include <vector>

#include "model/curriculum.hpp"

namespace firefly {

/// The code by which other files know each course. Empty where it has none of its own.
[[nodiscard]] std::vector<std::string> joinCodes(const Curriculum& curriculum);

}  // namespace firefly
