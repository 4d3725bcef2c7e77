#pragma once

#include <vector>

#include "proof/exact_search.hpp"
#include "proof/units/lagrangian.hpp"

namespace firefly::proof {

/// Depth-first branch and bound on the terms of one unit at a time. It keeps every rule and every
/// part of a target. At each node it raises a Lagrangian bound, which also removes terms from the
/// domains, and whose fillings show where to branch.
class UnitSearch final : public ExactSearch {
 public:
  /// Whether a problem is small enough.
  [[nodiscard]] static bool canTake(const Problem& problem);

  /// `ranges` are for the target's peak or a higher one, and must outlive the search.
  UnitSearch(const Problem& problem, const Ranges& ranges, const Target& target);

  Outcome resume(Work& work, Work deadline) override;
  bool tighten(const Target& target) override;

 private:
  struct Node {
    DomainBits domains;
    Lagrangian::Prices prices;
    int branchedOn = -1;
  };
  /// What comes next for the node on top of the stack.
  enum class Phase { Propagate, Bound, Branch, Refuted, Found };

  bool narrow(DomainBits& domains, Work& work);
  Phase propagate(Work& work);
  Phase bound(Work& work);
  Phase branch(Work& work);

  const Problem& problem_;
  Target target_;
  Propagator propagator_;
  Lagrangian lagrangian_;
  Subgradient subgradient_;
  std::vector<float> weights_;  ///< By unit: how soon to branch on it.
  std::vector<int> failures_;   ///< By unit: the dead ends that it has led to.
  std::vector<Node> stack_;
  Phase phase_ = Phase::Propagate;
  int steps_ = 0;  ///< Of the subgradient, at this node.
};

}  // namespace firefly::proof
