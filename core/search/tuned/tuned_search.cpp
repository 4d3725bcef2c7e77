#include "search/tuned/tuned_search.hpp"

#include <algorithm>
#include <utility>

#include "model/checker.hpp"
#include "proof/prover.hpp"
#include "search/degree/last_ties.hpp"
#include "search/degree/level_search.hpp"
#include "search/faculty/faculty_search.hpp"
#include "search/random.hpp"
#include "search/tuned/stage.hpp"

namespace firefly {
namespace tuned {
namespace {

/// The lowest peak is only reported, so it does not get a long try once any plan is known.
constexpr Work kMostPatienceForPeak = 2'000'000;
/// Peaks whose prices differ by less than this much disruption are searched together.
constexpr Cost kDisruptionOfOneBand = 3;

/// The search that suits a stage of the problem, which must outlive it.
std::unique_ptr<Search> makeStageSearch(const Curriculum& curriculum, const Problem& problem,
                                        Stage stage);

/// Finds the best trade-off. It first finds the lowest peak. It then lowers a cap on the peak step
/// by step, and at each cap looks for the least disruption that would still improve the trade-off.
/// The least disruption only rises as the cap falls, which rules out most caps without a search.
class PeakWalk final : public Search {
 public:
  PeakWalk(const Curriculum& curriculum, const Problem& problem, Stage stage)
      : curriculum_(curriculum), problem_(problem), capped_(problem), stage_(std::move(stage)) {}

  void advance(Progress& progress) override {
    if (!search_) seekLowestPeak(progress);
    search_->advance(own_);
    progress.work += std::exchange(own_.work, 0);
    progress.evaluations = own_.evaluations;
    progress.iteration = own_.iteration;
    progress.finished = false;
    if (own_.hasPlan()) progress.offer(problem_, own_.best);
    if (!own_.finished) return;
    if (capped_.objective == Objective::Peak) {
      takeLowestPeak(progress);
    } else {
      takeLeastDisruption();
    }
    progress.finished = !progress.hasPlan() || !lowerCap(progress);
  }

 private:
  void start(Level level, Work patience) {
    Stage stage = stage_;
    stage.level = level;
    stage.costs = stageCosts(curriculum_, capped_, level, own_);
    stage.patience = patience;
    search_ = makeStageSearch(curriculum_, capped_, std::move(stage));
  }

  void seekLowestPeak(const Progress& progress) {
    capped_.objective = Objective::Peak;
    own_.evaluations = progress.evaluations;
    own_.iteration = progress.iteration;
    own_.lowerBound = meanLoadBound(capped_);
    if (progress.hasPlan()) own_.offer(capped_, progress.best);
    start(Level::Peak,
          progress.hasPlan() ? std::min(stage_.patience, kMostPatienceForPeak) : stage_.patience);
  }

  void takeLowestPeak(Progress& progress) {
    progress.infeasible = own_.infeasible;
    if (own_.costProved()) progress.lowestPeak = own_.score.peak;
    lowest_ = own_.best;
    floor_ = own_.lowerBound;
    cap_ = peakCeiling(problem_);
  }

  void takeLeastDisruption() {
    const bool found = own_.score.disruption <= budget_;
    const std::vector<int> loads = termLoads(problem_, own_.best);
    const Cost lowestCovered = found ? *std::max_element(loads.begin(), loads.end()) : band_;
    if (proof::settled(capped_, Level::Disruption, own_)) {
      least_ = own_.score.disruption;
    } else {
      undecided_ = std::min(undecided_, costOf(lowestCovered, least_));
    }
    cap_ = lowestCovered - 1;
  }

  [[nodiscard]] Cost costOf(Cost peak, Cost disruption) const {
    return problem_.peakPrice * peak + problem_.disruptionPrice * disruption;
  }

  /// Starts the search at the next cap. If no cap is left, it records the proof and returns false.
  bool lowerCap(Progress& progress) {
    const Score& best = progress.score;
    const Cost left = best.cost - costOf(0, least_);
    cap_ = std::min(cap_, left < 0 ? -1 : left / problem_.peakPrice);
    if (cap_ == best.peak && least_ >= best.disruption) --cap_;
    const Cost unasked = cap_ < floor_ ? kNoCost : costOf(floor_, least_);
    progress.lowerBound = std::max(progress.lowerBound, std::min({best.cost, undecided_, unasked}));
    if (cap_ < floor_) {
      progress.disruptionProved = undecided_ > best.cost;
      return false;
    }
    const Cost width = costOf(0, kDisruptionOfOneBand) / problem_.peakPrice;
    band_ = std::max(floor_, std::min(cap_ - width, best.peak));
    budget_ = (best.cost - costOf(band_, 0)) / problem_.disruptionPrice;
    ask(best.peak <= cap_ ? progress.best : lowest_);
    return true;
  }

