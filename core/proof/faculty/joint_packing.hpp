#pragma once

#include <algorithm>
#include <cstdint>
#include <utility>
#include <vector>

#include "model/problem.hpp"
#include "proof/faculty/clusters.hpp"
#include "proof/faculty/subproblem.hpp"

namespace firefly::faculty {

/// Every way to fill one term of some programs in a packing within a budget. Units are of one kind
/// if they add the same to each of these programs.
class FillingTable {
 public:
  /// A number of units of each kind, as bit fields with a spare bit above each.
  using Counts = __uint128_t;

  struct Kind {
    std::vector<Share> shares;  ///< Programs are numbered by their place in the list.
    int count = 0;
    int shift = 0;
    Counts mask = 0;

    [[nodiscard]] int countIn(Counts counts) const {
      return static_cast<int>((counts & mask) >> shift);
    }
  };
  struct Filling {
    int firstKind;
    Cost cost;
    Counts counts;
  };

  /// `programs` are in rising order, and are the leaves of `tree`. What its clusters are known to
  /// cost is not left for the other programs to spend.
  FillingTable(const Subproblem& problem, const std::vector<int>& programs, Clusters tree,
               Cost budget);

  /// False if there were too many kinds or fillings. The rest of the table is then invalid.
  [[nodiscard]] bool complete() const { return complete_; }
  [[nodiscard]] const std::vector<Kind>& kinds() const { return kinds_; }
  [[nodiscard]] const std::vector<Filling>& list() const { return list_; }
  /// The range of the list whose first kind is that of `counts`. It is sorted by rising cost.
  [[nodiscard]] std::pair<int, int> startingAs(Counts counts) const;

  [[nodiscard]] Counts everything() const { return everything_; }
  /// Subtracts all fields at once. A field of `whole` that is too small clears its spare bit.
  [[nodiscard]] bool contains(Counts whole, Counts part) const {
    return (((whole | spareBits_) - part) & spareBits_) == spareBits_;
  }
  /// The cost if load could be poured evenly, or above `budget` if the limits cannot be met.
  [[nodiscard]] Cost evenCost(Counts counts, int terms, Cost budget);
  [[nodiscard]] std::int64_t effort() const { return effort_; }

 private:
  struct Row {
    ProgramTotals mean;  ///< Holds only the rounded mean.
    Amounts least{0, kUnlimited, kUnlimited};
    Amounts most;
    Amounts held;
    int loadToCome = 0;
    int load = 0;
    int step = 0;  ///< It divides the load of every unit.

    [[nodiscard]] Cost evenCost(int total, int terms) const {
      return evenDeviation(mean, total, terms, std::max(step, 1));
    }
  };

  void sortIntoKinds(const Subproblem& problem, const std::vector<int>& programs);
  void orderByProgram();
  void extend(int depth, Counts counts);
  [[nodiscard]] int firstKindIn(Counts counts) const;
  /// A lower bound on any packing in which one term holds at least what the rows hold.
  [[nodiscard]] Cost leastCost(bool last);

  int terms_;
  Cost budget_;
  Clusters tree_;
  std::vector<Cost> costs_;  ///< Scratch space, by cluster.
  std::vector<Row> rows_;
  std::vector<Kind> kinds_;
  std::vector<int> order_;  ///< In which the kinds are tried for a filling.
  std::vector<Filling> list_;
  std::vector<int> starts_;  ///< By first kind; the empty filling comes last.
  Counts everything_ = 0;
  Counts spareBits_ = 0;
  bool complete_ = true;
  std::int64_t effort_ = 0;
};

/// Several programs that share courses, without their requisites, under the loosest limits of any
/// term. What is left is to spread kinds of alike units over alike terms, which is done term by
/// term, remembering what each remainder costs. Costs are unweighted squared deviations.
class JointPacking {
 public:
  enum class Outcome { Paused, Solved, TooLarge };

  /// Looks only for packings that cost at most `budget`. The arguments are a `FillingTable`'s.
  JointPacking(const Subproblem& problem, const std::vector<int>& programs, Clusters tree,
               Cost budget);

  /// Adds its elementary steps to `effort`, and pauses soon after that has reached `deadline`.
  [[nodiscard]] Outcome resume(std::int64_t& effort, std::int64_t deadline);
  /// Once solved: the least cost, or the budget plus 1 if there is no packing within it.
  [[nodiscard]] Cost bound() const { return bound_; }

 private:
  using Counts = FillingTable::Counts;
  /// What is known of packing some units into some terms.
  struct Entry {
    Counts counts = 0;
    Cost bound = 0;
    int terms = 0;  ///< 0 in a free slot.
    bool exact = false;
  };

  /// The least cost of a remainder if that is at most `budget`, else a bound above `budget`.
  [[nodiscard]] Cost least(Counts counts, int terms, Cost budget);
  [[nodiscard]] Cost search(Counts counts, int terms, Cost budget, Cost lower);
  [[nodiscard]] Entry& entryOf(Counts counts, int terms);

  FillingTable fillings_;
  int terms_;
  Cost budget_;
  Cost bound_ = 0;
  std::vector<Entry> table_;
  std::size_t entries_ = 0;
  std::int64_t effort_ = 0;
  std::int64_t deadline_ = kNoCost;
  bool paused_ = false;
};

}  // namespace firefly::faculty
