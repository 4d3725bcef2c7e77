#include "search/tuned/costs.hpp"

#include <algorithm>

namespace firefly::tuned {
namespace {

/// A move that costs only by the table is rarely made alone.
constexpr double kMovesInTypicalChange = 4;
/// The disruption of moving a course by one term.
constexpr double kShortMove = 3;

}  // namespace

Costs Costs::restrictedTo(const std::vector<int>& units, int terms) const {
  const auto restricted = [&](const Criterion& whole) {
    Criterion part{whole.perSquare, {}, whole.typical, whole.finest};
    if (whole.table.empty()) return part;
    for (const int unit : units) {
      for (int term = 0; term < terms; ++term) part.table.push_back(whole.at(unit * terms + term));
    }
    return part;
  };
  return {peakCap, restricted(first), restricted(second), nearCurrentPlan};
}

double loadPer(const Problem& problem, int ProgramTotals::*measure) {
  double load = 0;
  double amount = 0;
  for (const ProgramTotals& program : problem.programs) {
    load += program.load;
    amount += program.*measure;
  }
  return std::max(1.0, load / std::max(1.0, amount));
}

Criterion noCriterion(const Problem& problem) { return {.typical = typicalLoad(problem)}; }

Criterion squaresCriterion(const Problem& problem) {
  const double load = typicalLoad(problem);
  return {.perSquare = 1, .typical = load * load};
}

Criterion disruptionCriterion(const Problem& problem) {
  return {.table = {problem.disruptionTable.begin(), problem.disruptionTable.end()},
          .typical = kMovesInTypicalChange * kShortMove,
          .finest = 2};
}

Criterion undesiredCriterion(const Problem& problem) {
  return {.table = {problem.undesiredTable.begin(), problem.undesiredTable.end()},
          .typical = kMovesInTypicalChange};
}

Criterion facultyCriterion(const Problem& problem) {
  Criterion criterion{problem.balanceWeight};
  double undesired = 0;
  for (const int courses : problem.undesiredTable) {
    criterion.table.push_back(problem.undesiredWeight * courses);
    if (courses > 0) undesired = static_cast<double>(problem.undesiredWeight);
  }
  const double load = typicalLoad(problem);
  const auto balance = static_cast<double>(problem.balanceWeight);
  criterion.typical = std::max({balance * load * load, kMovesInTypicalChange * undesired, load});
  criterion.finest = std::max(balance, 1.0);
  if (undesired > 0) criterion.finest = balance > 0 ? std::min(balance, undesired) : undesired;
  return criterion;
}

}  // namespace firefly::tuned
