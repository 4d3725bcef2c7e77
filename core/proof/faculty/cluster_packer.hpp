#pragma once

#include <memory>
#include <vector>

#include "proof/faculty/joint_packing.hpp"
#include "proof/scheduler.hpp"

namespace firefly::faculty {

/// Bounds clusters of programs by their `JointPacking`, which shows what it costs that a shared
/// course has one term. Clusters take turns, and each looks further above its bound every time.
class ClusterPacker {
 public:
  /// `problem` and `clusters` must outlive it.
  ClusterPacker(const Subproblem& problem, const Clusters& clusters);

  /// Works for a slice, added to `effort`. `best` is a valid plan: no bound can pass its cost.
  /// Returns a cluster, and a bound on its cost.
  [[nodiscard]] std::pair<int, Cost> advance(const Assignment& best, std::int64_t& effort);
  [[nodiscard]] bool finished() const { return finished_; }

 private:
  struct State {
    int programs = 1;
    Cost bound = 0;    ///< Unweighted.
    Cost reach = 1;    ///< How far above it the next search looks.
    Cost gap = 0;      ///< How far above it the best plan is.
    bool open = true;  ///< Its packing is neither solved nor too large.
    bool tooLarge = false;
    Cost budget = 0;
    std::unique_ptr<JointPacking> packing;
  };

  void begin(int index);
  void review(const Assignment& best);

  const Subproblem& problem_;
  const Clusters& clusters_;
  std::vector<State> states_;
  proof::Scheduler scheduler_;  ///< With a task for each cluster.
  bool finished_;
};

}  // namespace firefly::faculty
