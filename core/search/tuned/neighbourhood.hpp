#pragma once

#include <bit>
#include <memory>
#include <vector>

#include "model/progress.hpp"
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
  [[nodiscard]] virtual Assignment construct(const Progress& progress, Random& random) = 0;
  /// The units that one flight around `unit` works on.
  [[nodiscard]] virtual std::vector<int> regionAround(int unit, Random& random) = 0;
  /// The units that `own` should copy from a plan that is brighter in `region`.
  [[nodiscard]] virtual std::vector<int> partToCopy(const std::vector<int>& region,
                                                    const Assignment& own,
                                                    const Assignment& brighter, Random& random) = 0;

  /// Takes up new penalties, and whatever else has changed the placement.
  virtual void prepare(const Penalties& penalties) = 0;
  /// Tries moves by the Metropolis rule until `batch.tries` is 0 or the placement beats `record`.
  virtual void tryMoves(Batch& batch, const Value& record, Random& random, Progress& progress) = 0;
};

using NeighbourhoodMaker = std::unique_ptr<Neighbourhood> (*)(const Problem&, const Costs&,
                                                              Placement&);

/// How much worse the Metropolis rule lets a move make the plan: the temperature times about -ln of
/// a uniform number, taken from its leading zeros and the bits after them.
[[nodiscard]] inline double allowanceAt(double temperature, std::uint32_t bits) {
  constexpr double kLn2 = 0.693;
  const int zeros = std::countl_zero(bits | 1U);
  return temperature * kLn2 * (zeros + 2 - static_cast<double>((bits | 1U) << zeros) * 0x1.0p-31);
}

}  // namespace firefly::tuned
