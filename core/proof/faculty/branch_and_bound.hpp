#pragma once

#include <cstdint>
#include <vector>

#include "proof/faculty/clusters.hpp"
#include "proof/faculty/packer.hpp"

namespace firefly::faculty {

/// A depth-first search, in small steps, for every valid plan that costs less than a cutoff. A node
/// is bounded by packing each program alone, and by what is already proved of clusters of them.
class BranchAndBound {
 public:
  enum class Event {
    None,
    Bounded,    ///< The root is evaluated: `nodeBound` holds for every plan.
    Found,      ///< `plan` is valid and costs `nodeBound`, which is below the cutoff.
    Exhausted,  ///< Every plan below the cutoff has been found.
  };

  /// `problem` and `packer` must outlive the search.
  BranchAndBound(const Subproblem& problem, Clusters clusters, Packer& packer);

  /// The cutoff may fall from one step to the next.
  [[nodiscard]] Event step(Cost cutoff);

  [[nodiscard]] Cost nodeBound() const { return nodeBound_; }
  [[nodiscard]] Assignment plan() const;
  /// Elementary steps taken so far, the packer's apart.
  [[nodiscard]] std::int64_t effort() const { return effort_; }

 private:
  /// A unit whose terms are being tried in turn.
  struct Branch {
    int unit;
    int term;
    std::size_t domainMark;
    std::size_t boundMark;
  };
  struct OldBound {
    int program;
    Cost bound;
  };

  [[nodiscard]] Event enterNextChild();
  [[nodiscard]] Event judgeNode(Cost cutoff);
  void markStale(int program);
  void rebound(int program);
  [[nodiscard]] Cost leastUnitCost(int unit) const;
  [[nodiscard]] Cost combinedBound();
  [[nodiscard]] int chooseUnit();

  const Subproblem& problem_;
  Clusters clusters_;
  Packer& packer_;
  Propagator domains_;
  std::vector<int> unitsInNoProgram_;

  std::vector<Branch> branches_;
  std::vector<Cost> programBounds_;
  std::vector<OldBound> oldBounds_;
  std::vector<Cost> clusterBounds_;
  std::vector<int> stale_;  ///< Programs whose bound is not yet that of this node.
  std::vector<std::uint8_t> isStale_;
  std::vector<double> conflictWeights_;  ///< How often each program's bound has ended a branch.
  bool inNode_;
  Cost nodeBound_ = 0;
  std::int64_t effort_ = 0;
};

}  // namespace firefly::faculty
