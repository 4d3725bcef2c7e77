#pragma once

#include <cstdint>

#include "model/curriculum.hpp"
#include "model/goal.hpp"

namespace firefly::test {

struct RandomCase {
  Curriculum curriculum;
  Goal goal;  ///< Its objective is left unset.
};

struct Shape {
  int maxCourses = 7;
  int maxTerms = 4;
  int programs = 1;
  bool everyRule = true;  ///< Off: prerequisites and limits alone.
  /// Seasons, spans, thresholds, light terms, waivers, limits on shifts and the other rules of
  /// version 2, all but electives.
  bool newRules = false;
  bool electives = false;    ///< Groups, which may overlap, with `excludes` and `chosen`.
  bool currentPlan = false;  ///< Most courses have a current term, and some are flexible.
};

/// A small curriculum with a random mix of rules, tight limits and zero or fractional credits.
/// Many have no valid plan.
RandomCase randomCase(std::uint64_t seed, const Shape& shape = {});

}  // namespace firefly::test
