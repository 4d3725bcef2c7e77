#pragma once

#include <memory>
#include <vector>

#include "model/problem.hpp"
#include "proof/faculty/joint_packing.hpp"

namespace firefly::faculty {

/// A set of programs: one program, or two smaller clusters joined. A unit's own cost is
/// charged to the first of its programs, so the costs of disjoint clusters add up.
struct Cluster {
  int left = -1;
  int right = -1;
  Cost bound = 0;  ///< No valid plan costs less in these programs.
};

/// A tree whose leaves, the programs, come first, and in which children precede their parent.
using Clusters = std::vector<Cluster>;

/// Joins the programs that overlap most first. The last cluster holds every program.
[[nodiscard]] Clusters clusterPrograms(const Problem& problem);

/// The clusters within `root`, itself included, in rising order.
[[nodiscard]] std::vector<int> clustersWithin(const Clusters& clusters, int root);

/// Given a bound for each program in `values`, fills in the best bound for every cluster.
void combineBounds(const Clusters& clusters, std::vector<Cost>& values);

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
    std::vector<int> programs;
    Cost bound = 0;  ///< Unweighted.
    Cost reach = 1;  ///< How far above it the next search looks.
    std::int64_t effort = 0;
    bool open = true;  ///< Its packing is neither solved nor too large.
    bool tooLarge = false;
    Cost budget = 0;
    std::unique_ptr<JointPacking> packing;
  };

  [[nodiscard]] int choose(const Assignment& best);

  const Subproblem& problem_;
  const Clusters& clusters_;
  std::vector<State> states_;
  bool finished_;
};

}  // namespace firefly::faculty
