#pragma once

#include <array>
#include <vector>

#include "search/electives/selection.hpp"

namespace firefly::electives {

/// How many options of one size a selection takes.
struct Quota {
  int least = 0;
  bool exact = false;
};
/// By size.
using Quotas = std::vector<Quota>;

/// Sorts the options by size. How even a plan can be depends far more on how many it takes of each
/// size than on which, and there are few ways to choose those numbers. A need is given as a group
/// of open options, with the count or the credits that it still asks for.
class Sizes {
 public:
  /// `rules`, and what `source` refers to, must outlive this.
  Sizes(const RuleSource& source, const SelectionRules& rules);

  [[nodiscard]] Quotas noQuotas() const { return Quotas(sizes_.size()); }
  /// Two sets of quotas that share out these: with no further option of this one's size, and with
  /// at least one.
  [[nodiscard]] std::array<Quotas, 2> split(const Decisions& selection, const Quotas& quotas,
                                            int option) const;
  /// As `SelectionRules::propagate`, with the quotas too.
  [[nodiscard]] bool propagate(Decisions& selection, const Quotas& quotas) const;

  /// What the quotas ask for, beyond the options that are taken.
  [[nodiscard]] std::vector<ElectiveGroup> promised(const Decisions& selection,
                                                    const Quotas& quotas) const;
  /// What the groups need beyond that. No option can serve two of all these needs.
  [[nodiscard]] std::vector<ElectiveGroup> lacking(const Decisions& selection,
                                                   const Quotas& quotas) const;

 private:
  /// Groups that share options. A course counts for only one of them, so their demands add up.
  struct Pool {
    std::vector<int> groups;
    ElectiveGroup whole;
    std::vector<Milli> rates;  ///< By group: the least that one of its courses is worth to `whole`.
  };

  void addUp(Pool& pool) const;
  [[nodiscard]] ElectiveGroup restOf(const ElectiveGroup& group, const Decisions& selection,
                                     const Quotas& quotas) const;
  [[nodiscard]] int countOf(int size, const Decisions& selection, Decision decision) const;

  const Curriculum& curriculum_;
  const SelectionRules& rules_;
  std::vector<Pool> pools_;
  /// The options of one pool with the same credits, load, span and current term.
  std::vector<std::vector<int>> sizes_;
  std::vector<int> sizeOf_;  ///< By option.
};

}  // namespace firefly::electives
