#pragma once

#include <string>
#include <vector>

#include "model/curriculum.hpp"
#include "model/goal.hpp"

namespace firefly {

struct MoveEffect {
  int course;
  std::string text;  ///< What the move achieves, as a sentence.
};

/// One for each course that `plan` takes out of its current term, by the term that it leaves.
/// Each is found by putting that course alone back, and seeing what gets worse. Today's loads
/// and broken rules are those of `original`, which is the curriculum before any edit.
[[nodiscard]] std::vector<MoveEffect> moveEffects(const Curriculum& original,
                                                  const Curriculum& curriculum, const Plan& plan,
                                                  const Goal& goal = {});

}  // namespace firefly
