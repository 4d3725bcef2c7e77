#include "search/faculty/faculty_search.hpp"

#include <algorithm>
#include <deque>
#include <optional>
#include <utility>

#include "proof/bounds.hpp"
#include "proof/prover.hpp"
#include "proof/scheduler.hpp"
#include "search/faculty/part_search.hpp"
#include "search/faculty/program_bounds.hpp"

namespace firefly::tuned {
namespace {

/// One search for each independent part of a problem, so that their plans, costs and bounds add up.
class PartSet {
 public:
  /// `problem` and `packer` must outlive the set.
  PartSet(const Problem& problem, const Stage& stage, faculty::Packer& packer) : problem_(problem) {
    Random seeds(stage.seed);
    for (faculty::Subproblem& part : faculty::independentParts(problem)) {
      parts_.emplace_back(std::move(part), stage, seeds.next(), packer);
      scheduler_.add(0);
    }
  }

  /// Gives a slice of work to a part that is not settled, and says whether it improved. They share
  /// the work by their sizes, but those without a plan go first.
  bool advance(Progress& progress) {
    const bool allHavePlans = hasPlan();
    for (int index = 0; index < parts_.size(); ++index) {
      const PartSearch& part = parts_[index];
      const bool rests = part.settled() || (part.plan() && !allHavePlans);
      scheduler_.setShare(index, rests ? 0 : part.problem().size() + 1);
    }
    const int index = scheduler_.next().value_or(0);
    const Work start = progress.work;
    const bool improved = parts_[index].advance(progress);
    progress.work += static_cast<Work>(parts_.size());
    scheduler_.charge(index, progress.work - start);
    return improved;
  }

  /// As `PartSearch::restartFrom`, with a plan of the whole problem.
  void restartFrom(const Assignment& plan, int peakCap) {
    for (PartSearch& part : parts_) part.restartFrom(part.problem().project(plan), peakCap);
  }

  /// The best plan of every part, if each has one.
  [[nodiscard]] std::optional<Assignment> plan() const {
    if (!hasPlan()) return std::nullopt;
    Assignment whole(problem_.size());
    for (const PartSearch& part : parts_) {
      const std::vector<int>& origins = part.problem().origins;
      for (int unit = 0; unit < origins.size(); ++unit) whole[origins[unit]] = (*part.plan())[unit];
    }
    return whole;
  }

  /// No valid plan costs less; kNoCost if there is none.
  [[nodiscard]] Cost bound() const {
    Cost bound = 0;
    for (const PartSearch& part : parts_) {
      if (part.bound() == kNoCost) return kNoCost;
      bound += part.bound();
    }
    return bound;
  }

  /// Whether the plan is proved best, or it is proved that there is none.
  [[nodiscard]] bool settled() const {
    return bound() == kNoCost || std::all_of(parts_.begin(), parts_.end(),
                                             [](const PartSearch& part) { return part.settled(); });
  }

  /// The mean cost of the valid fireflies, summed over the parts. Every part must have a plan.
  [[nodiscard]] double meanCost() const {
    double total = 0;
    for (const PartSearch& part : parts_) {
      double sum = 0;
      int valid = 0;
      for (const SwarmMember& firefly : part.swarm().fireflies()) {
        if (!firefly.value.valid()) continue;
        sum += static_cast<double>(firefly.value.first);
        ++valid;
      }
      total += valid > 0 && !part.settled() ? sum / valid : static_cast<double>(part.value().first);
    }
    return total;
  }

  /// The mean peak of the fireflies, in the part where it is highest.
  [[nodiscard]] double meanPeak() const {
    double highest = 0;
    for (const PartSearch& part : parts_) highest = std::max(highest, part.swarm().meanPeak());
    return highest;
  }

 private:
  [[nodiscard]] bool hasPlan() const {
    return std::all_of(parts_.begin(), parts_.end(),
                       [](const PartSearch& part) { return part.plan().has_value(); });
  }

  const Problem& problem_;
  std::deque<PartSearch> parts_;
  proof::Scheduler scheduler_;
};

/// Iterations start short, so that a quick run has a history, and settle at about 40 a second.
constexpr Work kShortestIteration = 2'000;
constexpr Work kLongestIteration = 800'000;
constexpr double kProgramsShare = 0.5;
/// Even loads are the quickest way to a low peak, so every objective spends a little on them.
constexpr double kEvenLoadsShare = 0.125;

Stage forEvenLoads(const Problem& problem, Stage stage) {
  stage.costs.first = squaresCriterion(problem);
  return stage;
}

/// Minimises the stage's costs, part by part. For the peak, one set of parts evens out the loads
/// under the best peak known, while another seeks any plan below it or a proof of none.
class FacultySearch final : public Search {
 public:
  FacultySearch(const Problem& problem, Stage stage)
      : problem_(problem),
        stage_(std::move(stage)),
        parts_(problem, stage_.level == Level::Peak ? forEvenLoads(problem, stage_) : stage_,
               packer_),
        programBounds_(problem, stage_) {
    if (stage_.level == Level::Peak) belowPeak_.emplace(problem, stage_, packer_);
    for (int task = kParts; task <= kPrograms; ++task) scheduler_.add(0);
  }

