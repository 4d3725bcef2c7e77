#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "model/problem.hpp"
#include "search/paper/paper_search.hpp"

namespace firefly::experiment {

/// A plan as the classroom view shows it. It passed the checker.
struct Snapshot {
  Assignment terms;
  std::vector<double> loads;  ///< By term; of the busiest program where there are several.
  double peak = 0;
};

/// The paper's method on the paper's objective, a whole iteration at a time.
class ObservedRun {
 public:
  /// Builds the starting swarm. `curriculum` and `observer` must outlive the run.
  /// Throws InputError if there is no swarm to watch, or if its record would be too large.
  ObservedRun(const Curriculum& curriculum, const Settings& settings, paper::Observer& observer);

  void iterate();
  [[nodiscard]] Snapshot snapshot(const Assignment& assignment) const;
  [[nodiscard]] double toCredits(Cost cost) const {
    return problem_.toUserCost(static_cast<double>(cost));
  }

  [[nodiscard]] const Problem& problem() const { return problem_; }
  [[nodiscard]] const paper::PaperSearch& search() const { return search_; }
  [[nodiscard]] const Progress& progress() const { return progress_; }

 private:
  const Curriculum& curriculum_;
  Goal goal_;
  Problem problem_;
  paper::PaperSearch search_;
  Progress progress_;
};

/// The paper's method places every course, so it is watched on the electives of a good plan.
/// Throws InputError if none is found.
[[nodiscard]] Curriculum settleElectives(const Curriculum& curriculum);

struct Spot {
  double x = 0;
  double y = 0;
};

/// Places the plans in a plane, centred on the origin, so that distances are kept as well as
/// possible. Pass the previous iteration's spots to keep the picture steady.
[[nodiscard]] std::vector<Spot> projectPlans(const std::vector<Assignment>& plans,
                                             std::vector<Spot> spots = {});

struct FireflyState {
  Snapshot plan;
  Spot spot;
  std::vector<int> toward;  ///< The brighter fireflies that it moved toward to get here, in order.
};

/// The swarm after an iteration.
struct Frame {
  std::vector<FireflyState> fireflies;
  double best = 0;  ///< The best so far, which the swarm may have lost since.
  double mean = 0;
  std::int64_t evaluations = 0;
  std::optional<int> improved;  ///< The firefly that the local search made brighter.
};

/// A whole run of the paper's method, recorded for playback.
struct History {
  std::vector<std::vector<int>> rows;  ///< The courses of each row of a firefly's matrix.
  double lowerBound = 0;
  std::vector<Frame> frames;  ///< [0] is the starting swarm.
};

[[nodiscard]] History recordHistory(const Curriculum& curriculum, const Settings& settings);

struct TracedMove {
  paper::Pull pull;
  paper::Matrix position;  ///< After the move.
};

struct TracedExchange {
  paper::Exchange exchange;
  std::optional<double> peak;  ///< With the exchange made, if that is valid.
  Snapshot before;
};

/// One firefly through one iteration, and that iteration's local search.
struct Trace {
  std::vector<TracedMove> moves;
  paper::Matrix sigmoid;
  paper::Discretisation choice;
  Snapshot landed;              ///< Its plan before any local search.
  std::optional<int> searched;  ///< The firefly that the local search worked on.
  std::vector<TracedExchange> exchanges;
};

/// Runs the method again from its seed, up to the end of `iteration`, which counts from 1.
[[nodiscard]] Trace traceFirefly(const Curriculum& curriculum, const Settings& settings,
                                 int iteration, int firefly);

}  // namespace firefly::experiment
