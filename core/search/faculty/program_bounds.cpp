#include "search/faculty/program_bounds.hpp"

#include <algorithm>

namespace firefly::tuned {
namespace {

// One hard program must not hold up the others, so each gets a work limit that grows every round.
constexpr Work kFirstPatience = 30'000;
constexpr Work kPatienceGrowth = 4;

faculty::Subproblem programAlone(const Problem& whole, int program) {
  faculty::Subproblem alone(whole, {program}, whole.programs[program].units);
  alone.objective = Objective::Peak;
  return alone;
}

Stage forPeakOf(const Problem& program, Stage stage) {
  stage.costs.first = noCriterion(program);
  return stage;
}

}  // namespace

ProgramBounds::Attempt::Attempt(const Problem& whole, int program, const Stage& stage)
    : problem(programAlone(whole, program)), search(problem, forPeakOf(problem, stage)) {}

ProgramBounds::ProgramBounds(const Problem& problem, const Stage& stage)
    : problem_(problem),
      stage_{Level::Peak,
             {.nearCurrentPlan = stage.costs.nearCurrentPlan},
             kFirstPatience,
             stage.seed,
             stage.attraction} {
  for (int program = 0; stage.exactSearch && program < problem.programCount(); ++program) {
    if (!problem.programs[program].units.empty()) open_.push_back(program);
  }
}

void ProgramBounds::advance(Progress& progress) {
  if (!attempt_) attempt_ = std::make_unique<Attempt>(problem_, open_[turn_], stage_);
  Progress& own = attempt_->progress;
  const Work start = own.work;
  attempt_->search.advance(own);
  progress.work += own.work - start;
  progress.infeasible = own.infeasible;

  // The faculty cost is not a peak, so under it only the program's feasibility matters.
  const bool boundsPeak = problem_.objective != Objective::Faculty;
  if (boundsPeak && !own.infeasible) {
    progress.lowerBound = std::max(progress.lowerBound, own.lowerBound);
  }
  const bool spent = own.hasPlan() && (!boundsPeak || own.score.cost <= progress.lowerBound);
  if (!spent && !own.finished) return;
  attempt_.reset();
  if (spent) {
    open_.erase(open_.begin() + static_cast<std::ptrdiff_t>(turn_));
  } else {
    ++turn_;
  }
  if (turn_ < open_.size()) return;
  turn_ = 0;
  stage_.patience *= kPatienceGrowth;
}

}  // namespace firefly::tuned
