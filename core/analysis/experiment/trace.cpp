#include "analysis/experiment/trace.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <stdexcept>
#include <utility>

#include "model/checker.hpp"
#include "model/message.hpp"
#include "proof/bounds.hpp"
#include "rules/electives.hpp"
#include "search/random.hpp"
#include "search/run.hpp"

namespace firefly::experiment {
namespace {

/// Numbers in one history or one trace, which travel to the page as JSON.
constexpr std::int64_t kMaxRecorded = 2'500'000;

/// About a second.
constexpr Work kSettlingWork = 30'000'000;

Goal peakGoal(Goal goal) {
  goal.objective = Objective::Peak;
  return goal;
}

const Curriculum& withoutElectives(const Curriculum& curriculum) {
  if (curriculum.electives.empty()) return curriculum;
  throw InputError("no-swarm", "The paper's method cannot choose electives. Settle them first.");
}

void requireWatchable(const Problem& problem, const paper::Parameters& parameters) {
  if (problem.contradictory || problem.size() == 0) {
    throw InputError("no-swarm", "This curriculum has no plans for a swarm to search.");
  }
  const std::int64_t perPlan = problem.size() + problem.terms + parameters.swarmSize;
  if (perPlan * parameters.swarmSize * std::max(parameters.iterations, problem.terms) >
      kMaxRecorded) {
    throw InputError("too-large",
                     "This run is too large to record. Use fewer fireflies or iterations, or a "
                     "smaller curriculum.");
  }
}

constexpr int kRounds = 30;

/// The distance between the 0/1 matrices of two plans.
double planDistance(const Assignment& first, const Assignment& second) {
  int differing = 0;
  for (std::size_t unit = 0; unit < first.size(); ++unit) {
    if (first[unit] != second[unit]) ++differing;
  }
  return std::sqrt(2.0 * differing);
}

/// One round of stress majorisation (Guttman's transform), which never makes the fit worse.
std::vector<Spot> relax(const std::vector<Spot>& spots, const std::vector<double>& wanted) {
  const std::size_t count = spots.size();
  std::vector<Spot> relaxed(count);
  for (std::size_t i = 0; i < count; ++i) {
    for (std::size_t j = 0; j < i; ++j) {
      const double dx = spots[i].x - spots[j].x;
      const double dy = spots[i].y - spots[j].y;
      const double actual = std::sqrt(dx * dx + dy * dy);
      if (actual == 0) continue;
      const double push = wanted[i * count + j] / actual / static_cast<double>(count);
      relaxed[i] = {relaxed[i].x + push * dx, relaxed[i].y + push * dy};
      relaxed[j] = {relaxed[j].x - push * dx, relaxed[j].y - push * dy};
    }
  }
  return relaxed;
}

class FrameRecorder final : public paper::Observer {
 public:
  void moved(int firefly, const paper::Pull& pull, const paper::Matrix& /*position*/) override {
    // Light that arrives this faintly moves nothing, so the class is not told of a move toward it.
    constexpr double kFaintestPull = 0.005;
    if (pull.toward && pull.attraction >= kFaintestPull)
      frame_.fireflies[firefly].toward.push_back(*pull.toward);
  }

  void exchanged(int firefly, const paper::Exchange& exchange) override {
    if (exchange.outcome == paper::Exchange::Outcome::Kept) frame_.improved = firefly;
  }

  /// Completes the frame of the iteration that has just ended, and opens the next.
  Frame take(const ObservedRun& run) {
    std::vector<Assignment> plans;
    for (const paper::Firefly& firefly : run.search().swarm()) plans.push_back(firefly.assignment);
    spots_ = projectPlans(plans, spots_);

    frame_.fireflies.resize(plans.size());
    for (std::size_t firefly = 0; firefly < plans.size(); ++firefly) {
      frame_.fireflies[firefly].plan = run.snapshot(plans[firefly]);
      frame_.fireflies[firefly].spot = spots_[firefly];
    }
    frame_.best = run.toCredits(run.progress().score.cost);
    frame_.mean = run.problem().toUserCost(run.progress().swarmMean);
    frame_.evaluations = run.progress().evaluations;
    return std::exchange(frame_, Frame{std::vector<FireflyState>(plans.size())});
  }

 private:
  Frame frame_;
  std::vector<Spot> spots_;
};

class Tracer final : public paper::Observer {
 public:
  /// Records the next iteration of `run`.
  Trace follow(ObservedRun& run, int firefly) {
    run_ = &run;
    followed_ = firefly;
    for (const paper::Firefly& member : run.search().swarm()) plans_.push_back(member.assignment);
    run.iterate();
    return std::move(trace_);
  }

  void moved(int firefly, const paper::Pull& pull, const paper::Matrix& position) override {
    if (firefly == followed_) trace_.moves.push_back({pull, position});
  }

