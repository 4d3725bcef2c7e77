#include "analysis/alternatives.hpp"

#include <algorithm>
#include <cstdlib>
#include <utility>

#include "analysis/chains.hpp"
#include "analysis/trials.hpp"
#include "model/checker.hpp"
#include "model/contains.hpp"
#include "model/measures.hpp"
#include "search/proved.hpp"
#include "search/random.hpp"

namespace firefly {
namespace {

constexpr Work kSolvingWork = 30'000'000;
constexpr Work kWorkPerSolve = 1'500'000;
constexpr Work kSwappingWork = 10'000'000;
constexpr int kSolvesPerPlan = 8;
constexpr int kSwapsPerPlan = 2'000;
constexpr int kMostBans = 6;

class AlternativeFinder {
 public:
  AlternativeFinder(const Curriculum& curriculum, const Plan& plan, int count,
                    const Settings& settings)
      : curriculum_(curriculum),
        settings_(settings),
        objective_(settings.goal.objectiveFor(curriculum)),
        count_(count),
        standard_(qualityOf(plan)),
        plans_{plan},
        random_(settings.seed) {}

  /// Bans a few courses from their terms and solves again, so that each alternative is itself a
  /// natural plan. If that gives no equally good plan, the next try bans fewer.
  void solveWithBans() {
    Trials trials(kSolvingWork, kWorkPerSolve, settings_.seed);
    std::vector<int> movable = movableCourses();
    int bans = kMostBans;
    for (int tries = count_ * kSolvesPerPlan; tries > 0 && wantsMore(trials); --tries) {
      Scenario scenario{curriculum_, settings_.goal};
      random_.shuffle(movable);
      for (int ban = 0; ban < bans && ban < movable.size(); ++ban) {
        banFromItsTerm(scenario.curriculum, movable[ban]);
      }
      const Result result = trials.optimise(scenario, objective_);
      if (!result.plan || !keep(*result.plan)) bans = std::max(1, bans - 1);
    }
  }

  /// Tries random swaps, for a plan that a short solve cannot match, such as a faculty's.
  void swapCourses() {
    Trials trials(kSwappingWork, 0);
    const int courses = static_cast<int>(curriculum_.courses.size());
    for (int tries = count_ * kSwapsPerPlan; tries > 0 && wantsMore(trials); --tries) {
      Plan plan = plans_[random_.below(static_cast<int>(plans_.size()))];
      int& term = plan[random_.below(courses)];
      int& otherTerm = plan[random_.below(courses)];
      if (term == kNoTerm || otherTerm == kNoTerm) continue;
      if (term == otherTerm) {
        term = random_.between(1, curriculum_.terms);
      } else {
        std::swap(term, otherTerm);
      }
      keep(plan);
      trials.chargePass(curriculum_);
    }
  }

  [[nodiscard]] std::vector<Plan> found() const { return {plans_.begin() + 1, plans_.end()}; }

 private:
  [[nodiscard]] bool wantsMore(const Trials& trials) const {
    return plans_.size() <= count_ && !trials.exhausted();
  }

  /// The courses that an equally good plan may have elsewhere.
  [[nodiscard]] std::vector<int> movableCourses() const {
    const Chains earliest(curriculum_, Chains::From::Start, settings_.goal);
    const Chains latest(curriculum_, Chains::From::End, settings_.goal);
    std::vector<int> movable;
    for (int course = 0; course < curriculum_.courses.size(); ++course) {
      const int term = plans_.front()[course];
      // Moving a course out of its current term would add to the disruption.
      const bool stays =
          (objective_ == Objective::Gentle || objective_ == Objective::Recommended) &&
          curriculum_.courses[course].currentTerm == term;
      if (term != kNoTerm && !stays && earliest.term(course) != latest.term(course)) {
        movable.push_back(course);
      }
    }
    return movable;
  }

  [[nodiscard]] Result qualityOf(const Plan& plan) const {
    Result result{.objective = objective_};
    takePlan(result, curriculum_, plan, settings_.goal);
    // Where these only break the last ties, a plan that differs in them is still as good.
    result.undesiredCourses = 0;
    if (objective_ == Objective::Balanced || objective_ == Objective::Faculty)
      result.disruption = 0;
    return result;
  }

  /// Trade-offs rarely tie, so `Recommended` only asks for no higher peak and no more moves.
  [[nodiscard]] bool isAsGood(const Plan& plan) const {
    const Result quality = qualityOf(plan);
    if (objective_ != Objective::Recommended) return !beats(standard_, quality);
    const auto moves = [&](const Plan& of) {
      return measurePlan(curriculum_, of).movedCourses.size();
    };
    return quality.peakLoad <= standard_.peakLoad && moves(plan) <= moves(plans_.front());
  }

  void banFromItsTerm(Curriculum& curriculum, int index) const {
    Course& course = curriculum.courses[index];
    if (course.allowedTerms.empty()) {
      for (int term = 1; term <= curriculum.terms; ++term) course.allowedTerms.push_back(term);
    }
    std::erase(course.allowedTerms, plans_.front()[index]);
  }

  bool keep(const Plan& plan) {
    if (!isAsGood(plan)) return false;
    if (contains(plans_, plan)) return false;
    if (!checkPlan(curriculum_, plan, settings_.goal).empty()) return false;
    plans_.push_back(plan);
    return true;
  }

  const Curriculum& curriculum_;
  const Settings& settings_;
  Objective objective_;
  int count_;
  Result standard_;
  std::vector<Plan> plans_;  ///< The given plan first.
  Random random_;
};

constexpr Work kTotalWork = 80'000'000;
constexpr Work kWorkPerPoint = 4'000'000;

/// The limit that a trade-off curve raises step by step, as a member of a goal and of a point.
struct RaisedLimit {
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
                                    RaisedLimit limit) {
  if (!hasCurrentPlan(curriculum)) return {};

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

std::vector<Plan> alternativePlans(const Curriculum& curriculum, const Plan& plan, int count,
                                   const Settings& settings) {
  requireInRange("The number of alternatives", count, 0, kMaxAlternatives);
  if (plan.empty() || !checkPlan(curriculum, plan, settings.goal).empty()) return {};
  AlternativeFinder finder(curriculum, plan, count, settings);
  finder.solveWithBans();
  finder.swapCourses();
  return finder.found();
}

std::vector<TradeOffPoint> movesTradeOff(const Curriculum& curriculum, const Settings& settings) {
  return tradeOff(curriculum, settings, {&Goal::maxMoves, &TradeOffPoint::maxMoves});
}

std::vector<TradeOffPoint> shiftTradeOff(const Curriculum& curriculum, const Settings& settings) {
  return tradeOff(curriculum, settings, {&Goal::maxShift, &TradeOffPoint::maxShift});
}

}  // namespace firefly
