#include "search/run.hpp"

#include "search/solver.hpp"

namespace firefly {

Run::Run(const Curriculum& curriculum, const Settings& settings)
    : solver_(makePlainSolver(curriculum, settings)) {}

Run::~Run() = default;

Work Run::step(Work budget, std::vector<Event>* events) { return solver_->step(budget, events); }

bool Run::finished() const { return solver_->finished(); }

Result Run::result() const { return solver_->result(); }

Result solve(const Curriculum& curriculum, const Settings& settings, Work budget) {
  Run run(curriculum, settings);
  run.step(budget);
  return run.result();
}

}  // namespace firefly
