#pragma once

#include <algorithm>
#include <cstdlib>

#include "model/side_constraint.hpp"

namespace firefly {

/// One unit is in the very next term after another.
class NextTerm final : public SideConstraint {
 public:
  NextTerm(int earlier, int later) : SideConstraint({earlier, later}) {}

  [[nodiscard]] int violation(const Assignment& assignment) const override {
    return std::abs(assignment[units()[0]] + 1 - assignment[units()[1]]);
  }

  [[nodiscard]] bool narrow(std::vector<Window>& windows) const override {
    Window& earlier = windows[units()[0]];
    Window& later = windows[units()[1]];
    earlier = {std::max(earlier.earliest, later.earliest - 1),
               std::min(earlier.latest, later.latest - 1)};
    later = {earlier.earliest + 1, earlier.latest + 1};
    return earlier.earliest <= earlier.latest;
  }
};

}  // namespace firefly
