#pragma once

#include <cstdint>
#include <vector>

#include "model/side_constraint.hpp"

namespace firefly {

/// A unit that counts with `weight` if it is at least `gap` terms before another.
struct Contribution {
  int unit;
  int gap;
  std::int64_t weight;
};

/// Enough must come before one unit: one of an either-or, two of three, or 60 credits.
class EnoughEarlier final : public SideConstraint {
 public:
  /// No contribution is of `unit` itself, and each weighs something.
  EnoughEarlier(int unit, std::vector<Contribution> contributions, std::int64_t needed);

  [[nodiscard]] int violation(const Assignment& assignment) const override;
  [[nodiscard]] int change(Assignment& assignment, int unit, int term) const override;
  [[nodiscard]] bool narrow(std::vector<Window>& windows) const override;
  [[nodiscard]] int leastLoadBefore(int unit, const std::vector<int>& loads) const override;
  [[nodiscard]] bool allowsEarlier(int unit) const override { return unit != unit_; }
  [[nodiscard]] bool allowsLater(int unit) const override { return unit == unit_; }
  [[nodiscard]] bool treatsAlike(int unit, int other) const override;

 private:
  /// What a unit counts for if it comes earlier, and what of that if it shares the term.
  struct Weights {
    int unit;
    std::int64_t earlier;
    std::int64_t alongside;

    [[nodiscard]] std::int64_t at(int term, int deadline) const {
      if (term < deadline) return earlier;
      return term == deadline ? alongside : 0;
    }
  };

  [[nodiscard]] const Weights& weightsOf(int unit) const;
  [[nodiscard]] std::int64_t mostBy(int deadline, const std::vector<Window>& windows) const;

  int unit_;
  std::vector<Weights> weights_;  ///< By rising unit.
  std::int64_t needed_;
  std::int64_t meanWeight_ = 1;
};

}  // namespace firefly
