#include "search/electives/elective_solver.hpp"

#include <algorithm>
#include <stdexcept>

#include "model/checker.hpp"
#include "rules/electives.hpp"
#include "search/electives/selection_tree.hpp"
#include "search/proved.hpp"
#include "search/search.hpp"

namespace firefly {
namespace electives {
namespace {

/// The best plan of any selection so far, and the bound on all of them.
class BestPlan {
 public:
  /// Starts from the current plan if that is valid. Both arguments must outlive this.
  BestPlan(const Curriculum& curriculum, const Goal& goal) : curriculum_(curriculum), goal_(goal) {
    best_.objective = goal.objectiveFor(curriculum);
    Plan current = planInUse(curriculum);
    if (checkPlan(curriculum, current, goal).empty()) offer(std::move(current));
  }

  /// Drops a valid plan's unneeded electives, and keeps the plan if it is better, or equal and
  /// `winsTies`. Says whether it was better.
  bool offer(Plan plan, bool winsTies = false) {
    for (std::vector<int> spare; !(spare = unneededElectives(curriculum_, plan, goal_)).empty();) {
      plan[spare.back()] = kNoTerm;
    }
    if (!checkPlan(curriculum_, plan, goal_).empty()) {
      throw std::logic_error("The search chose electives that fail the check.");
    }
    Result candidate = best_;
    takePlan(candidate, curriculum_, std::move(plan), goal_);
    const bool better = beats(candidate, best_);
    if (better || (winsTies && !beats(best_, candidate))) best_ = std::move(candidate);
    return better;
  }

  void raiseBound(const Bound& bound) { bound_ = std::max(bound_, bound); }

  [[nodiscard]] Objective objective() const { return best_.objective; }
  [[nodiscard]] const std::optional<Plan>& plan() const { return best_.plan; }
  [[nodiscard]] Bound value() const { return valueOf(best_); }

  [[nodiscard]] Result result() const {
    Result result = best_;
    prove(result, bound_);
    return result;
  }

  /// Adds an event if the plan or the bound has changed since the last.
  void report(int iteration, std::int64_t evaluations, std::vector<Event>& events) {
    const Result now = result();
    const bool newPlan = !reported_ || now.plan != reported_->plan;
    if (!newPlan && now.lowerBound == reported_->lowerBound) return;
    const bool faculty = objective() == Objective::Faculty;
    Event& event = events.emplace_back(Event{iteration, evaluations});
    event.lowerBound = now.lowerBound;
    event.level = faculty ? Level::FacultyCost : Level::Peak;
    if (objective() == Objective::Recommended) event.level = Level::TradeOff;
    if (newPlan) event.plan = now.plan;
    if (now.plan) event.best = now.cost;
    if (now.plan && objective() != Objective::Peak) {
      event.disruption = now.disruption;
      if (!faculty) event.sumOfSquares = now.sumOfSquares;
      if (!faculty) event.peakLoad = now.peakLoad;
      const bool disruptionIsNext = faculty || objective() == Objective::Gentle;
      if (now.status == Status::Optimal) {
        event.level = disruptionIsNext ? Level::Disruption : Level::Squares;
      }
    }
    reported_ = now;
  }

 private:
  const Curriculum& curriculum_;
  const Goal& goal_;
  Result best_;
  Bound bound_{};
  std::optional<Result> reported_;
};

/// Under `Balanced`, a result does not say whether its disruption is proved.
bool provesAllShown(const Result& result) {
  return isSettled(result) || (result.objective == Objective::Balanced && result.undesiredProved);
}

constexpr Work kSlice = 10'000;
/// Besides its search, each step copies and compiles a curriculum.
constexpr Work kWorkPerCourse = 60;
constexpr double kSecondsPerSubtask = 0.06;
constexpr double kSecondsPerSubtaskInLongTry = 1;
constexpr Work kLeastPatience = 8'000'000;
constexpr double kLowestPeakShare = 0.4;
/// The share of the time after which the first level gives way to the others.
constexpr double kFirstLevelShare = 0.4;

/// Solves the subtasks of a `SelectionTree`, first for the first level alone, which is quick, and
/// then for all levels. After each round, the best selection gets a full run. If a level that
/// the result shows is then unproved, the tree gets one more try, with more time for each subtask.
class ElectiveSolver final : public Solver {
 public:
  ElectiveSolver(const Curriculum& curriculum, const Settings& settings)
      : curriculum_(curriculum),
        settings_(settings),
        tree_(curriculum, settings_.goal),
        best_(curriculum, settings_.goal) {
    settings_.goal.objective = best_.objective();
    settings_.goal.meanLoad = settings.goal.meanLoadOf(curriculum);
    // Setting up the first subtask here makes bad settings throw from the constructor.
    if (best_.objective() == Objective::Recommended) {
      stage_ = Stage::LowestPeak;
      Settings forPeak = settings_;
      forPeak.goal.objective = Objective::Peak;
      solver_ = std::make_unique<ElectiveSolver>(curriculum, forPeak);
    }
    while (!solver_ && !finished()) advanceTree();
  }

