#include "search/tuned/natural_cost.hpp"

#include <algorithm>
#include <cmath>

#include "search/tuned/seniority.hpp"

namespace firefly::tuned {
namespace {

constexpr int kUndesired = 20 * kMisplaced;
constexpr int kMoved = 6 * kMisplaced;
// For each term of delay.
constexpr double kPerCourseInChain = 0.3 * kMisplaced;
constexpr double kAfterPrerequisite = 0.3 * kMisplaced;
constexpr double kAfterCorequisite = 0.6 * kMisplaced;
// A course at the wrong end of the degree, against 1 for one that is a quarter of it away.
constexpr double kWrongEnd = 16.0 * kMisplaced;
// Courses that give no sign fill the gaps, by slight preference the later ones.
constexpr double kWrongEndForElective = 1.5 * kMisplaced;
constexpr double kHighest = 1e8;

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

std::vector<int> awkwardnessTable(const Curriculum& curriculum, const Problem& problem) {
  const std::vector<std::optional<double>> seniority = seniorities(curriculum);
  const std::vector<double> delay = delayCosts(problem);
  std::vector<int> table(problem.allowedTable.size());
  for (int unit = 0; unit < problem.size(); ++unit) {
    const std::vector<int>& members = problem.units[unit].courses;
    for (int term = 0; term < problem.terms; ++term) {
      double cost = 1.0 * kUndesired * problem.undesired(unit, term) +
                    kMoved / 3.0 * problem.disruption(unit, term);
      if (problem.objective == Objective::Gentle) {
        table[unit * problem.terms + term] = kMoved / 3 * problem.disruption(unit, term);
        continue;
      }
      for (const int member : members) {
        const double astray = (term + 0.5) / problem.terms - seniority[member].value_or(1);
        const double misfit =
            (seniority[member] ? kWrongEnd : kWrongEndForElective) * astray * astray;
        if (!curriculum.courses[member].currentTerm) {
          cost += misfit + delay[unit] * term / static_cast<double>(members.size());
        }
      }
      table[unit * problem.terms + term] = static_cast<int>(std::clamp(cost, -kHighest, kHighest));
    }
  }
  return table;
}

}  // namespace firefly::tuned
