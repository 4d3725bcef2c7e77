#pragma once

#include <vector>

#include "proof/units/domains.hpp"
#include "proof/units/knapsack.hpp"

namespace firefly::proof {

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
  void prepare(const Domains& domains);
  [[nodiscard]] Prices initialPrices() const;
  /// Positive only if no plan within the domains meets the target. Sets `slopes`, a subgradient.
  Cost evaluate(const Prices& prices, Prices& slopes, Work& work);
  /// After `evaluate`: removes the terms with which its result would be positive, and says
  /// whether there were any.
  bool filter(Domains& domains, Work& work);

  /// After `evaluate`, by unit: the terms whose knapsacks chose it.
  [[nodiscard]] const std::vector<Word>& chosen() const { return chosen_; }
  /// The prices that matter within the domains.
  [[nodiscard]] const std::vector<int>& openPrices() const { return openPrices_; }
  /// The limit of the leading budget, or 0.
  [[nodiscard]] Cost leadingLimit() const { return leading_ < kBudgets ? limits_[leading_] : 0; }

 private:
  /// For each of these terms: if `later` is placed by then, `earlier` is by `gap` terms before.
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
  Domains domains_;
  Unevenness unevenness_;
  BudgetValues limits_{};
  BudgetValues weights_{};
  int leading_ = kBudgets;
  int priceCount_ = 0;
  std::vector<int> openPrices_;
  std::vector<OpenLink> links_;
  std::vector<Cost> linkCosts_;  ///< [unit * terms + term]
  std::vector<Knapsack> knapsacks_;
  std::vector<Cost> profits_;  ///< By term.
  std::vector<Word> chosen_;
  Cost bound_ = 0;
};

}  // namespace firefly::proof
