#pragma once

#include <vector>

#include "analysis/students/degree.hpp"

namespace firefly::students {

/// How far one student has come.
struct Transcript {
  int termsDone = 0;
  /// By course. A long course that the plan has under way is taken to be under way.
  std::vector<bool> passed;
};

/// That of a student who follows the plan to the end of `failed`, and fails only it.
[[nodiscard]] Transcript afterFailing(const Degree& degree, int failed);

/// How many of the degree's terms come before the first of `remainderOf`: those that are done, up
/// to the start of any course that is under way.
[[nodiscard]] int termsSkipped(const Degree& degree, const Transcript& transcript);

/// What is left to plan, up to the degree's term `lastTerm`, as an ordinary curriculum. Its current
/// plan is the degree's. It has no minimums, which a student who is off the plan need not fill.
[[nodiscard]] Curriculum remainderOf(const Degree& degree, const Transcript& transcript,
                                     int lastTerm);

}  // namespace firefly::students
