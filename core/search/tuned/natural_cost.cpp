#include "search/tuned/natural_cost.hpp"

#include <algorithm>
#include <cmath>

#include "search/tuned/seniority.hpp"

namespace firefly::tuned {
namespace {

/// The cost of a course that sits about two terms from where an adviser would put it.
constexpr double kMisplaced = 100;
constexpr double kUndesired = 40 * kMisplaced;
constexpr double kPerDisruption = 2 * kMisplaced;
constexpr double kTypical = 7 * kMisplaced;
constexpr double kFinest = kMisplaced / 6;
// For each term of delay.
constexpr double kPerCourseInChain = 0.3 * kMisplaced;
constexpr double kAfterPrerequisite = 0.3 * kMisplaced;
constexpr double kAfterCorequisite = 0.6 * kMisplaced;
// A course at the wrong end of the degree, against 1 for one that is a quarter of it away.
constexpr double kWrongEnd = 16.0 * kMisplaced;
// Courses that give no sign fill the gaps, by slight preference the later ones.
constexpr double kWrongEndForElective = 1.5 * kMisplaced;

/// What each term of delay costs a unit, through the chain after it and the waits around it.
std::vector<double> delayCosts(const Problem& problem) {
  std::vector<double> costs(problem.size());
  std::vector<int> chain(problem.size());
  for (int index = problem.size() - 1; index >= 0; --index) {
    const std::vector<Link>& unlocks = problem.units[index].unlocks;
    for (const Link& later : unlocks) {
      chain[index] = std::max(chain[index], chain[later.unit] + later.gap);
      // A course cannot closely follow many others, nor lead to many, so their links share a
      // weight.
      const auto sharing = std::max(unlocks.size(), problem.units[later.unit].needs.size());
      const double wait =
          later.gap == 0 ? kAfterCorequisite : kAfterPrerequisite / static_cast<double>(sharing);
      costs[later.unit] += wait;
      costs[index] -= wait;
    }
    costs[index] += kPerCourseInChain * chain[index];
  }
  return costs;
}

}  // namespace

Criterion naturalCriterion(const Curriculum& curriculum, const Problem& problem) {
  const std::vector<std::optional<double>> seniority = seniorities(curriculum);
  const std::vector<double> delay = delayCosts(problem);
  Criterion criterion{.typical = kTypical, .finest = kFinest};
  for (int unit = 0; unit < problem.size(); ++unit) {
    const std::vector<int>& members = problem.units[unit].courses;
    for (int term = 0; term < problem.terms; ++term) {
      double cost = kUndesired * problem.undesired(unit, term) +
                    kPerDisruption * problem.disruption(unit, term);
      for (int index = 0; index < members.size(); ++index) {
        const int member = members[index];
        if (problem.units[unit].parts[index] > 0) continue;
        if (curriculum.courses[member].currentTerm) {
          criterion.typical = 4 * kTypical;
          continue;
        }
        const double astray = (term + 0.5) / problem.terms - seniority[member].value_or(1);
        cost += (seniority[member] ? kWrongEnd : kWrongEndForElective) * astray * astray +
                delay[unit] * term / static_cast<double>(members.size());
      }
      criterion.table.push_back(static_cast<Cost>(cost));
    }
  }
  return criterion;
}

}  // namespace firefly::tuned
