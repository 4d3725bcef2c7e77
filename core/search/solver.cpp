#include "search/solver.hpp"

#include <algorithm>
#include <stdexcept>
#include <utility>

#include "model/checker.hpp"
#include "proof/bounds.hpp"
#include "search/paper/paper_search.hpp"
#include "search/proved.hpp"
#include "search/tuned/tuned_search.hpp"

namespace firefly {
namespace {

constexpr int kMaxIterations = 1'000'000'000;
constexpr std::size_t kMostGainsInOnePiece = 16;

/// Notices for the settings that have no effect on this curriculum.
std::vector<Message> ineffectiveSettings(const Curriculum& curriculum, const Goal& goal) {
  const bool current = hasCurrentPlan(curriculum);
  const bool difficult = std::any_of(
      curriculum.courses.begin(), curriculum.courses.end(),
      [](const Course& course) { return course.difficulty != kOne || course.workload; });
  std::vector<Message> notices;
  const auto needsCurrentPlan = [&](bool set, const char* setting) {
    if (!set || current) return;
    notices.push_back(
        {Severity::Notice, "no-current-plan",
         std::string("No course has a current term, so ") + setting + " has no effect."});
  };
  needsCurrentPlan(goal.maxMoves.has_value(), "the limit on moves");
  needsCurrentPlan(goal.maxShift.has_value(), "the limit on how far a course moves");
  needsCurrentPlan(goal.keepSeasons, "keeping courses in their seasons");
  if (goal.useDifficulty && !difficult) {
    notices.push_back({Severity::Notice, "no-difficulty",
                       "No course has a difficulty other than 1, so credits alone are balanced."});
  }
  return notices;
}

/// The paper's method ignores disruption, so it cannot minimise the trade-off.
Goal goalOf(const Curriculum& curriculum, const Settings& settings) {
  Goal goal = settings.goal;
  if (isPaperMethod(settings.method) && goal.objectiveFor(curriculum) == Objective::Recommended) {
    goal.objective = Objective::Balanced;
  }
  return goal;
}

class PlainSolver final : public Solver {
 public:
  PlainSolver(const Curriculum& curriculum, const Settings& settings)
      : curriculum_(curriculum),
        settings_(settings),
        problem_(curriculum, goalOf(curriculum, settings)) {
    if (settings.iterations) {
      requireInRange("The number of iterations", *settings.iterations, 1, kMaxIterations);
    }
    if (problem_.objective == Objective::Faculty) {
      progress_.level = Level::FacultyCost;
    } else if (problem_.objective == Objective::Recommended) {
      progress_.level = Level::TradeOff;
      progress_.lowerBound = problem_.peakPrice * meanLoadBound(problem_);
    } else {
      progress_.lowerBound = meanLoadBound(problem_);
    }
    if (problem_.contradictory || problem_.size() == 0) {
      // With nothing to place, the empty plan is the only one.
      progress_.finished = true;
      progress_.infeasible = problem_.contradictory ||
                             !checkPlan(curriculum, problem_.toPlan({}), settings.goal).empty();
      if (!progress_.infeasible) progress_.squaresProved = progress_.offer(problem_, {});
    } else if (isPaperMethod(settings.method)) {
      progress_.breaksTies = false;
      search_ = makePaperSearch(problem_, settings);
    } else {
      search_ = makeTunedSearch(curriculum, problem_, settings);
    }
  }

  Work step(Work budget, std::vector<Event>* events) override {
    const Work start = progress_.work;
    progress_.gainsWanted = events != nullptr ? kMostGainsInOnePiece : 0;
    while (!progress_.finished && progress_.work - start < budget) {
      search_->advance(progress_);
      if (progress_.iteration >= settings_.iterations.value_or(kMaxIterations)) {
        progress_.finished = true;
      }
      if (events != nullptr) report(*events);
    }
    if (events != nullptr && !search_) report(*events);
    return progress_.work - start;
  }

  void noteSpent(double share) override {
    if (search_) search_->noteSpent(share);
  }

  [[nodiscard]] bool finished() const override { return progress_.finished; }

