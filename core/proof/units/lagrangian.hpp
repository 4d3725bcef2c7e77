#pragma once

#include <bit>
#include <vector>

#include "model/propagator.hpp"
#include "proof/bit_rows.hpp"
#include "proof/units/knapsack.hpp"

namespace firefly::proof {

/// The terms that each unit may still take, as bits.
using DomainBits = std::vector<Word>;

[[nodiscard]] inline int earliestOf(Word terms) { return std::countr_zero(terms); }
[[nodiscard]] inline int latestOf(Word terms) { return kWordBits - 1 - std::countl_zero(terms); }
[[nodiscard]] inline bool isFixed(Word terms) { return (terms & (terms - 1)) == 0; }

/// Puts a price on each rule that ties terms together: that a unit has one term, the links, and
/// the budgets. Each term is then a knapsack of its own. If the cheapest fillings cost more than
/// any plan that meets the target could, there is no such plan.
///
/// Prices are rounded before use, so the sums are exact whatever suggested them.
class Lagrangian {
 public:
  /// The price of one step of the leading budget.
  static constexpr Cost kScale = 1'024;

  /// Of each budget, then of each unit, then of each link at each term.
  using Prices = std::vector<float>;

  Lagrangian(const Problem& problem, const Ranges& ranges, const Target& target,
             const Propagator& propagator);

  /// Takes the domains, as just propagated, and the target as it now stands.
  void prepare(const DomainBits& domains);
  [[nodiscard]] int priceCount() const { return priceCount_; }
  /// Positive only if no plan within the domains meets the target. Sets `slopes`, a subgradient.
  Cost evaluate(const Prices& prices, Prices& slopes, Work& work);
  /// After `evaluate`: removes the terms with which its result would be positive, and says
  /// whether there were any.
  bool filter(DomainBits& domains, Work& work);

  /// After `evaluate`, by unit: the terms whose knapsacks chose it.
  [[nodiscard]] const std::vector<Word>& chosen() const { return chosen_; }
  /// The prices that matter within the domains.
  [[nodiscard]] const std::vector<int>& openPrices() const { return openPrices_; }
  /// The limit of the leading budget, or 0.
  [[nodiscard]] Cost leadingLimit() const { return leading_ < kBudgets ? limits_[leading_] : 0; }

 private:
  /// For each of these terms: if `later` is placed by then, `earlier` is by `gap` terms before.
  /// A tie adds a second link the other way round, with a gap of -1.
  struct OpenLink {
    int earlier;
    int later;
    int gap;
    Window terms;
    int firstPrice;
  };

  [[nodiscard]] Cost costOf(int unit, int term) const;
  void priceLinks(const Prices& prices);
  void setSlopes(const Prices& prices, BudgetValues used, Prices& slopes) const;

  const Problem& problem_;
  const Ranges& ranges_;
  const Target& target_;
  const Propagator& propagator_;
  std::vector<Amounts> amounts_;
  DomainBits domains_;
  Unevenness unevenness_;
  BudgetValues limits_{};
  BudgetValues weights_{};
  int leading_ = kBudgets;
  int priceCount_ = 0;
  std::vector<int> openPrices_;
  std::vector<OpenLink> allLinks_;
  std::vector<OpenLink> links_;  ///< Those that the domains leave open.
  std::vector<Cost> linkCosts_;  ///< [unit * terms + term]
  std::vector<Knapsack> knapsacks_;
  std::vector<Cost> profits_;  ///< By term.
  std::vector<Word> chosen_;
  Cost bound_ = 0;
};

/// Raises a Lagrangian bound by moving its prices along the subgradient, with momentum.
class Subgradient {
 public:
  Subgradient(const Problem& problem, Lagrangian& lagrangian);

  void start(const Lagrangian::Prices& prices);
  /// Evaluates the bound, and moves on to the next prices.
  Cost step(Work& work);
  /// Makes the next step evaluate the best prices again.
  void returnToBest() { prices_ = best_; }

  [[nodiscard]] const Lagrangian::Prices& bestPrices() const { return best_; }
  /// How often, from 0 to 1, the recent fillings of the term have chosen the unit.
  [[nodiscard]] float share(int unit, int term) const { return shares_[unit * terms_ + term]; }

 private:
  void movePrices(Cost bound);

  Lagrangian& lagrangian_;
  int units_;
  int terms_;
  std::vector<int> kindOf_;  ///< By unit: the first that has its load.
  std::vector<float> kindSlopes_;
  std::vector<float> relativeLoads_;
  Lagrangian::Prices prices_;
  Lagrangian::Prices best_;
  std::vector<float> slopes_;
  std::vector<float> direction_;
  std::vector<float> shares_;
  Cost bestBound_ = 0;
  float stepFactor_ = 1;
  int stalled_ = 0;
};

}  // namespace firefly::proof
