#pragma once

#include <vector>

#include "formats/reading.hpp"

namespace firefly {

/// One question for each kind of error that has a fix.
[[nodiscard]] std::vector<Question> questionsForFaults(const std::vector<Message>& messages);

}  // namespace firefly