  /// The search starts with a score just over the budget, so that it ignores useless plans.
  void ask(const Assignment& from) {
    search_.reset();
    capped_.objective = Objective::Gentle;
    capped_.peakFloor = static_cast<int>(cap_);
    own_ = {.best = from,
            .score = scoreOf(capped_, from),
            .lowerBound = cap_,
            .leastDisruption = least_,
            .iteration = own_.iteration,
            .evaluations = own_.evaluations};
    if (own_.score.peak > cap_ || own_.score.disruption > budget_) {
      own_.score = {cap_, cap_, 0, budget_ + 1, 0, true};
    }
    start(Level::Disruption, stage_.patience);
  }

  const Curriculum& curriculum_;
  const Problem& problem_;
  Problem capped_;  ///< With the objective and the cap of the question under way.
  Stage stage_;
  std::unique_ptr<Search> search_;
  Progress own_;
  Assignment lowest_;         ///< The plan with the lowest peak that is known.
  Cost floor_ = 0;            ///< No plan has a lower peak.
  Cost cap_ = 0;              ///< All higher peaks have been searched.
  Cost least_ = 0;            ///< No plan under the cap disrupts less.
  Cost band_ = 0;             ///< The question under way covers the peaks from here up to the cap.
  Cost budget_ = 0;           ///< More disruption than this improves none of them.
  Cost undecided_ = kNoCost;  ///< A bound on the peaks whose question was given up.
};

std::unique_ptr<Search> makeStageSearch(const Curriculum& curriculum, const Problem& problem,
                                        Stage stage) {
  if (stage.level == Level::TradeOff) {
    return std::make_unique<PeakWalk>(curriculum, problem, std::move(stage));
  }
  if (!isDegree(problem)) return makeFacultySearch(problem, std::move(stage));
  return std::make_unique<LevelSearch>(problem, std::move(stage));
}

constexpr Work kBriefPatience = 2'000'000;
constexpr Work kBriefPatiencePerUnit = 10'000;
constexpr Work kNaturalWorkPerUnitSquared = 600;
constexpr Work kNaturalWorkPerUnit = 2'500;
/// A small curriculum gets as much as one of this many units, unless it is tiny.
constexpr Work kFewestNaturalUnits = 40;
constexpr Work kMostNaturalWork = 15'000'000;
constexpr Work kFacultyPatiencePerUnitSquared = 4'000;
constexpr Work kMostFacultyPatience = 70'000'000;
/// The first level may use this share of the time limit. The later levels share the rest.
constexpr double kFirstLevelShare = 0.7;

/// Runs one stage for each level of the objective. For one program each gets a brief try first, so
/// that a run which is stopped early still has a finished plan. The first level that is then still
/// open gets a long try, and so does the next if that settles it. The lower levels are redone
/// whenever a higher one has improved.
class TunedSearch final : public Search {
 public:
  TunedSearch(const Curriculum& curriculum, const Problem& problem, const Settings& settings)
      : curriculum_(curriculum),
        problem_(problem),
        settings_(settings),
        seeds_(settings.seed),
        levels_(levelsOf(curriculum, problem)) {}

  void advance(Progress& progress) override {
    if (!search_) {
      offerKnownPlans(progress);
      startStage(0, progress);
      // The run's history starts from the plan that it was given.
      if (progress.hasPlan()) return;
    }
    search_->advance(progress);
    const bool outOfTime =
        progress.hasPlan() && index_ + 1 < levels_.size() && spent_ > endOfShare();
    if (progress.finished || outOfTime) progress.finished = !startNextStage(progress);
  }

  void noteSpent(double share) override { spent_ = share; }

 private:
  void offerKnownPlans(Progress& progress) const {
    const auto offer = [&](const Plan& plan) {
      if (checkPlan(curriculum_, plan, settings_.goal).empty()) {
        progress.offer(problem_, problem_.toAssignment(plan));
      }
    };
    if (hasCurrentPlan(curriculum_)) offer(planInUse(curriculum_));
    if (settings_.startFrom.size() == curriculum_.courses.size()) offer(settings_.startFrom);
  }