  void discretised(int firefly, const paper::Matrix& values,
                   const paper::Discretisation& outcome) override {
    if (run_ == nullptr) return;
    if (!outcome.deadEnd) plans_[firefly] = outcome.assignment;
    if (firefly != followed_) return;
    trace_.sigmoid = values;
    trace_.choice = outcome;
    trace_.landed = run_->snapshot(plans_[firefly]);
  }

  void exchanged(int firefly, const paper::Exchange& exchange) override {
    if (run_ == nullptr) return;
    Assignment& plan = plans_[firefly];
    trace_.searched = firefly;
    trace_.exchanges.push_back({exchange, std::nullopt, run_->snapshot(plan)});
    if (exchange.evaluated()) trace_.exchanges.back().peak = run_->toCredits(exchange.cost);
    if (exchange.outcome == paper::Exchange::Outcome::Kept) {
      std::swap(plan[exchange.first], plan[exchange.second]);
    }
  }

 private:
  const ObservedRun* run_ = nullptr;  ///< Null until the iteration of interest.
  int followed_ = -1;
  std::vector<Assignment> plans_;
  Trace trace_;
};

}  // namespace

ObservedRun::ObservedRun(const Curriculum& curriculum, const Settings& settings,
                         paper::Observer& observer)
    : curriculum_(curriculum),
      goal_(peakGoal(settings.goal)),
      problem_(withoutElectives(curriculum), goal_),
      search_(problem_, settings, &observer) {
  requireWatchable(problem_, search_.parameters());
  progress_.lowerBound = meanLoadBound(problem_);
  iterate();
  if (!progress_.hasPlan()) {
    throw InputError("no-swarm",
                     "The paper's method found no valid plan to start from. Loosen the limits.");
  }
}

void ObservedRun::iterate() {
  while (!progress_.finished) {
    search_.advance(progress_);
    if (search_.betweenIterations()) return;
  }
}

Snapshot ObservedRun::snapshot(const Assignment& assignment) const {
  if (!checkPlan(curriculum_, problem_.toPlan(assignment), goal_).empty()) {
    throw std::logic_error("A firefly holds a plan that fails the check.");
  }
  Snapshot snapshot{assignment, std::vector<double>(problem_.terms)};
  const std::vector<int> loads = termLoads(problem_, assignment);
  for (std::size_t cell = 0; cell < loads.size(); ++cell) {
    double& load = snapshot.loads[cell % problem_.terms];
    load = std::max(load, toCredits(loads[cell]));
    snapshot.peak = std::max(snapshot.peak, load);
  }
  return snapshot;
}

Curriculum settleElectives(const Curriculum& curriculum) {
  const std::optional<Plan> plan = solve(curriculum, {peakGoal({})}, kSettlingWork).plan;
  if (!plan) throw InputError("no-swarm", "No choice of electives was found that has a plan.");
  return takeOnly(curriculum, std::vector<bool>(plan->begin(), plan->end())).value();
}

std::vector<Spot> projectPlans(const std::vector<Assignment>& plans, std::vector<Spot> spots) {
  const std::size_t count = plans.size();
  std::vector<double> wanted(count * count);
  for (std::size_t i = 0; i < count; ++i) {
    for (std::size_t j = 0; j < i; ++j) wanted[i * count + j] = planDistance(plans[i], plans[j]);
  }
  // Spots that coincide, or lie on one line, would never part without a nudge.
  constexpr double kNudge = 0.01;
  Random random(count);
  spots.resize(count);
  for (Spot& spot : spots) {
    spot.x += kNudge * random.fraction();
    spot.y += kNudge * random.fraction();
  }
  for (int round = 0; round < kRounds; ++round) spots = relax(spots, wanted);
  return spots;
}

History recordHistory(const Curriculum& curriculum, const Settings& settings) {
  FrameRecorder recorder;
  ObservedRun run(curriculum, settings, recorder);
  History history{.lowerBound = run.toCredits(run.progress().lowerBound)};
  for (const Unit& unit : run.problem().units) history.rows.push_back(unit.courses);

  history.frames.push_back(recorder.take(run));
  while (!run.progress().finished) {
    run.iterate();
    history.frames.push_back(recorder.take(run));
  }
  return history;
}

Trace traceFirefly(const Curriculum& curriculum, const Settings& settings, int iteration,
                   int firefly) {
  Tracer tracer;
  ObservedRun run(curriculum, settings, tracer);
  requireInRange("The iteration", iteration, 1, run.search().parameters().iterations);
  requireInRange("The firefly", firefly, 0, run.search().parameters().swarmSize - 1);
  while (run.progress().iteration < iteration - 1) run.iterate();
  return tracer.follow(run, firefly);
}

}  // namespace firefly::experiment
