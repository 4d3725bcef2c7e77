#pragma once

#include <vector>

#include "model/problem.hpp"

namespace firefly::tuned {

/// A sum to minimise: squared deviations of the terms' loads, and a price for each unit's term.
struct Criterion {
  Cost perSquare = 0;
  std::vector<Cost> table;  ///< At [unit * terms + term], or empty.
  /// What one typical bad move costs, and the least difference worth telling apart. Temperatures
  /// and penalties follow from these.
  double typical = 1;
  double finest = 1;

  [[nodiscard]] bool empty() const { return perSquare == 0 && table.empty(); }
  [[nodiscard]] Cost at(int cell) const { return table.empty() ? 0 : table[cell]; }
};

/// What one stage of the tuned method minimises, in this order: broken rules, `first`, `second`.
struct Costs {
  int peakCap = kUnlimited;  ///< A load above this counts as a broken rule.
  Criterion first;
  Criterion second;
  bool nearCurrentPlan = false;  ///< Plans far from the current one are not worth building.

  /// For a problem of only these units.
  [[nodiscard]] Costs restrictedTo(const std::vector<int>& units, int terms) const;
};

/// An assignment's value under `Costs`. Lower is better.
struct Value {
  Cost violation = kNoCost;  ///< How far rules are broken, in steps of load.
  Cost first = 0;
  Cost second = 0;

  [[nodiscard]] bool valid() const { return violation == 0; }
  bool operator==(const Value&) const = default;
  bool operator<(const Value& other) const {
    if (violation != other.violation) return violation < other.violation;
    return first != other.first ? first < other.first : second < other.second;
  }
};

/// Turns a `Value` into the one number that annealing steers by. `second` has weight 1.
struct Penalties {
  double perViolation = 1;
  double perFirst = 1;

  [[nodiscard]] double energyOf(const Value& value) const {
    return perViolation * static_cast<double>(value.violation) +
           perFirst * static_cast<double>(value.first) + static_cast<double>(value.second);
  }
};

/// The mean load of a course, or of a step of credits, and at least 1.
[[nodiscard]] double loadPer(const Problem& problem, int ProgramTotals::*measure);
[[nodiscard]] inline double typicalLoad(const Problem& problem) {
  return loadPer(problem, &ProgramTotals::courses);
}

/// Under this, every valid plan is as good as any other.
[[nodiscard]] Criterion noCriterion(const Problem& problem);
[[nodiscard]] Criterion squaresCriterion(const Problem& problem);
[[nodiscard]] Criterion disruptionCriterion(const Problem& problem);
[[nodiscard]] Criterion undesiredCriterion(const Problem& problem);
[[nodiscard]] Criterion facultyCriterion(const Problem& problem);

/// How unnatural a plan is. Undesired terms weigh most, then disruption. Without a current term, a
/// course belongs where its number ranks, early if a long chain follows it, and soon after its
/// requisites.
[[nodiscard]] Criterion naturalCriterion(const Curriculum& curriculum, const Problem& problem);

}  // namespace firefly::tuned
