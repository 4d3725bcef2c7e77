#pragma once

#include "model/decimal.hpp"

namespace firefly {

// Far above real use, and low enough that no sum or product of them overflows.
inline constexpr int kMaxCourses = 20'000;
inline constexpr int kMaxTerms = 200;
inline constexpr int kMaxPrograms = 2'000;
inline constexpr int kMaxRequisites = 1'000'000;
inline constexpr Milli kMaxCourseCredits = 10'000 * kOne;
inline constexpr Milli kMaxDifficulty = 100 * kOne;
inline constexpr int kMaxWeight = 1'000;
inline constexpr int kMaxSeasons = 12;
inline constexpr int kMaxSpan = 12;
inline constexpr int kMaxThreshold = 1'000'000;  ///< In credits.
inline constexpr int kMaxWorkload = 1'000'000;
inline constexpr int kMaxElectiveGroups = 2'000;
inline constexpr int kMaxGroupOptions = 1'000;  ///< In one group of electives.
/// The courses with a credit threshold, times the courses that could count toward each.
inline constexpr int kMaxThresholdPairs = 10'000'000;

}  // namespace firefly
