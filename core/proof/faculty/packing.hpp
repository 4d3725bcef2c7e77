#pragma once

#include <cstdint>
#include <vector>

#include "model/amounts.hpp"
#include "proof/faculty/domains.hpp"

namespace firefly::faculty {

/// One program alone and without its requisites: kinds of alike units to be spread over terms.
/// Its cost is the unweighted sum of squared distances from the mean.
struct Packing {
  /// A number of units of each kind, as bit fields with a spare bit above each.
  using Counts = std::uint64_t;

  struct Kind {
    Amounts amount;
    int count = 0;
    int shift = 0;  ///< Where its field starts in `Counts`.
    int width = 0;
  };
  struct Term {
    int load = 0;   ///< What it holds already.
    Amounts least;  ///< What it must still take.
    Amounts most;   ///< What it may still take.
    Counts offered = 0;
    bool light = false;  ///< Its load costs nothing.
  };

  /// Describes what is left to decide of a program. Terms are put in a standard order.
  void describe(const Subproblem& problem, const Domains& domains, int program);
  /// The cost if load could be poured freely into the lightest terms.
  [[nodiscard]] Cost pouredCost() const;

  ProgramTotals mean;  ///< Holds only the rounded mean.
  Amounts undecided;
  /// Whether there are few enough kinds to search; if not, `kinds` and `offered` mean nothing.
  bool searchable = true;
  std::vector<Kind> kinds;
  std::vector<Term> terms;  ///< The light ones first, then by falling load.

 private:
  void sortIntoKinds(const Subproblem& problem, const Domains& domains, int program);
};

}  // namespace firefly::faculty
