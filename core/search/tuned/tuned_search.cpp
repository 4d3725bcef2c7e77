#include "search/tuned/tuned_search.hpp"

#include <algorithm>

#include "model/checker.hpp"
#include "search/faculty/faculty_search.hpp"
#include "search/tuned/level_search.hpp"
#include "search/tuned/natural_search.hpp"
#include "search/tuned/program_floor.hpp"

namespace firefly {
namespace {

using ProofLevel = proof::Level;

constexpr Work kBriefPatience = 2'000'000;
constexpr Work kBriefPatiencePerUnit = 10'000;
constexpr Work kWorkPerFloorWork = 4;

/// A stubborn peak gets a brief try first, so that whoever stops the run early still has an even
/// and natural plan. The lower levels are redone only if the long try improves on it.
class TunedSearch final : public Search {
 public:
  TunedSearch(const Curriculum& curriculum, const Problem& problem, const Settings& settings)
      : curriculum_(curriculum), problem_(problem), settings_(settings), seeds_(settings.seed) {
    if (manyPrograms()) {
      search_ = makeFacultySearch(problem, settings);
      floor_.emplace(problem, settings);
    } else {
      startPeak();
    }
  }

  void advance(Progress& progress) override {
    if (!started_) {
      started_ = true;
      offerCurrentPlan(progress);
      if (progress.hasPlan()) return;
    }
    if (isFloorsTurn(progress)) {
      floor_->advance(progress);
      progress.finished = progress.infeasible;
      return;
    }
    if (stage_ == Stage::Squares) progress.level = firefly::Level::Squares;
    if (stage_ == Stage::Natural && progress.score.disruption > 0) {
      progress.level = firefly::Level::Disruption;
    }
    search_->advance(progress);
    if (progress.finished) progress.finished = !startNextStage(progress);
  }

 private:
  enum class Stage { Cost, Squares, Natural };

  [[nodiscard]] bool manyPrograms() const {
    return problem_.programCount() > 1 || problem_.objective == Objective::Faculty;
  }

  [[nodiscard]] bool isFloorsTurn(const Progress& progress) const {
    if (!floor_ || floor_->finished() || stage_ != Stage::Cost) return false;
    const bool canHelp =
        problem_.objective == Objective::Faculty ? !progress.hasPlan() : !progress.costProved();
    return canHelp && floor_->work() * kWorkPerFloorWork < progress.work;
  }

  /// The swarm then starts from the plan in use today, and so is never worse than it.
  void offerCurrentPlan(Progress& progress) const {
    Plan plan;
    for (const Course& course : curriculum_.courses) {
      if (!course.completed && !course.currentTerm) return;
      plan.push_back(course.completed ? kNoTerm : *course.currentTerm);
    }
    if (checkPlan(curriculum_, plan, settings_.goal).empty()) {
      progress.offer(problem_, problem_.toAssignment(plan));
    }
  }

  [[nodiscard]] Work briefPatience() const {
    return std::max(kBriefPatience, kBriefPatiencePerUnit * problem_.size());
  }

  void startLevel(ProofLevel level, Work patience) {
    search_ =
        std::make_unique<tuned::LevelSearch>(problem_, settings_, level, patience, seeds_.next());
    stage_ = level == ProofLevel::Peak ? Stage::Cost : Stage::Squares;
  }

  void startPeak() {
    lastTry_ = lastTry_ || problem_.objective == Objective::Peak;
    const Work patience = workInTimeLimit(settings_) / 2;
    startLevel(ProofLevel::Peak, lastTry_ ? std::max(patience, briefPatience()) : briefPatience());
  }

  bool startNextStage(const Progress& progress) {
    const bool unpolished =
        (problem_.objective == Objective::Balanced || problem_.objective == Objective::Gentle) &&
        progress.score.cost < polishedPeak_;
    if (unpolished && stage_ == Stage::Cost && !manyPrograms() &&
        problem_.objective == Objective::Balanced) {
      startLevel(ProofLevel::Squares, briefPatience());
    } else if (unpolished && stage_ != Stage::Natural) {
      search_ = std::make_unique<tuned::NaturalSearch>(curriculum_, problem_, seeds_.next());
      stage_ = Stage::Natural;
      polishedPeak_ = progress.score.cost;
    } else if (lastTry_ || manyPrograms() || proof::settled(problem_, ProofLevel::Peak, progress)) {
      return false;
    } else {
      lastTry_ = true;
      startPeak();
    }
    return true;
  }

  const Curriculum& curriculum_;
  const Problem& problem_;
  Settings settings_;
  Random seeds_;
  std::unique_ptr<Search> search_;
  std::optional<tuned::ProgramFloor> floor_;
  Stage stage_ = Stage::Cost;
  bool started_ = false;
  bool lastTry_ = false;
  Cost polishedPeak_ = kNoCost;
};

}  // namespace

std::unique_ptr<Search> makeTunedSearch(const Curriculum& curriculum, const Problem& problem,
                                        const Settings& settings) {
  return std::make_unique<TunedSearch>(curriculum, problem, settings);
}

}  // namespace firefly
