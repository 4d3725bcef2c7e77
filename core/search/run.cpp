#include "search/run.hpp"

#include <algorithm>

#include "search/electives/elective_solver.hpp"
#include "search/solver.hpp"

namespace firefly {

Run::Run(const Curriculum& curriculum, const Settings& settings)
    : solver_(curriculum.electives.empty() ? makePlainSolver(curriculum, settings)
                                           : makeElectiveSolver(curriculum, settings)) {}

Run::~Run() = default;

Work Run::step(Work budget, std::vector<Event>* events) { return solver_->step(budget, events); }

void Run::noteSpent(double share) { solver_->noteSpent(share); }

bool Run::finished() const { return solver_->finished(); }

Result Run::result() const { return solver_->result(); }

Result solve(const Curriculum& curriculum, const Settings& settings, Work budget) {
  Run run(curriculum, settings);
  constexpr Work kSlices = 32;
  Work spent = 0;
  while (spent < budget && !run.finished()) {
    spent += run.step(std::min(budget / kSlices + 1, budget - spent));
    run.noteSpent(static_cast<double>(spent) / static_cast<double>(budget));
  }
  return run.result();
}

}  // namespace firefly
