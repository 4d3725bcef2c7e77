#include "analysis/trials.hpp"

#include <algorithm>

namespace firefly {
namespace {

/// Copying a curriculum and compiling it costs about this many passes.
constexpr int kPassesPerTrial = 16;
constexpr Work kFirstSlice = 1'000;

}  // namespace

void Trials::chargePass(const Curriculum& curriculum, int passes) {
  std::size_t size = curriculum.courses.size() * (2 + curriculum.terms / 8);
  for (const Course& course : curriculum.courses) {
    size += course.prerequisites.size() + course.corequisites.size();
  }
  for (const Program& program : curriculum.programs) {
    size += program.courses.size() + curriculum.terms;
  }
  left_ -= static_cast<Work>(size + 1) * passes;
}

template <typename Enough>
Result Trials::runUntil(const Scenario& scenario, Objective objective, Enough enough) {
  if (exhausted()) return {};
  chargePass(scenario.curriculum, kPassesPerTrial);
  Settings settings{scenario.goal, Method::Tuned, seed_};
  settings.goal.objective = objective;
  Run run(scenario.curriculum, settings);
  Result result = run.result();
  while (!run.finished() && !enough(result) && result.work < each_) {
    run.step(std::min(std::max(result.work, kFirstSlice), each_ - result.work));
    result = run.result();
  }
  left_ -= result.work;
  return result;
}

Answer Trials::hasPlan(const Scenario& scenario, double peak) {
  const auto answerOf = [&](const Result& result) {
    if (result.plan && result.cost < peak) return Answer::Yes;
    const bool refuted = result.status == Status::Infeasible || result.lowerBound >= peak;
    return refuted ? Answer::No : Answer::Unknown;
  };
  const auto answered = [&](const Result& result) { return answerOf(result) != Answer::Unknown; };
  return answerOf(runUntil(scenario, Objective::Peak, answered));
}

Result Trials::optimise(const Scenario& scenario, Objective objective) {
  return runUntil(scenario, objective, [](const Result& /*result*/) { return false; });
}

}  // namespace firefly
