#pragma once

#include <optional>
#include <vector>

#include "proof/units/subgradient.hpp"

namespace firefly::proof {

/// Either the unit takes one of these terms, or it takes none of them.
struct Split {
  int unit;
  Word terms;
};

/// Chooses where a unit search branches, from the fillings that its bound has seen.
class Branching {
 public:
  Branching(const Problem& problem, const Target& target, const Propagator& propagator,
            const Subgradient& subgradient);

  /// Puts each unit in the term that has chosen it most often.
  void round(const Domains& domains, Assignment& rounded) const;
  /// Empty if every unit is fixed.
  [[nodiscard]] std::optional<Split> choose(const Domains& domains, Assignment& rounded) const;
  /// Sets the domains to the second branch.
  void exclude(const Split& split, Domains& domains) const;
  /// Units that have led to dead ends are chosen sooner.
  void noteFailure(int unit) { ++failures_[unit]; }

 private:
  void widen(Split& split, Word domain) const;
  [[nodiscard]] bool areInterchangeable(int one, int other, Word terms) const;

  const Problem& problem_;
  const Target& target_;
  const Propagator& propagator_;
  const Subgradient& subgradient_;
  std::vector<int> failures_;
  std::vector<float> weights_;
};

}  // namespace firefly::proof
