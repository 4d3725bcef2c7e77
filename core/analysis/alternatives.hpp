#pragma once

#include <optional>
#include <vector>

#include "model/curriculum.hpp"
#include "search/settings.hpp"

namespace firefly {

inline constexpr int kMaxAlternatives = 100;

/// Up to `count` valid plans that differ from `plan` and from each other, and are at least as good
/// under the objective. None if `plan` is not valid.
[[nodiscard]] std::vector<Plan> alternativePlans(const Curriculum& curriculum, const Plan& plan,
                                                 int count, const Settings& settings = {});

/// The best plan found with at most `maxMoves` courses out of their current term, and none more
/// than `maxShift` terms from it. One of the two was the limit, and the other describes the plan.
struct TradeOffPoint {
  int maxMoves = 0;
  std::optional<Plan> plan;
  double peakLoad = 0;
  bool proved = false;  ///< That no such plan has a lower peak, or that there is none.
  int maxShift = 0;
};

/// One point for each number of moves, from none to the first that reaches the free optimum. If
/// the work runs out before that, the last point is the free plan. Empty if there is no current
/// plan, or no plan at all. Each plan is the one that disrupts least at its peak.
[[nodiscard]] std::vector<TradeOffPoint> movesTradeOff(const Curriculum& curriculum,
                                                       const Settings& settings = {});

/// The same for each length of the longest move.
[[nodiscard]] std::vector<TradeOffPoint> shiftTradeOff(const Curriculum& curriculum,
                                                       const Settings& settings = {});

}  // namespace firefly
