#include "analysis/trade_off.hpp"

#include <algorithm>
#include <cstdlib>

#include "analysis/trials.hpp"
#include "model/measures.hpp"

namespace firefly {
namespace {

constexpr Work kTotalWork = 80'000'000;
constexpr Work kWorkPerPoint = 4'000'000;

/// What a trade-off raises step by step, in a goal and in a point.
struct Limit {
  std::optional<int> Goal::*ofGoal;
  int TradeOffPoint::*ofPoint;
};

TradeOffPoint pointOf(const Curriculum& curriculum, const Result& result) {
  TradeOffPoint point{0, result.plan, result.peakLoad, result.status == Status::Optimal};
  for (const int course : measurePlan(curriculum, *result.plan).movedCourses) {
    ++point.maxMoves;
    if ((*result.plan)[course] == kNoTerm) continue;
    const int shift = (*result.plan)[course] - *curriculum.courses[course].currentTerm;
    point.maxShift = std::max(point.maxShift, std::abs(shift));
  }
  return point;
}

/// A step that does not lower the peak is not worth listing, so the point before is kept then.
TradeOffPoint nextPoint(const Scenario& scenario, TradeOffPoint point, Trials& trials) {
  const Result result = trials.optimise(scenario, Objective::Peak);
  if (result.plan && (!point.plan || result.peakLoad < point.peakLoad)) {
    const Result gentle = trials.optimise(scenario, Objective::Gentle);
    const bool isAsLow = gentle.plan && gentle.peakLoad <= result.peakLoad;
    point = pointOf(scenario.curriculum, isAsLow ? gentle : result);
  }
  point.proved =
      point.plan ? point.peakLoad <= result.lowerBound : result.status == Status::Infeasible;
  return point;
}

std::vector<TradeOffPoint> tradeOff(const Curriculum& curriculum, const Settings& settings,
                                    Limit limit) {
  const auto isInPlan = [](const Course& course) { return course.currentTerm.has_value(); };
  if (std::none_of(curriculum.courses.begin(), curriculum.courses.end(), isInPlan)) return {};

  Trials trials(kTotalWork, kWorkPerPoint, settings.seed);
  Scenario scenario{curriculum, settings.goal};
  (scenario.goal.*limit.ofGoal).reset();
  const Result free = trials.optimise(scenario, Objective::Gentle);
  if (!free.plan) return {};
  const TradeOffPoint last = pointOf(curriculum, free);

  std::vector<TradeOffPoint> points;
  TradeOffPoint point;
  for (int allowed = 0; allowed < last.*limit.ofPoint && !trials.exhausted(); ++allowed) {
    scenario.goal.*limit.ofGoal = allowed;
    point = nextPoint(scenario, point, trials);
    point.*limit.ofPoint = allowed;
    point.proved = point.proved || (point.plan && point.peakLoad <= free.lowerBound);
    points.push_back(point);
    if (point.plan && point.peakLoad <= free.peakLoad) return points;
  }
  points.push_back(last);
  return points;
}

}  // namespace

std::vector<TradeOffPoint> movesTradeOff(const Curriculum& curriculum, const Settings& settings) {
  return tradeOff(curriculum, settings, {&Goal::maxMoves, &TradeOffPoint::maxMoves});
}

std::vector<TradeOffPoint> shiftTradeOff(const Curriculum& curriculum, const Settings& settings) {
  return tradeOff(curriculum, settings, {&Goal::maxShift, &TradeOffPoint::maxShift});
}

}  // namespace firefly
