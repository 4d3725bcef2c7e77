#pragma once

#include <algorithm>

#include "model/work.hpp"
#include "search/settings.hpp"

namespace firefly {

/// About how much a run can do before its caller stops it.
[[nodiscard]] inline Work workInTimeLimit(const Settings& settings) {
  constexpr double kWorkPerSecond = 33e6;
  constexpr double kLongestSeconds = 1e6;
  const double seconds = settings.timeLimit.value_or(kDefaultTimeLimit);
  return static_cast<Work>(std::clamp(seconds, 0.0, kLongestSeconds) * kWorkPerSecond);
}

}  // namespace firefly