  void advance(Progress& progress) override {
    if (!started_) start(progress);
    const Cost oldBound = progress.lowerBound;
    // Making a plan natural never ends in a proof, so it gets a fixed amount of work.
    const bool gained = (work(progress) || progress.lowerBound > oldBound) && stage_.level;
    const Work spent = scheduler_.spent();
    if (gained) lastGain_ = spent;
    const bool iterated = spent >= nextIteration_;
    if (iterated) {
      nextIteration_ = spent + std::clamp(spent / 8, kShortestIteration, kLongestIteration);
    }
    const bool stalled =
        progress.hasPlan() && spent - lastGain_ > std::max(stage_.patience, lastGain_ / 2);

    progress.infeasible = progress.infeasible || parts_.bound() == kNoCost;
    // Every new plan is checked and drawn, so there is at most one an iteration.
    const bool due = iterated || stalled || !progress.hasPlan() || parts_.settled() ||
                     (belowPeak_ && belowPeak_->settled());
    const bool settled = due && !progress.infeasible && collect(progress);
    progress.finished = progress.infeasible || stalled || settled;
    if (iterated || progress.finished) ++progress.iteration;
  }

 private:
  enum Task { kParts, kBelowPeak, kPrograms };

  void start(Progress& progress) {
    started_ = true;
    if (belowPeak_) progress.lowerBound = std::max(progress.lowerBound, peakBound(problem_));
    if (progress.hasPlan()) restartFromBest(progress);
  }

  /// Says whether the turn was a gain worth waiting for.
  bool work(Progress& progress) {
    const bool peakIsOpen = belowPeak_ && !progress.costProved();
    const bool programsCanHelp = (peakIsOpen || !progress.hasPlan()) && !programBounds_.finished();
    const bool canLower = peakIsOpen && progress.hasPlan() && !belowPeak_->settled();
    const bool evensAside = canLower && problem_.objective != Objective::Balanced;
    const double partsShare = evensAside ? kEvenLoadsShare : 1;
    scheduler_.setShare(kParts, parts_.settled() ? 0 : partsShare);
    scheduler_.setShare(kBelowPeak, canLower ? 1 : 0);
    scheduler_.setShare(kPrograms, programsCanHelp ? kProgramsShare : 0);
    const std::optional<int> task = scheduler_.next();
    const Work start = progress.work;
    bool gained = false;
    if (task == kParts) gained = parts_.advance(progress);
    if (task == kBelowPeak && belowPeak_) gained = belowPeak_->advance(progress);
    if (task == kPrograms) programBounds_.advance(progress);
    if (task) scheduler_.charge(*task, progress.work - start);
    return gained;
  }

  /// Takes the plans and the bounds of the parts, and says whether the stage is settled.
  bool collect(Progress& progress) {
    const bool hasPeak = problem_.objective != Objective::Faculty;
    if (belowPeak_ && belowPeak_->bound() == kNoCost) progress.lowerBound = cap_;
    if (stage_.level == Level::FacultyCost) progress.lowerBound = parts_.bound();
    offerPlans(progress);
    if (!progress.hasPlan()) return false;
    // Fireflies from under the old cap may have a lower peak still.
    while (hasPeak && progress.score.peak < cap_) {
      restartFromBest(progress);
      offerPlans(progress);
    }
    if (stage_.level == Level::FacultyCost) progress.swarmMean = parts_.meanCost();
    if (belowPeak_) {
      progress.swarmMean = std::max({parts_.meanPeak(), belowPeak_->meanPeak(), 1.0 * cap_});
    }
    if (stage_.level == Level::FacultyCost ||
        (belowPeak_ && problem_.objective != Objective::Balanced)) {
      return progress.costProved();
    }
    if (!parts_.settled()) return false;
    if (stage_.level) proof::proofOf(belowPeak_ ? Level::Squares : *stage_.level, progress) = true;
    return !belowPeak_ || progress.costProved();
  }

  void restartFromBest(Progress& progress) {
    if (problem_.objective != Objective::Faculty) cap_ = static_cast<int>(progress.score.peak);
    parts_.restartFrom(progress.best, cap_);
    if (belowPeak_) belowPeak_->restartFrom(progress.best, cap_ - 1);
    progress.work += 10 * static_cast<Work>(problem_.size() + problem_.capacities.size());
  }

  void offerPlans(Progress& progress) const {
    if (const auto plan = parts_.plan()) stage_.offer(problem_, *plan, progress);
    if (!belowPeak_) return;
    if (const auto plan = belowPeak_->plan()) progress.offer(problem_, *plan);
  }

  const Problem& problem_;
  Stage stage_;
  faculty::Packer packer_;
  PartSet parts_;
  std::optional<PartSet> belowPeak_;
  ProgramBounds programBounds_;
  bool started_ = false;
  int cap_ = kUnlimited;
  proof::Scheduler scheduler_;
  Work lastGain_ = 0;
  Work nextIteration_ = 0;
};

}  // namespace

std::unique_ptr<Search> makeFacultySearch(const Problem& problem, Stage stage) {
  return std::make_unique<FacultySearch>(problem, std::move(stage));
}

}  // namespace firefly::tuned