  Work step(Work budget, std::vector<Event>* events) override {
    const Work start = work_;
    while (!finished() && work_ - start < budget) {
      if (events != nullptr) best_.report(iterations_, evaluations_, *events);
      if (stage_ == Stage::LowestPeak) {
        seekLowestPeak();
      } else {
        solver_ ? advanceSubtask() : advanceTree();
      }
    }
    if (events != nullptr) best_.report(iterations_, evaluations_, *events);
    return work_ - start;
  }

  void noteSpent(double share) override {
    spent_ = share;
    if (solver_ && isFullRun()) solver_->noteSpent(share);
  }

  [[nodiscard]] bool finished() const override { return stage_ == Stage::Done; }

  [[nodiscard]] Result result() const override {
    Result result = best_.result();
    if (lowestPeak_) result.lowestPeak = lowestPeak_;
    result.messages = messages_;
    result.iterations = iterations_;
    result.evaluations = evaluations_;
    result.work = work_;
    return result;
  }

 private:
  enum class Stage { LowestPeak, FirstLevel, FirstRun, AllLevels, LastRun, Done };

  [[nodiscard]] bool isFullRun() const {
    return stage_ == Stage::FirstRun || stage_ == Stage::LastRun;
  }
  [[nodiscard]] int levels() const { return stage_ == Stage::FirstLevel ? 1 : kAllLevels; }
  [[nodiscard]] Work overhead() const {
    return kWorkPerCourse * static_cast<Work>(curriculum_.courses.size());
  }
  void advanceTree() {
    work_ += overhead();
    best_.raiseBound(tree_.bound());
    const bool first = stage_ == Stage::FirstLevel;
    const Work share =
        provesAllShown(best_.result()) ? 0 : workInTimeLimit(settings_) / (first ? 4 : 8);
    const Work patience = std::max(kLeastPatience, share);
    const bool stalled = work_ - lastGain_ > patience ||
                         (first && spent_ > kFirstLevelShare + spentOnPeak_) ||
                         (settings_.iterations && iterations_ >= *settings_.iterations);
    if (isFullRun()) {
      endFullRun();
    } else if (!tree_.mayBeat(best_.value(), levels()) || (stalled && (best_.plan() || !first))) {
      startFullRun();
    } else if (settings_.iterations && iterations_ >= *settings_.iterations) {
      stage_ = Stage::Done;
    } else if (std::optional<Subtask> subtask = tree_.advance()) {
      startSubtask(std::move(*subtask));
    }
  }

  void startFullRun() {
    const bool improved =
        (stage_ == Stage::FirstLevel && !longTry_) || best_.plan() != lastRunsPlan_;
    stage_ = stage_ == Stage::FirstLevel ? Stage::FirstRun : Stage::LastRun;
    const std::optional<Decisions> selection =
        best_.plan() ? selectionOf(*best_.plan()) : tree_.mostPromising();
    if (selection && improved) solveSelection(*selection);
  }

  void endFullRun() {
    const bool last =
        stage_ == Stage::LastRun || !best_.plan() || best_.objective() == Objective::Peak;
    stage_ = last ? Stage::Done : Stage::AllLevels;
    const Result known = best_.result();
    if (last && !longTry_ && !provesAllShown(known) && !settings_.iterations &&
        known.objective != Objective::Faculty) {
      longTry_ = true;
      stage_ = levelsProved(known) == 0 ? Stage::FirstLevel : Stage::AllLevels;
    }
    lastRunsPlan_ = best_.plan();
    lastGain_ = work_;
    if (!finished()) tree_.reopen(best_.value());
  }

  /// The lowest peak is reported beside the best trade-off, and its electives are a good start.
  void seekLowestPeak() {
    work_ += solver_->step(std::max(kSlice, overhead()), nullptr);
    const Result now = solver_->result();
    lowestPeak_ = now.lowestPeak;
    const bool outOfTime = spent_ > kLowestPeakShare ||
                           static_cast<double>(now.work) >
                               kLowestPeakShare * static_cast<double>(workInTimeLimit(settings_));
    if (!lowestPeak_ && !solver_->finished() && !outOfTime) return;
    solver_.reset();
    stage_ = Stage::FirstLevel;
    spentOnPeak_ = spent_;
    lastGain_ = work_;
    if (!now.plan) return;
    best_.offer(*now.plan);
    solveSelection(selectionOf(*now.plan));
  }

