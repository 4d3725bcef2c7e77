#pragma once

#include <optional>

#include "formats/report.hpp"

namespace firefly {

/// The number of terms: the user's, else the input's, else a choice that a notice explains.
[[nodiscard]] int settleTermCount(const Curriculum& curriculum, std::optional<int> given, int years,
                                  int longestChain, Report& report);

}  // namespace firefly
