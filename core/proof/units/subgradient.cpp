#include "proof/units/subgradient.hpp"

#include <algorithm>

#include "proof/common_loads.hpp"

namespace firefly::proof {
namespace {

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

/// Polyak's step. The fillings swap units of one load freely, and the prices that refute mostly
/// go by load. So each unit also moves with all of its kind, and with the load as a whole.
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
