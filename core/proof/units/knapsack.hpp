#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "model/problem.hpp"
#include "model/propagator.hpp"
#include "proof/exact_search.hpp"
#include "proof/presolve.hpp"

namespace firefly::proof {

/// The sums over a whole plan that a target can limit. The first limited one is the objective of
/// the bound, which is called the leading budget.
enum Budget { kDisruption, kSquares, kMoves, kBudgets };
using BudgetValues = std::array<Cost, kBudgets>;

/// Restates a limit on the sum of squared loads as one on small numbers: each term's distance from
/// an even load. A plan within the first limit is within the second.
class Unevenness {
 public:
  Unevenness(const Problem& problem, const Ranges& ranges, Cost squares);

  [[nodiscard]] Cost limit() const { return limit_; }
  /// The least that a term adds with a load from `low` to `high`. It is never negative.
  [[nodiscard]] Cost of(int term, int low, int high) const;

 private:
  const Problem* problem_;
  const Ranges* ranges_;
  Cost even_ = 0;
  Cost step_ = 1;
  Cost limit_ = 0;
};

/// Finds the most profitable filling of one term, by dynamic programming over loads. If loads are
/// too fine for the table, they are rounded so that no filling is lost. Limits on credits and
/// courses are left to the propagator.
class Knapsack {
 public:
  /// Any profit below this stands for no filling at all.
  static constexpr Cost kImpossible = -(Cost{1} << 56U);
  /// With more room than this, a cell of the table spans several steps of load.
  static constexpr int kMostExactRoom = 256;

  struct Entry {
    int unit;
    int load;
    int cells = 0;  ///< Its load in steps of the table, rounded down.
    Cost profit = 0;
    bool chosen = false;
    /// Set by `weighEntries`: no filling with it, or without it, has a higher profit.
    Cost with = 0;
    Cost without = 0;
  };

  /// The units that may still join the term. The caller sets their profits.
  std::vector<Entry> entries;

  /// After a change of entries or limits. `unevenness` is null where squares have no limit.
  void prepare(int term, const Propagator::Cell& limits, const Unevenness* unevenness);
  /// Chooses entries, and returns a bound on their profit less `price` x the term's unevenness.
  Cost solve(Cost price, std::int64_t& steps);
  /// Of the chosen filling.
  [[nodiscard]] Cost unevenness() const { return chosenUnevenness_; }
  /// After `solve`.
  void weighEntries(std::int64_t& steps);

 private:
  [[nodiscard]] Cost* row(int entry) { return &table_[entry * width_]; }

  int width_ = 0;
  std::vector<Cost> unevennessAt_;  ///< By cell; negative where no valid filling ends.
  /// At [entry][cell]: the best profit of the entries from there on, with `cell` steps filled.
  std::vector<Cost> table_;
  std::vector<Cost> forward_;
  Cost chosenUnevenness_ = 0;
};

}  // namespace firefly::proof
