#pragma once

#include <vector>

#include "model/score.hpp"

namespace firefly::faculty {

/// The position of `value` in a rising list, or -1.
[[nodiscard]] int positionIn(const std::vector<int>& list, int value);

/// 0, 1, ..., count - 1.
[[nodiscard]] std::vector<int> indicesBelow(int count);

/// Adds a share to running totals. A negative `times` takes it off.
template <typename Totals, typename Part = Share>
void addShare(Totals& totals, const Part& share, int times = 1) {
  totals.load += times * share.load;
  totals.credits += times * share.credits;
  totals.courses += times * share.courses;
}

/// The squared deviations of `load`, spread as evenly as can be over `terms` terms, in steps.
[[nodiscard]] inline Cost evenDeviation(const ProgramTotals& program, int load, int terms,
                                        int step = 1) {
  if (terms == 0) return 0;
  const int heavier = load / step % terms;
  const int lighter = load / step / terms * step;
  return heavier * squaredDeviation(program, lighter + step) +
         (terms - heavier) * squaredDeviation(program, lighter);
}

/// Some of a problem's programs and units, renumbered. Its cost is `balanceWeight` times the
/// squared deviations, plus `unitCosts`, with no load above `peakCap`: every level can be put in
/// those terms.
struct Subproblem : Problem {
  /// Keeps the given programs and units, both in rising order, and the rules among them.
  /// `units` must hold every unit of those programs.
  Subproblem(const Problem& whole, const std::vector<int>& keptPrograms,
             std::vector<int> keptUnits);

  /// Keeps everything.
  explicit Subproblem(const Problem& whole);

  std::vector<int> origins;                  ///< Each unit's index in the whole.
  std::vector<std::vector<Share>> sharesOf;  ///< By program, in the order of its units.
  std::vector<Cost> unitCosts;  ///< At [unit * terms + term]. At first, of undesired terms.
  int peakCap = kUnlimited;

  /// Orders interchangeable units by requisites of their own, so that a search sees each plan once.
  void orderTwins();

  /// The part of an assignment of the whole that concerns these units.
  [[nodiscard]] Assignment project(const Assignment& whole) const;
  [[nodiscard]] Cost unitCost(int unit, int term) const { return unitCosts[unit * terms + term]; }
  [[nodiscard]] Cost costOf(const Assignment& assignment) const;
};

/// Splits a problem into parts that no program, rule or limit on moves joins.
[[nodiscard]] std::vector<Subproblem> independentParts(const Problem& problem);

}  // namespace firefly::faculty
