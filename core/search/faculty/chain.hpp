#pragma once

#include <algorithm>
#include <cstdint>
#include <span>
#include <vector>

#include "model/problem.hpp"
#include "search/random.hpp"
#include "search/tuned/neighbourhood.hpp"
#include "search/tuned/placement.hpp"

namespace firefly::tuned {

/// Follows an assignment, to tell in one step whether a unit's links would hold in a term.
class OpenTerms {
 public:
  /// Starts with every unit in the first term.
  explicit OpenTerms(const Problem& problem)
      : problem_(problem), terms_(problem.terms), assignment_(problem.size()) {
    for (const std::uint8_t allowed : problem.allowedTable) obstacles_.push_back(1 - allowed);
    for (const Unit& unit : problem.units) {
      for (const Link& next : unit.unlocks) obstruct(next.unit, 0, next.gap, 1);
      for (const Link& need : unit.needs) obstruct(need.unit, 1 - need.gap, terms_, 1);
    }
  }

  void move(int unit, int term) {
    const int from = assignment_[unit];
    const int low = std::min(from, term);
    const int high = std::max(from, term);
    const int later = term > from ? 1 : -1;
    for (const Link& next : problem_.units[unit].unlocks) {
      obstruct(next.unit, low + next.gap, high + next.gap, later);
    }
    for (const Link& need : problem_.units[unit].needs) {
      obstruct(need.unit, low + 1 - need.gap, high + 1 - need.gap, -later);
    }
    assignment_[unit] = term;
  }

  void follow(const Assignment& assignment) {
    for (int unit = 0; unit < problem_.size(); ++unit) {
      if (assignment[unit] != assignment_[unit]) move(unit, assignment[unit]);
    }
  }

  [[nodiscard]] bool isOpen(int unit, int term) const {
    return obstacles_[unit * terms_ + term] == 0;
  }

 private:
  void obstruct(int unit, int from, int to, int change) {
    for (int term = from; term < to; ++term) obstacles_[unit * terms_ + term] += change;
  }

  const Problem& problem_;
  int terms_;
  Assignment assignment_;
  std::vector<std::uint16_t> obstacles_;  ///< How many rules keep a unit from a term.
};

/// One SIMD register: load against the mean, credits, courses, and load against the peak cap.
using Lanes = float __attribute__((vector_size(16)));

[[nodiscard]] inline float sumOf(Lanes lanes) {
  return (lanes[0] + lanes[1]) + (lanes[2] + lanes[3]);
}

/// The energy of each term of each program, in a form that prices a move in a few instructions. It
/// only guides the search: whatever is kept is judged by the exact `Placement`.
class TermPrices {
 public:
  /// How far each lane is above its maximum and below its minimum.
  struct Cell {
    Lanes above;
    Lanes below;
    Lanes energy;
  };

  TermPrices(const Problem& problem, const Costs& costs, const Placement& placement)
      : problem_(problem),
        costs_(costs),
        placement_(placement),
        cells_(problem.capacities.size()) {}

  /// Reads the whole placement.
  void reset(const Penalties& penalties);
  void refresh(int program, int term);

  [[nodiscard]] const Cell& cell(int program, int term) const {
    return cells_[program * problem_.terms + term];
  }
  /// The energy that the cell would have with `added` in it.
  [[nodiscard]] Lanes energyWith(const Cell& cell, Lanes added) const {
    const Lanes excess = larger(larger(cell.above + added, cell.below - added), Lanes{});
    return excess * (excess * quadratic_ + linear_);
  }
  /// The price of one course too many.
  [[nodiscard]] float penalty() const { return linear_[2]; }

  [[nodiscard]] static Lanes lanesOf(const Share& share) {
    return Lanes{static_cast<float>(share.load), static_cast<float>(share.credits),
                 static_cast<float>(share.courses), static_cast<float>(share.load)};
  }

 private:
  static Lanes larger(Lanes one, Lanes other) { return one < other ? other : one; }

  const Problem& problem_;
  const Costs& costs_;
  const Placement& placement_;
  std::vector<Cell> cells_;
  Lanes quadratic_{};
  Lanes linear_{};
};

/// An ejection chain between two terms. It starts with one move. While the chain costs too much,
/// the program that it hurts most moves its best-fitting unit the other way. A plain move is a
/// chain of one, and a swap is a chain of two.
class Chain {
 public:
  Chain(const Problem& problem, const Costs& costs, Placement& placement);

  /// Reads the new penalties, and any outside change to the placement.
  void prepare(const Penalties& penalties);
  [[nodiscard]] bool isOpen(int unit, int term) const { return open_.isOpen(unit, term); }
  /// Looks for a chain that starts with an open shift, leaves `held` alone, and may raise the
  /// energy by no more than `allowance`.
  [[nodiscard]] bool find(Shift first, int held, float allowance, Random& random);
  /// Makes the chain that was found, unless its moves together break a link, or side constraints
  /// take it past `allowance`.
  bool apply(float allowance);

  /// The change of energy that the chain was priced at, side constraints apart.
  [[nodiscard]] float price() const { return price_; }
  /// Moves priced, and elementary steps taken, since this was last asked.
  [[nodiscard]] std::int64_t takeEvaluations() { return std::exchange(evaluations_, 0); }
  [[nodiscard]] std::int64_t takeEffort() { return std::exchange(effort_, 0); }

 private:
  struct Weight {
    Lanes amount;
    int program;
  };
  /// What the chain does to one program.
  struct Effect {
    Lanes shift{};  ///< What goes from the source term to the target term.
    Lanes prices{};
    float price = 0;  ///< The sum of `prices`.
    bool touched = false;
  };

  void clear();
  void add(int unit);
  [[nodiscard]] int costliestProgram() const;
  [[nodiscard]] int bestCounterMove(int program, int held, Random& random);
  [[nodiscard]] Lanes pricesOf(int program, Lanes shift) const;
  [[nodiscard]] float ownPrice(int unit, int from, int to) const;
  [[nodiscard]] std::span<const Weight> weightsOf(int unit) const {
    return {weights_.data() + firstWeight_[unit], weights_.data() + firstWeight_[unit + 1]};
  }
  [[nodiscard]] int opposite(int term) const { return source_ + target_ - term; }

  const Problem& problem_;
  const Costs& costs_;
  Placement& placement_;
  OpenTerms open_;
  TermPrices prices_;
  Penalties penalties_{0, 0};
  std::vector<float> unitPrices_;  ///< Both criteria's tables, as energy.
  std::vector<Weight> weights_;
  std::vector<int> firstWeight_;

  int source_ = 0;
  int target_ = 0;
  float price_ = 0;
  int moves_ = 0;
  std::vector<Shift> shifts_;
  std::vector<std::uint8_t> taken_;
  std::vector<Effect> effects_;
  std::vector<int> touched_;  ///< Its first `touchedCount_` are the programs with an effect.
  int touchedCount_ = 0;
  std::int64_t evaluations_ = 0;
  std::int64_t effort_ = 0;
};

/// The neighbourhood of several programs: chains, in regions of programs that share courses.
[[nodiscard]] std::unique_ptr<Neighbourhood> makeChainMoves(const Problem& problem,
                                                            const Costs& costs,
                                                            Placement& placement);

}  // namespace firefly::tuned
