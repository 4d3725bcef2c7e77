#pragma once

#include <algorithm>

#include "model/score.hpp"
#include "model/work.hpp"
#include "search/settings.hpp"

namespace firefly {

/// A method at work on one problem, which outlives it.
class Search {
 public:
  Search() = default;
  Search(const Search&) = delete;
  Search& operator=(const Search&) = delete;
  virtual ~Search() = default;

  /// Does the next piece of work, a few milliseconds at most, and adds it to `progress.work`.
  /// The pieces depend on the seed alone, so a run is the same however its caller slices it.
  virtual void advance(Progress& progress) = 0;
  /// As `Run::noteSpent`.
  virtual void noteSpent(double /*share*/) {}
};

/// About how much a run can do before its caller stops it.
[[nodiscard]] inline Work workInTimeLimit(const Settings& settings) {
  constexpr double kWorkPerSecond = 33e6;
  constexpr double kLongestSeconds = 1e6;
  const double seconds = settings.timeLimit.value_or(kDefaultTimeLimit);
  return static_cast<Work>(std::clamp(seconds, 0.0, kLongestSeconds) * kWorkPerSecond);
}

}  // namespace firefly
