#pragma once

#include <optional>
#include <string>
#include <vector>

#include "model/curriculum.hpp"

namespace firefly {

/// The change of one course in one program.
struct CourseEdit {
  Curriculum original;
  Curriculum revision;
  int before = 0;  ///< The course's index in `original`.
  int after = 0;   ///< And in `revision`.
};

struct HeavierTerm {
  int term = 1;
  double from = 0;  ///< In credits.
  double to = 0;
};

/// What the same change does to another program.
struct EditEffect {
  /// Absent where the change would make the program impossible to state, as a cycle does.
  std::optional<Curriculum> curriculum;
  /// The rules that its plan newly breaks, new requisites that it does not list, or why there is no
  /// curriculum.
  std::vector<std::string> breaks;
  std::vector<HeavierTerm> heavier;
  double peakBefore = 0;
  double peakAfter = 0;
};

/// Carries over what the edit changed of the course itself: its code, title, credits, length,
/// seasons, requisites and figures. Terms, pins and waivers stay each program's own, and so do the
/// requisites that the edit left alone. Nothing where the program would stay as it is.
[[nodiscard]] std::optional<EditEffect> applyElsewhere(const CourseEdit& edit,
                                                       const Curriculum& program, const Plan& plan);

}  // namespace firefly
