#pragma once

#include <optional>
#include <string>
#include <vector>

#include "analysis/revision/difference.hpp"
#include "analysis/students/degree.hpp"

namespace firefly {

/// The students who have passed the old plan's first years, and now finish the revised degree.
struct CohortWay {
  int termsDone = 0;  ///< Of the old calendar.
  int nextTerm = 0;   ///< This, the delay and the plan are in the revised calendar.
  /// Terms past the old plan's end, and never below 0. Absent if no way to finish was found.
  std::optional<int> delay;
  bool proved = true;        ///< No way has less delay; or, without one, there is none at all.
  std::optional<Plan> plan;  ///< The revised courses that are left.
  std::vector<int> counted;  ///< The revised courses that they need not take.
  std::vector<int> lost;     ///< The old courses that they passed, and that count for nothing.
  Milli creditsLost = 0;
  Milli creditsLeft = 0;
  Milli creditsLeftOnOldPlan = 0;
  /// The revision would delay them, or leave them more credits to take.
  bool betterOnOldPlan = false;
};

/// How long the cohorts that stay on the old plan need a dropped course.
struct LastOffering {
  int course = 0;  ///< In the old curriculum.
  /// Its last term, where 1 is the first under the revision. Absent if nobody needs it.
  std::optional<int> term;
  std::optional<int> termsDone;  ///< Of the cohort that takes it then.
};

struct TeachOut {
  std::vector<CohortWay> cohorts;
  std::vector<LastOffering> dropped;  ///< Without the placeholders, which nobody teaches.
  Milli maxCredits = 0;
  /// The entries of a new course's `replaces` that name no old course.
  std::vector<std::string> unknownCodes;
};

/// Each curriculum holds its plan as its current terms, and `audience` names a program of
/// `revised`. There is one cohort for each year of the old plan but the last. Throws InputError
/// without one.
[[nodiscard]] TeachOut teachOut(const Curriculum& old, const Curriculum& revised,
                                const students::Audience& audience, Lineage lineage);

}  // namespace firefly
