#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "model/work.hpp"
#include "proof/faculty/branch_and_bound.hpp"
#include "proof/faculty/cluster_packer.hpp"
#include "proof/scheduler.hpp"

namespace firefly::faculty {

/// Raises a lower bound by solving ever larger clusters of programs exactly: each program alone,
/// then those that overlap most, and at last the whole problem. A cluster that takes too long is
/// left for the next round, which is more patient. Packing a cluster without its requisites is far
/// quicker than branching on it, and so gets most of the effort while it lasts.
class PartProver {
 public:
  /// `problem` and `packer` must outlive the prover.
  PartProver(const Subproblem& problem, Packer& packer);

  /// Works for a slice and returns the work done. `best` is the best valid plan known, if any, and
  /// is replaced when the search of the whole problem finds a better one.
  Work advance(std::optional<Assignment>& best);

  /// Starts over after the problem's `peakCap` fell, keeping the bounds, which still hold.
  void restart();

  /// No valid plan costs less; kNoCost if there is none.
  [[nodiscard]] Cost bound() const { return bound_; }
  /// Whether every program has been bounded alone.
  [[nodiscard]] bool surveyed() const { return round_ > 0; }
  /// Whether the packing of clusters has no more to give.
  [[nodiscard]] bool packed() const { return clusterPacker_.finished(); }

 private:
  enum Task { kPacking, kBranching };

  /// The search of one cluster.
  struct Attempt {
    Attempt(Subproblem part, Clusters clusters, Packer& packer);

    Subproblem problem;
    BranchAndBound search;
    Cost ceiling = kNoCost;  ///< The cost of the best plan known for the cluster.
    std::int64_t effort = 0;
  };

  /// Returns its effort.
  std::int64_t branch(std::optional<Assignment>& best);
  void beginNextAttempt();
  [[nodiscard]] Subproblem problemOf(const std::vector<int>& within) const;
  void raise(int cluster, Cost bound);
  [[nodiscard]] bool isWhole() const { return current_ + 1 == clusters_.size(); }

  const Subproblem& problem_;
  Packer& packer_;
  Clusters clusters_;
  ClusterPacker clusterPacker_;
  proof::Scheduler scheduler_;
  std::vector<bool> solved_;
  std::unique_ptr<Attempt> attempt_;
  int current_ = -1;
  int round_ = -1;
  /// Until a plan is known, a cluster is solved by any valid plan.
  bool optimising_ = false;
  Cost bound_ = 0;
};

}  // namespace firefly::faculty
