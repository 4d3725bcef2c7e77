#pragma once

#include <vector>

#include "formats/report.hpp"
#include "model/curriculum.hpp"

namespace firefly {

/// The rules of a list that can be stated only once the number of terms is known.
struct LateRules {
  int summers = 0;  ///< The last seasons of each year.
  std::vector<int> workTerms;
  std::vector<int> openEnded;  ///< Courses whose one allowed term stands for all from it on.
};

/// Summers and work terms become light terms, capped at what they hold today.
void applyLateRules(const LateRules& rules, Curriculum& curriculum, Report& report);

}  // namespace firefly
