#include "proof/units/lagrangian.hpp"

#include <algorithm>
#include <cmath>

#include "proof/presolve.hpp"
#include "proof/side_constraints.hpp"

namespace firefly::proof {
namespace {

constexpr std::int64_t kStepsPerWork = 32;

/// Scales a budget's row to about the size of the others, which have coefficients of 1.
float rowScale(Cost limit) {
  return 1 / std::sqrt(static_cast<float>(std::max<Cost>(limit, 0) + 1));
}

constexpr float kFirstStep = 0.6F;
constexpr float kShrink = 0.6F;
constexpr int kStepsBeforeShrink = 5;
constexpr float kMomentum = 0.7F;
constexpr float kWeightOfLoad = 0.1F;
constexpr float kShareWeight = 0.15F;
// Steps aim beyond a bound that would just refute, by so many steps of the leading budget.
constexpr float kMargin = 0.5F;
constexpr float kMarginPerLimit = 0.02F;
// Keeps every sum of the bound far from overflow.
constexpr float kHighestPrice = 1e8F;

}  // namespace

Lagrangian::Lagrangian(const Problem& problem, const Ranges& ranges, const Target& target,
                       const Propagator& propagator)
    : problem_(problem),
      ranges_(ranges),
      target_(target),
      propagator_(propagator),
      amounts_(unitAmounts(problem)),
      unevenness_(problem, ranges, kNoCost),
      linkCosts_(problem.allowedTable.size()),
      knapsacks_(problem.terms),
      profits_(problem.terms),
      chosen_(problem.size()) {
  for (int unit = 0; unit < problem.size(); ++unit) {
    for (const Link& need : problem.units[unit].needs)
      allLinks_.push_back({need.unit, unit, need.gap});
  }
  for (const auto [earlier, later] : tiesOf(problem)) allLinks_.push_back({later, earlier, -1});
}

void Lagrangian::prepare(const DomainBits& domains) {
  domains_ = domains;
  unevenness_ = Unevenness(problem_, ranges_, target_.squares);
  limits_ = {target_.disruption, target_.squares == kNoCost ? kNoCost : unevenness_.limit(),
             problem_.maxMoves == kUnlimited ? kNoCost : problem_.maxMoves};
  for (leading_ = 0; leading_ < kBudgets && limits_[leading_] == kNoCost;) ++leading_;

  links_.clear();
  openPrices_ = {kDisruption, kSquares, kMoves};
  priceCount_ = kBudgets + problem_.size();
  for (Knapsack& knapsack : knapsacks_) knapsack.entries.clear();
  for (const OpenLink& link : allLinks_) {
    const Window terms{earliestOf(domains[link.later]),
                       latestOf(domains[link.earlier]) + link.gap - 1};
    if (terms.earliest <= terms.latest) {
      links_.push_back({link.earlier, link.later, link.gap, terms, priceCount_});
    }
    for (int term = terms.earliest; term <= terms.latest; ++term) {
      openPrices_.push_back(priceCount_ + term);
    }
    priceCount_ += problem_.terms;
  }
  for (int unit = 0; unit < problem_.size(); ++unit) {
    if (isFixed(domains[unit])) continue;
    openPrices_.push_back(kBudgets + unit);
    for (Word terms = domains[unit]; terms != 0; terms &= terms - 1) {
      knapsacks_[earliestOf(terms)].entries.push_back({unit, amounts_[unit].load});
    }
  }
  for (int term = 0; term < problem_.terms; ++term) {
    knapsacks_[term].prepare(term, propagator_.cell(term),
                             target_.squares == kNoCost ? nullptr : &unevenness_);
  }
}

Cost Lagrangian::costOf(int unit, int term) const {
  return weights_[kDisruption] * problem_.disruption(unit, term) +
         weights_[kMoves] * problem_.moves(unit, term) + linkCosts_[unit * problem_.terms + term];
}

void Lagrangian::priceLinks(const Prices& prices) {
  const int terms = problem_.terms;
  std::fill(linkCosts_.begin(), linkCosts_.end(), 0);
  for (const OpenLink& link : links_) {
    for (int term = link.terms.earliest; term <= link.terms.latest; ++term) {
      const auto price = static_cast<int>(prices[link.firstPrice + term]);
      if (price <= 0) continue;
      for (int by = 0; by <= term; ++by) linkCosts_[link.later * terms + by] += price;
      for (int by = 0; by <= term - link.gap; ++by) linkCosts_[link.earlier * terms + by] -= price;
    }
  }
}

Cost Lagrangian::evaluate(const Prices& prices, Prices& slopes, Work& work) {
  bound_ = 0;
  for (int budget = 0; budget < kBudgets; ++budget) {
    if (limits_[budget] == kNoCost) continue;
    const float price = std::max(prices[budget], 0.0F) * rowScale(limits_[budget]);
    weights_[budget] = budget == leading_ ? kScale : static_cast<Cost>(price);
    bound_ -= weights_[budget] * limits_[budget];
  }
  priceLinks(prices);
  const auto priceOf = [&](int unit) { return static_cast<int>(prices[kBudgets + unit]); };
  for (int unit = 0; unit < problem_.size(); ++unit) {
    const bool fixed = isFixed(domains_[unit]);
    bound_ += fixed ? costOf(unit, earliestOf(domains_[unit])) : priceOf(unit);
    chosen_[unit] = fixed ? domains_[unit] : 0;
  }
  BudgetValues used{};
  std::int64_t steps = 24 * problem_.size() + 24 * links_.size();
  for (int term = 0; term < problem_.terms; ++term) {
    Knapsack& knapsack = knapsacks_[term];
    for (Knapsack::Entry& entry : knapsack.entries) {
      entry.profit = priceOf(entry.unit) - costOf(entry.unit, term);
    }
    profits_[term] = knapsack.solve(weights_[kSquares], steps);
    if (profits_[term] < Knapsack::kImpossible) return bound_ = kScale;
    bound_ -= profits_[term];
    used[kSquares] += knapsack.unevenness();
    for (const Knapsack::Entry& entry : knapsack.entries) {
      if (entry.chosen) chosen_[entry.unit] |= bitOf(term);
    }
  }
  setSlopes(prices, used, slopes);
  work += steps / kStepsPerWork;
  return bound_;
}

void Lagrangian::setSlopes(const Prices& prices, BudgetValues used, Prices& slopes) const {
  slopes.assign(priceCount_, 0);
  const auto setInequality = [&](int index, float excess) {
    if (excess > 0 || prices[index] > 0) slopes[index] = excess;
  };
  for (int unit = 0; unit < problem_.size(); ++unit) {
    slopes[kBudgets + unit] = static_cast<float>(1 - std::popcount(chosen_[unit]));
    for (Word terms = chosen_[unit]; terms != 0; terms &= terms - 1) {
      used[kDisruption] += problem_.disruption(unit, earliestOf(terms));
      used[kMoves] += problem_.moves(unit, earliestOf(terms));
    }
  }
  for (int budget = leading_ + 1; budget < kBudgets; ++budget) {
    if (limits_[budget] == kNoCost) continue;
    setInequality(budget,
                  static_cast<float>(used[budget] - limits_[budget]) * rowScale(limits_[budget]));
  }
  for (const OpenLink& link : links_) {
    for (int term = link.terms.earliest; term <= link.terms.latest; ++term) {
      const int excess = std::popcount(chosen_[link.later] & (2 * bitOf(term) - 1)) -
                         std::popcount(chosen_[link.earlier] & (2 * bitOf(term - link.gap) - 1));
      setInequality(link.firstPrice + term, static_cast<float>(excess));
    }
  }
}

bool Lagrangian::filter(DomainBits& domains, Work& work) {
  // A unit in one term is also left out of every other. Losses are capped at what would refute.
  const auto loss = [&](int term, Cost profit) {
    return std::min(profits_[term] - profit, 1 - bound_);
  };
  std::vector<Cost> leftOut(problem_.size());
  std::int64_t steps = 0;
  for (int term = 0; term < problem_.terms; ++term) {
    knapsacks_[term].weighEntries(steps);
    for (const Knapsack::Entry& entry : knapsacks_[term].entries) {
      leftOut[entry.unit] += loss(term, entry.without);
    }
  }
  for (int term = 0; term < problem_.terms; ++term) {
    for (const Knapsack::Entry& entry : knapsacks_[term].entries) {
      if (bound_ + leftOut[entry.unit] - loss(term, entry.without) + loss(term, entry.with) > 0) {
        domains[entry.unit] &= ~bitOf(term);
      }
    }
  }
  work += steps / kStepsPerWork;
  return domains != domains_;
}

Subgradient::Subgradient(const Problem& problem, Lagrangian& lagrangian)
    : lagrangian_(lagrangian),
      units_(problem.size()),
      terms_(problem.terms),
      shares_(problem.allowedTable.size()) {
  const std::vector<Amounts> amounts = unitAmounts(problem);
  for (const Amounts& unit : amounts) {
    int first = 0;
    while (amounts[first].load != unit.load) ++first;
    kindOf_.push_back(first);
    relativeLoads_.push_back(relativeLoad(problem, unit));
  }
}

void Subgradient::start(const Lagrangian::Prices& prices) {
  prices_ = prices;
  direction_.assign(prices.size(), 0);
  bestBound_ = -kNoCost;
  stepFactor_ = kFirstStep;
  stalled_ = 0;
}

Cost Subgradient::step(Work& work) {
  const Cost bound = lagrangian_.evaluate(prices_, slopes_, work);
  if (bound > 0) return bound;
  if (bound > bestBound_) {
    bestBound_ = bound;
    best_ = prices_;
    stalled_ = 0;
  } else if (++stalled_ == kStepsBeforeShrink) {
    stepFactor_ *= kShrink;
    stalled_ = 0;
  }
  for (float& share : shares_) share *= 1 - kShareWeight;
  for (int unit = 0; unit < units_; ++unit) {
    for (Word terms = lagrangian_.chosen()[unit]; terms != 0; terms &= terms - 1) {
      shares_[unit * terms_ + earliestOf(terms)] += kShareWeight;
    }
  }
  movePrices(bound);
  work += static_cast<Work>(shares_.size() / 16);
  return bound;
}

/// Polyak's step. The fillings swap units of equal load freely, and prices that refute mostly
/// depend on load. So each unit's price also moves with all units of its load, and with the total
/// load.
void Subgradient::movePrices(Cost bound) {
  const std::vector<int>& open = lagrangian_.openPrices();
  const auto isOfUnit = [&](int index) { return index >= kBudgets && index < kBudgets + units_; };
  float length = 0;
  for (const int index : open) {
    const bool atFloor = slopes_[index] == 0 && prices_[index] == 0;
    direction_[index] = atFloor ? 0 : slopes_[index] + kMomentum * direction_[index];
    length += direction_[index] * direction_[index];
  }
  kindSlopes_.assign(units_, 0);
  float loadSlope = 0;
  for (const int index : open) {
    if (!isOfUnit(index)) continue;
    kindSlopes_[kindOf_[index - kBudgets]] += direction_[index];
    loadSlope += relativeLoads_[index - kBudgets] * direction_[index];
  }
  for (const float slope : kindSlopes_) length += slope * slope;
  length += kWeightOfLoad * loadSlope * loadSlope;
  const float margin = kMargin + kMarginPerLimit * static_cast<float>(lagrangian_.leadingLimit());
  const float step = stepFactor_ * (margin * Lagrangian::kScale - static_cast<float>(bound)) /
                     std::max(length, 1.0F);
  for (const int index : open) {
    // Only the prices of units may be negative.
    const bool ofUnit = isOfUnit(index);
    const float together = ofUnit ? kindSlopes_[kindOf_[index - kBudgets]] +
                                        kWeightOfLoad * loadSlope * relativeLoads_[index - kBudgets]
                                  : 0;
    prices_[index] = std::clamp(prices_[index] + step * (direction_[index] + together),
                                ofUnit ? -kHighestPrice : 0, kHighestPrice);
  }
}

}  // namespace firefly::proof
