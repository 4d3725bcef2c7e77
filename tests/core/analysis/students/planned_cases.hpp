#pragma once

#include <utility>
#include <vector>

#include "analysis/students/degree.hpp"
#include "search/run.hpp"
#include "support/random_curricula.hpp"

namespace firefly::test {

/// By turns the rules of version 1, those of version 2, and electives too.
inline RandomCase mixedCase(int seed, Shape shape) {
  shape.newRules = seed % 3 > 0;
  shape.electives = seed % 3 > 1;
  return randomCase(seed, shape);
}

struct PlannedCase {
  int seed;
  students::Degree degree;
};

/// Random degrees that have a valid plan.
inline std::vector<PlannedCase> plannedCases(int count, const Shape& shape) {
  std::vector<PlannedCase> cases;
  for (int seed = 0; cases.size() < count; ++seed) {
    const Curriculum curriculum = mixedCase(seed, shape).curriculum;
    const std::optional<Plan> plan = solve(curriculum, {{.objective = Objective::Peak}}).plan;
    if (!plan) continue;
    students::Degree degree(curriculum, *plan, {});
    if (degree.end() > 0) cases.push_back({seed, std::move(degree)});
  }
  return cases;
}

}  // namespace firefly::test
