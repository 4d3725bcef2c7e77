#pragma once

#include <cstdint>
#include <string>
#include <unordered_map>
#include <vector>

#include "model/problem.hpp"
#include "model/propagator.hpp"
#include "proof/faculty/subproblem.hpp"

namespace firefly::faculty {

/// One program alone and without its requisites: kinds of alike units to be spread over terms.
/// Its cost is the unweighted sum of squared distances from the mean.
struct Packing {
  /// A number of units of each kind, as bit fields with a spare bit above each.
  using Counts = std::uint64_t;

  struct Kind {
    Amounts amount;
    int count = 0;
    int shift = 0;  ///< Where its field starts in `Counts`.
    int width = 0;
  };
  struct Term {
    int load = 0;   ///< What it holds already.
    Amounts least;  ///< What it must still take.
    Amounts most;   ///< What it may still take.
    Counts offered = 0;
    bool light = false;  ///< Its load costs nothing.
  };

  /// Describes what is left to decide of a program. Terms are put in a standard order.
  void describe(const Subproblem& problem, const Propagator& domains, int program);
  /// The cost if load could be poured freely into the lightest terms.
  [[nodiscard]] Cost pouredCost() const;

  ProgramTotals mean;  ///< Holds only the rounded mean.
  Amounts undecided;
  /// Whether there are few enough kinds to search; if not, `kinds` and `offered` mean nothing.
  bool searchable = true;
  std::vector<Kind> kinds;
  std::vector<Term> terms;  ///< The light ones first, then by falling load.

 private:
  void sortIntoKinds(const Subproblem& problem, const Propagator& domains, int program);
};

/// How many elementary steps of the exact search make one unit of `Work`.
inline constexpr int kEffortPerWork = 14;

/// Solves packings by dynamic programming, term by term, and remembers the answers.
class Packer {
 public:
  /// A lower bound on the unweighted balance cost of one program, or kNoCost if its limits cannot
  /// be met. It is the least cost of its `Packing` unless finding that would take too long.
  [[nodiscard]] Cost bound(const Subproblem& problem, const Propagator& domains, int program);

  /// Elementary steps taken so far.
  [[nodiscard]] std::int64_t effort() const { return effort_; }

 private:
  /// Some units: those put in one term, or those still to be placed.
  struct Subset {
    Packing::Counts counts = 0;
    int index = 0;  ///< Numbers the subsets densely.
    Amounts amount;
    Cost cost = 0;
  };
  /// What the terms after one can take together, and the least that they cost.
  struct LaterTerms {
    int heldLoad = 0;
    Cost mostLoad = 0;
    Cost leastCourses = 0;
    Cost mostCourses = 0;
    Cost leastCost = 0;
  };

  void writeKey();
  [[nodiscard]] Cost solve();
  [[nodiscard]] Cost cheapestWithin(Cost ceiling);
  void listFillings(const Packing::Term& term, Cost ceiling, std::vector<Subset>& fillings);
  void fillTerm(int term, Cost ceiling);
  /// Subtracts all fields at once. A field of `whole` that is too small clears its spare bit.
  [[nodiscard]] bool contains(Packing::Counts whole, Packing::Counts part) const {
    return (((whole | spareBits_) - part) & spareBits_) == spareBits_;
  }
  [[nodiscard]] bool exhausted() const { return effort_ > deadline_; }

  Packing packing_;
  std::u32string key_;
  std::unordered_map<std::u32string, Cost> answers_;
  std::size_t rememberedBytes_ = 0;

  Subset everything_;
  Packing::Counts spareBits_ = 0;
  std::vector<int> strides_;
  std::vector<int> taken_;
  std::vector<std::vector<Subset>> fillings_;
  std::vector<LaterTerms> later_;
  std::vector<Subset> remainders_;
  std::vector<Subset> nextRemainders_;
  std::vector<int> slots_;  ///< By subset index: its place in `nextRemainders_` plus 1, or 0.
  bool cutByCeiling_ = false;
  std::int64_t effort_ = 0;
  std::int64_t deadline_ = 0;
};

}  // namespace firefly::faculty
