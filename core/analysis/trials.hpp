#pragma once

#include <cstdint>
#include <limits>

#include "model/curriculum.hpp"
#include "model/goal.hpp"
#include "search/run.hpp"

namespace firefly {

/// A curriculum and a goal, as they are or as they might be.
struct Scenario {
  Curriculum curriculum;
  Goal goal;
};

enum class Answer { Yes, No, Unknown };

/// Stands for no demand on the peak.
inline constexpr double kAnyPeak = std::numeric_limits<double>::infinity();

/// The many small solves of one analysis, which share one budget of work. Being counted in work
/// and not in time, an analysis gives the same answer on every machine.
class Trials {
 public:
  Trials(Work total, Work each, std::uint32_t seed = 1) : left_(total), each_(each), seed_(seed) {}

  /// Is there a valid plan with a peak below `peak`? Both Yes and No are proved.
  [[nodiscard]] Answer hasPlan(const Scenario& scenario, double peak = kAnyPeak);
  /// The best that one trial finds.
  [[nodiscard]] Result optimise(const Scenario& scenario, Objective objective);
  /// Counts the work of going once through a curriculum and its terms.
  void chargePass(const Curriculum& curriculum, int passes = 1);
  /// A fresh budget for a single trial of the same size.
  [[nodiscard]] Trials oneMore() const { return {each_, each_, seed_}; }
  [[nodiscard]] bool exhausted() const { return left_ <= 0; }

 private:
  template <typename Enough>
  Result runUntil(const Scenario& scenario, Objective objective, Enough enough);

  Work left_;
  Work each_;
  std::uint32_t seed_;
};

}  // namespace firefly