  [[nodiscard]] Decisions selectionOf(const Plan& plan) const {
    Decisions selection;
    for (int course = 0; course < plan.size(); ++course) {
      const bool taken = plan[course] != kNoTerm || curriculum_.courses[course].completed;
      selection.push_back(taken ? Decision::Taken : Decision::Left);
    }
    return selection;
  }

  void solveSelection(const Decisions& selection) {
    if (std::optional<Subtask> subtask = tree_.subtaskFor(selection))
      startSubtask(std::move(*subtask));
  }

  void startSubtask(Subtask subtask) {
    subtask_ = std::move(subtask);
    Settings settings = settings_;
    settings.startFrom.clear();
    if (settings.goal.maxMoves) *settings.goal.maxMoves -= subtask_.swaps;
    if (isFullRun()) {
      if (best_.plan()) settings.startFrom = ofSelection(*best_.plan());
    } else {
      settings.iterations.reset();
      settings.timeLimit = longTry_ ? kSecondsPerSubtaskInLongTry : kSecondsPerSubtask;
      // No relaxation bounds the faculty cost, since a lighter program has another mean.
      const bool faculty = best_.objective() == Objective::Faculty;
      const bool peakAlone = levels() == 1 && best_.objective() != Objective::Recommended;
      if (faculty ? !subtask_.selection : peakAlone) settings.goal.objective = Objective::Peak;
    }
    allowance_ = workInTimeLimit(settings);
    lastResult_ = {};
    solver_ = makePlainSolver(subtask_.curriculum, settings);
    ++iterations_;
  }

  void advanceSubtask() {
    work_ += solver_->step(std::max(kSlice, overhead()), nullptr);
    Result now = withSwaps(solver_->result());
    evaluations_ += now.evaluations - lastResult_.evaluations;
    if (subtask_.selection) messages_ = now.messages;
    const bool newPlan = subtask_.selection && now.plan && now.plan != lastResult_.plan;
    // A full run also makes its plan more natural, which no figure shows.
    if (newPlan && best_.offer(ofAll(*now.plan), isFullRun())) lastGain_ = work_;
    const bool feasibilityOnly = best_.objective() == Objective::Faculty && !subtask_.selection;
    const Bound bound =
        feasibilityOnly && now.status != Status::Infeasible ? Bound{} : boundOf(now);
    const bool answered = now.work >= allowance_ || reaches(bound, best_.value(), levels()) ||
                          (now.plan && (feasibilityOnly || reaches(bound, valueOf(now), levels())));
    lastResult_ = std::move(now);
    if (!solver_->finished() && (isFullRun() || !answered)) return;
    tree_.answer(subtask_, bound);
    best_.raiseBound(tree_.bound());
    solver_.reset();
  }

  /// A subtask holds only the courses that are taken, so its result lacks the cost of swaps.
  [[nodiscard]] Result withSwaps(Result result) const {
    const int added = kDisruptionOfSwap * subtask_.swaps;
    result.disruption += added;
    if (result.objective == Objective::Recommended) {
      result.cost += added;
      result.lowerBound += added;
    }
    return result;
  }

  [[nodiscard]] Plan ofAll(const Plan& ofSelected) const {
    Plan plan;
    auto term = ofSelected.begin();
    for (const Decision decision : *subtask_.selection) {
      plan.push_back(decision == Decision::Taken ? *term++ : kNoTerm);
    }
    return plan;
  }

  [[nodiscard]] Plan ofSelection(const Plan& whole) const {
    Plan plan;
    for (int course = 0; course < whole.size(); ++course) {
      if ((*subtask_.selection)[course] == Decision::Taken) plan.push_back(whole[course]);
    }
    return plan;
  }

  const Curriculum& curriculum_;
  Settings settings_;
  SelectionTree tree_;
  BestPlan best_;
  Stage stage_ = Stage::FirstLevel;
  bool longTry_ = false;
  std::optional<Plan> lastRunsPlan_;
  std::optional<double> lowestPeak_;

  std::vector<Message> messages_;

  Subtask subtask_;
  std::unique_ptr<Solver> solver_;
  Result lastResult_;  ///< What `solver_` last said.
  Work allowance_ = 0;

  int iterations_ = 0;
  std::int64_t evaluations_ = 0;
  Work work_ = 0;
  Work lastGain_ = 0;
  double spent_ = 0;
  double spentOnPeak_ = 0;
};

}  // namespace
}  // namespace electives

std::unique_ptr<Solver> makeElectiveSolver(const Curriculum& curriculum, const Settings& settings) {
  if (isPaperMethod(settings.method)) {
    throw InputError("unsupported-rule",
                     "The paper's method gives every course a term, so it cannot choose "
                     "electives. Use the tuned method, or take the elective groups out.");
  }
  return std::make_unique<electives::ElectiveSolver>(curriculum, settings);
}

}  // namespace firefly