  [[nodiscard]] Result result() const override {
    Result result;
    result.objective = problem_.objective;
    result.lowerBound = userCost(progress_.lowerBound);
    result.iterations = progress_.iteration;
    result.evaluations = progress_.evaluations;
    result.work = progress_.work;
    result.messages = ineffectiveSettings(curriculum_, settings_.goal);
    if (!progress_.hasPlan()) {
      result.status = progress_.infeasible ? Status::Infeasible : Status::Unknown;
      return result;
    }
    if (progress_.infeasible || progress_.score.cost < progress_.lowerBound) {
      throw std::logic_error("The search found a plan that its own proof rules out.");
    }
    takePlan(result, curriculum_, checkedPlan(progress_.best), settings_.goal);
    result.cost = userCost(progress_.score.cost);
    if (progress_.lowestPeak) result.lowestPeak = userLoad(*progress_.lowestPeak);
    decideProofs(result,
                 {progress_.costProved(),
                  progress_.squaresProved || progress_.score.squares == squaresBound(problem_),
                  progress_.disruptionProved, progress_.undesiredProved});
    return result;
  }

 private:
  [[nodiscard]] double userCost(Cost cost) const {
    return problem_.toUserCost(static_cast<double>(cost));
  }

  [[nodiscard]] double userLoad(Cost load) const {
    return problem_.toUserLoad(static_cast<double>(load));
  }

  [[nodiscard]] Plan checkedPlan(const Assignment& assignment) const {
    Plan plan = problem_.toPlan(assignment);
    const std::vector<Violation> violations = checkPlan(curriculum_, plan, settings_.goal);
    if (!violations.empty()) {
      throw std::logic_error("The search made a plan that fails the check: " + violations[0].text);
    }
    return plan;
  }

  void describe(Event& event, Level level, const Score& score) const {
    event.level = level;
    if (score.cost == kNoCost) return;
    event.best = userCost(score.cost);
    if (problem_.objective == Objective::Peak || !progress_.breaksTies) return;
    event.disruption = score.disruption;
    if (problem_.objective != Objective::Faculty) {
      event.sumOfSquares = userLoad(score.squares) * userLoad(1);
      event.peakLoad = userLoad(score.peak);
    }
  }

  void report(std::vector<Event>& events) {
    for (const Gain& gain : std::exchange(progress_.gains, {})) {
      // The last one is reported in full.
      if (progress_.breaksTies ? gain.score == progress_.score
                               : gain.score.cost == progress_.score.cost) {
        continue;
      }
      Event& event = events.emplace_back(Event{std::max(reportedIteration_, 0), gain.evaluations});
      event.lowerBound = userCost(gain.lowerBound);
      event.plan = checkedPlan(gain.assignment);
      describe(event, gain.level, gain.score);
    }
    const bool newPlan = progress_.hasPlan() && progress_.best != reportedBest_;
    if (!newPlan && progress_.iteration == reportedIteration_ &&
        progress_.lowerBound == reportedBound_ && progress_.level == reportedLevel_) {
      return;
    }
    Event& event = events.emplace_back(Event{progress_.iteration, progress_.evaluations});
    event.lowerBound = userCost(progress_.lowerBound);
    describe(event, progress_.level, progress_.score);
    // The swarm knows its peaks, but not its trade-offs.
    if (progress_.hasPlan() && progress_.swarmMean > 0 &&
        problem_.objective != Objective::Recommended) {
      event.mean = problem_.toUserCost(progress_.swarmMean);
    }
    if (newPlan) {
      event.plan = checkedPlan(progress_.best);
      reportedBest_ = progress_.best;
    }
    reportedIteration_ = progress_.iteration;
    reportedBound_ = progress_.lowerBound;
    reportedLevel_ = progress_.level;
  }

  const Curriculum& curriculum_;
  Settings settings_;
  Problem problem_;
  Progress progress_;
  std::unique_ptr<Search> search_;
  Assignment reportedBest_;
  int reportedIteration_ = -1;
  Cost reportedBound_ = -1;
  Level reportedLevel_ = Level::Peak;
};

}  // namespace

std::unique_ptr<Solver> makePlainSolver(const Curriculum& curriculum, const Settings& settings) {
  return std::make_unique<PlainSolver>(curriculum, settings);
}

}  // namespace firefly
