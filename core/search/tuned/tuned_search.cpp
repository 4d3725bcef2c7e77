#include "search/tuned/tuned_search.hpp"

#include <algorithm>
#include <utility>

#include "model/checker.hpp"
#include "proof/level.hpp"
#include "search/degree/last_ties.hpp"
#include "search/random.hpp"
#include "search/tuned/stage_search.hpp"
#include "search/tuned/time_limit.hpp"

namespace firefly {
namespace tuned {
namespace {

constexpr Work kBriefPatience = 2'000'000;
constexpr Work kBriefPatiencePerUnit = 10'000;
constexpr Work kNaturalWorkPerUnitSquared = 600;
constexpr Work kNaturalWorkPerUnit = 25'000;
constexpr Work kMostNaturalWork = 15'000'000;
constexpr Work kFacultyPatiencePerUnitSquared = 4'000;
constexpr Work kMostFacultyPatience = 70'000'000;
/// The share of the time limit after which the first level gives way. The later ones share the
/// rest.
constexpr double kFirstLevelShare = 0.7;

/// The levels of the objective, one stage each. A stubborn peak of one program gets a brief try
/// first, so that whoever stops early still has a finished plan, and a long one at the end. The
/// lower levels are redone whenever the first has improved.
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
    Plan current;
    for (const Course& course : curriculum_.courses) {
      if (!course.completed && !course.currentTerm) break;
      current.push_back(course.completed ? kNoTerm : *course.currentTerm);
    }
    if (current.size() == curriculum_.courses.size()) offer(current);
    if (settings_.startFrom.size() == curriculum_.courses.size()) offer(settings_.startFrom);
  }

  bool startNextStage(Progress& progress) {
    if (!progress.hasPlan() && (progress.infeasible || isLongTry())) return false;
    int next = index_ + 1;
    const std::pair first(progress.score.cost, progress.score.peak);
    if (index_ == 0 && first == refined_) next = static_cast<int>(levels_.size());
    if (index_ > 0 && first < refined_) next = 1;
    refined_ = first;
    // With no course new to it, the current plan is the only one that disrupts nothing.
    if (problem_.putsDisruptionFirst() && levels_.back() && progress.hasPlan() &&
        progress.score.disruption == 0) {
      progress.squaresProved = progress.undesiredProved = true;
    }
    while (next < levels_.size() && levels_[next] &&
           proof::settled(problem_, *levels_[next], progress)) {
      ++next;
    }
    if (next == levels_.size()) {
      if (isDegree(problem_)) breakLastTies(problem_, progress);
      const bool settled = proof::settled(problem_, *levels_[0], progress);
      if (isLongTry() || settled || spent_ > kFirstLevelShare) return false;
      triedBriefly_ = true;
      next = 0;
    }
    startStage(next, progress);
    return true;
  }

  [[nodiscard]] double endOfShare() const {
    return kFirstLevelShare +
           (1 - kFirstLevelShare) * index_ / static_cast<double>(levels_.size() - 1);
  }

  [[nodiscard]] bool isLongTry() const {
    return triedBriefly_ || levels_.size() == 1 || !isDegree(problem_);
  }

  void startStage(int index, Progress& progress) {
    index_ = index;
    const std::optional<Level> level = levels_[index];
    progress.level = level.value_or(progress.level);
    Stage stage{
        level,         costsOf(curriculum_, problem_, level, progress), patienceOf(level),
        seeds_.next(), settings_.method != Method::LocalSearch,         settings_.exactSearch};
    search_ = makeStageSearch(curriculum_, problem_, std::move(stage));
  }

  [[nodiscard]] Work patienceOf(std::optional<Level> level) const {
    const Work units = problem_.size();
    const Work brief = std::max(kBriefPatience, kBriefPatiencePerUnit * units);
    if (!level)
      return std::min({kNaturalWorkPerUnitSquared * units * units, kNaturalWorkPerUnit * units,
                       kMostNaturalWork});
    if (index_ > 0 || !isLongTry()) return isDegree(problem_) ? brief : 3 * brief;
    if (isDegree(problem_)) return std::max(brief, workInTimeLimit(settings_) / 2);
    // Whoever names a limit wants it used.
    if (settings_.timeLimit) return std::max(brief, 2 * workInTimeLimit(settings_));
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
  bool triedBriefly_ = false;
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
