#pragma once

#include "model/problem.hpp"

namespace firefly::proof {

/// The most that a plan of one program may have at each level. kNoCost sets no limit.
struct Target {
  int peak = 0;
  Cost squares = kNoCost;
  Cost disruption = kNoCost;
  bool operator==(const Target&) const = default;
};

/// Whether the assignment keeps every rule of the problem, and the target.
[[nodiscard]] bool meets(const Problem& problem, const Assignment& assignment,
                         const Target& target);

}  // namespace firefly::proof
