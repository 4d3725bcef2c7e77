#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "search/faculty/open_terms.hpp"
#include "search/faculty/term_prices.hpp"
#include "search/random.hpp"

namespace firefly::tuned {

/// An exchange of units between two terms. It starts with one move; then, while it costs too much,
/// the program that it hurts most gives back its best-fitting unit. A plain move is a chain of
/// one, and a swap a chain of two.
class Chain {
 public:
  Chain(const Problem& problem, const Costs& costs, Placement& placement);

  /// Takes up new penalties, and whatever else has changed the placement.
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
  [[nodiscard]] int dearestProgram() const;
  [[nodiscard]] int bestRemedy(int program, int held, Random& random);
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

}  // namespace firefly::tuned
