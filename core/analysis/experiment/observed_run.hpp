#pragma once

#include <vector>

#include "search/paper/paper_search.hpp"

namespace firefly::experiment {

/// A plan as a class sees it. It passed the checker.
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

}  // namespace firefly::experiment
