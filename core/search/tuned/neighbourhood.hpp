#pragma once

#include <bit>
#include <memory>
#include <vector>

#include "model/problem.hpp"
#include "model/score.hpp"
#include "search/random.hpp"
#include "search/tuned/placement.hpp"

namespace firefly::tuned {

/// How the swarm and the annealer are set for one kind of move.
struct Tuning {
  int fireflies;
  int patience;        ///< Fruitless flights after which a firefly starts anew.
  double firstSweeps;  ///< Moves tried for each unit in a flight: few, for a quick first plan.
  double sweepsGrowth;
  double usualSweeps;
  double displacedShare;  ///< Of the random steps, those that force a unit into another term.
  double hottest;         ///< As a share of `Criterion::typical`.
  double coldest;         ///< As a share of `Criterion::finest`.
  double widestRange;     ///< Of `typical` over `finest`.
};

/// Some tries at one temperature.
struct Batch {
  const std::vector<int>& focus;  ///< The units that a move may start from.
  int held;                       ///< A unit that may not move, or kNoUnit.
  double temperature;
  int tries;
};

/// What a degree or a faculty plugs into the swarm and the annealer.
class Neighbourhood {
 public:
  Neighbourhood() = default;
  Neighbourhood(const Neighbourhood&) = delete;
  Neighbourhood& operator=(const Neighbourhood&) = delete;
  virtual ~Neighbourhood() = default;

  [[nodiscard]] virtual Tuning tuning() const = 0;
  /// A plan for a new firefly. It keeps links and allowed terms.
  [[nodiscard]] virtual Assignment construct(Progress& progress, Random& random) = 0;
  /// The units that one flight around `unit` works on.
  [[nodiscard]] virtual std::vector<int> regionAround(int unit, Random& random) = 0;
  /// The units that `own` should copy from a plan that is brighter in `region`.
  [[nodiscard]] virtual std::vector<int> partToCopy(const std::vector<int>& region,
                                                    const Assignment& own,
                                                    const Assignment& brighter, Random& random) = 0;

  /// Reads the new penalties, and any outside change to the placement.
  virtual void prepare(const Penalties& penalties) = 0;
  /// Tries moves by the Metropolis rule until `batch.tries` is 0 or the placement beats `record`.
  virtual void tryMoves(Batch& batch, const Value& record, Random& random, Progress& progress) = 0;
};

using NeighbourhoodMaker = std::unique_ptr<Neighbourhood> (*)(const Problem&, const Costs&,
                                                              Placement&);

/// How much worse the Metropolis rule lets a move make the plan. It is the temperature times -ln of
/// a uniform number, approximated from the number's leading zeros and the bits after them.
[[nodiscard]] inline double allowanceAt(double temperature, std::uint32_t bits) {
  constexpr double kLn2 = 0.693;
  const int zeros = std::countl_zero(bits | 1U);
  return temperature * kLn2 * (zeros + 2 - static_cast<double>((bits | 1U) << zeros) * 0x1.0p-31);
}

// Changes to many units at once. Each gives a plan that keeps links and allowed terms, and leaves
// limits and side constraints to the annealing that follows.

/// A side constraint on so few units ties them, as the parts of a year-long course are tied.
[[nodiscard]] inline bool isTie(const SideConstraint& constraint) {
  return constraint.units().size() <= 4;
}

/// Whether a unit may be in `term` while every other stays.
[[nodiscard]] bool fits(const Problem& problem, const Assignment& plan, int unit, int term);

/// Puts each unit in the first possible term at or after the one that `wishes` gives it.
[[nodiscard]] Assignment repaired(const Problem& problem, Assignment wishes);

[[nodiscard]] Assignment randomPlan(const Problem& problem, Random& random);

/// `plan`, with each unit that has a current term as near to it as can be.
[[nodiscard]] Assignment nearCurrentPlan(const Problem& problem, Assignment plan);

/// `plan` with `units` where `source` has them, and with them whatever their links drag along.
[[nodiscard]] Assignment blended(const Problem& problem, Assignment plan, const Assignment& source,
                                 std::vector<int> units);

/// `plan` with `unit` in an allowed `term`. Linked units are pushed out of its way, and tied ones
/// go as far as it does.
[[nodiscard]] Assignment pushed(const Problem& problem, const Assignment& plan, int unit, int term);

}  // namespace firefly::tuned
