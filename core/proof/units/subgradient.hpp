#pragma once

#include <vector>

#include "proof/units/lagrangian.hpp"

namespace firefly::proof {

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
