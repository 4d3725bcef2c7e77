#include "proof/units/subgradient.hpp"

#include <algorithm>

namespace firefly::proof {
namespace {

constexpr float kFirstStep = 0.6F;
constexpr float kShrink = 0.6F;
constexpr int kStepsBeforeShrink = 5;
constexpr float kMomentum = 0.7F;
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
      shares_(problem.allowedTable.size()) {}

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

/// Polyak's step.
void Subgradient::movePrices(Cost bound) {
  const std::vector<int>& open = lagrangian_.openPrices();
  float length = 0;
  for (const int index : open) {
    const bool atFloor = slopes_[index] == 0 && prices_[index] == 0;
    direction_[index] = atFloor ? 0 : slopes_[index] + kMomentum * direction_[index];
    length += direction_[index] * direction_[index];
  }
  const float margin = kMargin + kMarginPerLimit * static_cast<float>(lagrangian_.leadingLimit());
  const float step = stepFactor_ * (margin * Lagrangian::kScale - static_cast<float>(bound)) /
                     std::max(length, 1.0F);
  for (const int index : open) {
    // Only the prices of units may be negative.
    const bool ofUnit = index >= kBudgets && index < kBudgets + units_;
    prices_[index] = std::clamp(prices_[index] + step * direction_[index],
                                ofUnit ? -kHighestPrice : 0, kHighestPrice);
  }
}

}  // namespace firefly::proof
