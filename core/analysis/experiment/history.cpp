#include "analysis/experiment/history.hpp"

#include <cstddef>
#include <utility>

namespace firefly::experiment {
namespace {

class FrameRecorder final : public paper::Observer {
 public:
  void moved(int firefly, const paper::Pull& pull, const paper::Matrix& /*position*/) override {
    if (pull.toward) frame_.fireflies[firefly].toward.push_back(*pull.toward);
  }

  void exchanged(int firefly, const paper::Exchange& exchange) override {
    if (exchange.outcome == paper::Exchange::Outcome::Kept) frame_.improved = firefly;
  }

  /// Completes the frame of the iteration that has just ended, and opens the next.
  Frame take(const ObservedRun& run) {
    std::vector<Assignment> plans;
    for (const paper::Firefly& firefly : run.search().swarm()) plans.push_back(firefly.assignment);
    spots_ = projectPlans(plans, spots_);

    frame_.fireflies.resize(plans.size());
    for (std::size_t firefly = 0; firefly < plans.size(); ++firefly) {
      frame_.fireflies[firefly].plan = run.snapshot(plans[firefly]);
      frame_.fireflies[firefly].spot = spots_[firefly];
    }
    frame_.best = run.toCredits(run.progress().score.cost);
    frame_.mean = run.problem().toUserCost(run.progress().swarmMean);
    frame_.evaluations = run.progress().evaluations;
    return std::exchange(frame_, Frame{std::vector<FireflyState>(plans.size())});
  }

 private:
  Frame frame_;
  std::vector<Spot> spots_;
};

}  // namespace

History recordHistory(const Curriculum& curriculum, const Settings& settings) {
  FrameRecorder recorder;
  ObservedRun run(curriculum, settings, recorder);
  History history{.lowerBound = run.toCredits(run.progress().lowerBound)};
  for (const Unit& unit : run.problem().units) history.rows.push_back(unit.courses);

  history.frames.push_back(recorder.take(run));
  while (!run.progress().finished) {
    run.iterate();
    history.frames.push_back(recorder.take(run));
  }
  return history;
}

}  // namespace firefly::experiment
