#pragma once

#include <array>
#include <cstdint>
#include <limits>
#include <memory>
#include <vector>

#include "model/curriculum.hpp"
#include "model/goal.hpp"
#include "model/side_constraint.hpp"

namespace firefly {

using Cost = std::int64_t;
inline constexpr Cost kNoCost = std::numeric_limits<Cost>::max();
/// Stands for an absent maximum. Every program's totals are below it, so sums of two fit an int.
inline constexpr int kUnlimited = 1'000'000'000;

/// A requisite between units: the later one is at least `gap` (0 or 1) terms after the earlier.
struct Link {
  int unit;
  int gap;
};

/// What a unit adds to one program's term.
struct Share {
  int program;
  int load;
  int credits;
  int courses;
};

/// Courses that must share a term, planned as one. A course with a span is in one unit a term.
struct Unit {
  std::vector<int> courses;
  std::vector<int> parts;  ///< For each of `courses`, which of its terms this is: 0 for its first.
  std::vector<Share> shares;  ///< By rising program; empty for a course in no program.
  std::vector<Link> needs;    ///< All have a lower index than this unit.
  std::vector<Link> unlocks;
  std::vector<int> constraints;  ///< The side constraints that touch this unit.
  int earliest = 0;
  int latest = 0;
};

/// The limits of one term of one program.
struct Capacity {
  int minCredits = 0;
  int maxCredits = kUnlimited;
  int minCourses = 0;
  int maxCourses = kUnlimited;
  bool operator==(const Capacity&) const = default;
};

struct ProgramTotals {
  std::vector<int> units;
  int load = 0;
  int credits = 0;
  int courses = 0;
  int meanFloor = 0;  ///< The mean load, rounded down and up to whole credits (faculty only).
  int meanCeiling = 0;
};

/// A curriculum compiled for search: small exact integers, completed courses gone, tied courses
/// merged into units in topological order, and windows propagated.
struct Problem {
  /// Throws InputError if the numbers are too large or too finely graded to be exact.
  Problem(const Curriculum& curriculum, const Goal& goal);

  Objective objective;
  int terms;
  std::vector<Unit> units;
  std::vector<std::shared_ptr<const SideConstraint>> constraints;
  std::vector<ProgramTotals> programs;
  std::vector<int> unitOf;  ///< By course, for its first term; -1 for a completed one.
  int maxMoves = kUnlimited;
  /// Set when merging or propagation proved that no plan exists. No search may run in that case.
  bool contradictory = false;

  /// Faculty cost = balanceWeight x squared distances + undesiredWeight x undesired courses.
  Cost balanceWeight = 0;
  Cost undesiredWeight = 0;
  /// The trade-off of `Recommended` = peakPrice x peak + disruptionPrice x disruption.
  Cost peakPrice = 0;
  Cost disruptionPrice = 1;
  /// Any lower peak counts as this one, so that a search minimises disruption under this cap.
  int peakFloor = 0;
  /// One step of `Share::load` is `loadStep / loadDivisor` millionths of a credit.
  std::int64_t loadStep = 1;
  int loadDivisor = 1;

  std::vector<Capacity> capacities;           ///< [program * terms + term]
  std::vector<std::uint8_t> allowedTable;     ///< [unit * terms + term]
  std::vector<std::uint16_t> undesiredTable;  ///< [unit * terms + term]
  std::vector<std::uint16_t> movesTable;      ///< [unit * terms + term]
  std::vector<int> disruptionTable;           ///< [unit * terms + term]
  std::vector<std::uint8_t> lightTable;       ///< [term]

  [[nodiscard]] int size() const { return static_cast<int>(units.size()); }
  [[nodiscard]] int programCount() const { return static_cast<int>(programs.size()); }
  [[nodiscard]] const Capacity& capacity(int program, int term) const {
    return capacities[program * terms + term];
  }
  /// Offered, not pinned elsewhere, and inside the unit's window.
  [[nodiscard]] bool allows(int unit, int term) const {
    return allowedTable[unit * terms + term] != 0;
  }
  /// How many of the courses that start in the unit would rather not be in this term.
  [[nodiscard]] int undesired(int unit, int term) const {
    return undesiredTable[unit * terms + term];
  }
  /// How many of those have another term in the current plan.
  [[nodiscard]] int moves(int unit, int term) const { return movesTable[unit * terms + term]; }
  [[nodiscard]] int disruption(int unit, int term) const {
    return disruptionTable[unit * terms + term];
  }
  /// A light term counts toward the peak, but not in the sum of squares or the faculty cost.
  [[nodiscard]] bool isLight(int term) const { return lightTable[term] != 0; }
  [[nodiscard]] bool hasUndesiredTerms() const;
  [[nodiscard]] bool hasCurrentTerms() const;
  /// Whether disruption counts before evenness does.
  [[nodiscard]] bool putsDisruptionFirst() const {
    return objective == Objective::Gentle || objective == Objective::Recommended;
  }

  [[nodiscard]] Plan toPlan(const Assignment& assignment) const;
  /// Each unit takes the term of its first course. `plan` must be valid.
  [[nodiscard]] Assignment toAssignment(const Plan& plan) const;
  /// In credits.
  [[nodiscard]] double toUserLoad(double load) const;
  /// A first-level cost in the user's units: credits, disruption, or the faculty cost.
  [[nodiscard]] double toUserCost(double cost) const;
};

/// The three things that a term holds and that may be limited.
struct Amounts {
  int load = 0;
  int credits = 0;
  int courses = 0;

  friend Amounts operator+(const Amounts& left, const Amounts& right) {
    return {left.load + right.load, left.credits + right.credits, left.courses + right.courses};
  }
  friend Amounts operator-(const Amounts& left, const Amounts& right) {
    return {left.load - right.load, left.credits - right.credits, left.courses - right.courses};
  }
  bool operator==(const Amounts&) const = default;

  [[nodiscard]] bool fitsIn(const Amounts& room) const {
    return load <= room.load && credits <= room.credits && courses <= room.courses;
  }
};

/// For code that treats the three alike.
using Measure = int Amounts::*;
inline constexpr std::array<Measure, 3> kMeasures{&Amounts::load, &Amounts::credits,
                                                  &Amounts::courses};

[[nodiscard]] inline Amounts amountsOf(const Share& share) {
  return {share.load, share.credits, share.courses};
}

/// What each unit adds to a term, in a problem with one program.
[[nodiscard]] inline std::vector<Amounts> unitAmounts(const Problem& problem) {
  std::vector<Amounts> amounts(problem.size());
  for (const int unit : problem.programs.front().units) {
    amounts[unit] = amountsOf(problem.units[unit].shares.front());
  }
  return amounts;
}

}  // namespace firefly