  bool startNextStage(Progress& progress) {
    if (!progress.hasPlan() && (progress.infeasible || isLongTry())) return false;
    const std::pair first(progress.score.cost, progress.score.peak);
    int next = index_ > 0 && first < refined_ ? 1 : index_ + 1;
    refined_ = first;
    // If every course has a current term, the current plan is the only one that disrupts nothing.
    if (problem_.putsDisruptionFirst() && levels_.back() && progress.hasPlan() &&
        progress.score.disruption == 0) {
      progress.squaresProved = progress.undesiredProved = true;
    }
    while (next < levels_.size() && !hasWork(next, progress)) ++next;
    if (next == levels_.size()) {
      if (isDegree(problem_)) breakLastTies(problem_, progress);
      next = firstOpenLevel(progress);
      if (isLongTry() || next == levels_.size() || spent_ > kFirstLevelShare) return false;
      afterBriefTries_ = progress.score;
    }
    startStage(next, progress);
    return true;
  }

  [[nodiscard]] bool isSettled(int index, const Progress& progress) const {
    return levels_[index] && proof::settled(problem_, *levels_[index], progress);
  }

  [[nodiscard]] bool hasWork(int index, const Progress& progress) const {
    return progress.hasPlan() && !isSettled(index, progress) &&
           (progress.score != afterBriefTries_ || index == firstOpenLevel(progress));
  }

  /// The first level that a result shows as unproved, or the number of levels.
  [[nodiscard]] int firstOpenLevel(const Progress& progress) const {
    for (int index = 0; index < levels_.size() && levels_[index]; ++index) {
      const bool shown = levels_[index] != Level::Disruption || problem_.putsDisruptionFirst();
      if (shown && !isSettled(index, progress)) return index;
    }
    return static_cast<int>(levels_.size());
  }

  [[nodiscard]] double endOfShare() const {
    return kFirstLevelShare +
           (1 - kFirstLevelShare) * index_ / static_cast<double>(levels_.size() - 1);
  }

  [[nodiscard]] bool isLongTry() const {
    return afterBriefTries_ || levels_.size() == 1 || !isDegree(problem_);
  }

  void startStage(int index, Progress& progress) {
    index_ = index;
    const std::optional<Level> level = levels_[index];
    progress.level = level.value_or(progress.level);
    Stage stage{level,
                stageCosts(curriculum_, problem_, level, progress),
                patienceOf(level, progress),
                seeds_.next(),
                settings_.method != Method::LocalSearch,
                settings_.exactSearch};
    search_ = makeStageSearch(curriculum_, problem_, std::move(stage));
  }

  [[nodiscard]] Work patienceOf(std::optional<Level> level, const Progress& progress) const {
    const Work units = problem_.size();
    const Work brief = std::max(kBriefPatience, kBriefPatiencePerUnit * units);
    if (!level)
      return std::min({kNaturalWorkPerUnitSquared * units * units,
                       kNaturalWorkPerUnit * std::max(units, kFewestNaturalUnits),
                       kMostNaturalWork});
    if (isDegree(problem_) && (!isLongTry() || index_ != firstOpenLevel(progress))) return brief;
    const Work available = workInTimeLimit(settings_);
    if (index_ > 0) return isDegree(problem_) ? std::max(brief, available / 4) : 3 * brief;
    // A user who sets a time limit expects the search to use it.
    if (settings_.timeLimit) return std::max(brief, 2 * available);
    if (isDegree(problem_)) return available / 2;
    return std::clamp(kFacultyPatiencePerUnitSquared * units * units, kBriefPatience,
                      kMostFacultyPatience);
  }

  const Curriculum& curriculum_;
  const Problem& problem_;
  Settings settings_;
  Random seeds_;
  std::vector<std::optional<Level>> levels_;
  int index_ = 0;
  std::unique_ptr<Search> search_;
  std::optional<Score> afterBriefTries_;
  /// The first level's value, and the peak, when the lower levels were last begun.
  std::pair<Cost, Cost> refined_{kNoCost, 0};
  double spent_ = 0;
};

}  // namespace
}  // namespace tuned

std::unique_ptr<Search> makeTunedSearch(const Curriculum& curriculum, const Problem& problem,
                                        const Settings& settings) {
  return std::make_unique<tuned::TunedSearch>(curriculum, problem, settings);
}

}  // namespace firefly
