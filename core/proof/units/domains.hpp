#pragma once

#include <bit>
#include <vector>

#include "proof/bit_rows.hpp"
#include "proof/exact_search.hpp"
#include "proof/presolve.hpp"

namespace firefly::proof {

/// The terms that each unit may still take, as bits.
using DomainBits = std::vector<Word>;

[[nodiscard]] inline int earliestOf(Word terms) { return std::countr_zero(terms); }
[[nodiscard]] inline int latestOf(Word terms) { return kWordBits - 1 - std::countl_zero(terms); }
[[nodiscard]] inline bool isFixed(Word terms) { return (terms & (terms - 1)) == 0; }

/// Removes from domains the terms that no plan which meets a target can use.
class Propagator {
 public:
  /// For one program of at most 64 terms. `target` may be lowered at any time.
  Propagator(const Problem& problem, const Ranges& ranges, const Target& target);

  [[nodiscard]] DomainBits initialDomains() const;
  /// Says whether every unit keeps a term. Adds its effort to `work`.
  bool propagate(DomainBits& domains, Work& work);

  /// After `propagate`, by term: what the fixed units hold, and the limits that the domains imply.
  std::vector<Amounts> fixed;
  std::vector<Amounts> least;
  std::vector<Amounts> most;
  const std::vector<Amounts> amounts;  ///< By unit.

 private:
  bool keep(Word& domain, Word terms);
  bool followLinks(DomainBits& domains);
  bool followLimits(DomainBits& domains);
  bool followSideConstraints(DomainBits& domains);
  bool followLastFreeUnit(const SideConstraint& constraint, DomainBits& domains);

  const Problem& problem_;
  const Ranges& ranges_;
  const Target& target_;
  std::vector<Amounts> possible_;
  std::vector<Window> windows_;
  Assignment scratch_;
  bool changed_ = false;
};

}  // namespace firefly::proof
