#pragma once

#include <optional>
#include <vector>

#include "proof/exact_search.hpp"
#include "proof/units/lagrangian.hpp"

namespace firefly::proof {

/// Either the unit takes one of these terms, or it takes none of them.
struct Split {
  int unit;
  Word terms;
};

/// Chooses where a unit search branches, from the fillings that its bound has seen.
class Branching {
 public:
  Branching(const Problem& problem, const Target& target, const Subgradient& subgradient);

  /// Puts each unit in the term that has chosen it most often.
  void round(const DomainBits& domains, Assignment& rounded) const;
  /// Empty if every unit is fixed.
  [[nodiscard]] std::optional<Split> choose(const DomainBits& domains, Assignment& rounded) const;
  /// Sets the domains to the second branch.
  void exclude(const Split& split, DomainBits& domains) const;
  /// Units that have led to dead ends are chosen sooner.
  void noteFailure(int unit) { ++failures_[unit]; }

 private:
  void widen(Split& split, Word domain) const;
  [[nodiscard]] bool areInterchangeable(int one, int other, Word terms) const;

  const Problem& problem_;
  const Target& target_;
  const Subgradient& subgradient_;
  std::vector<Amounts> amounts_;
  std::vector<int> failures_;
  std::vector<float> weights_;
};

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
  Branching branching_;
  std::vector<Node> stack_;
  Phase phase_ = Phase::Propagate;
  int steps_ = 0;  ///< Of the subgradient, at this node.
};

}  // namespace firefly::proof
