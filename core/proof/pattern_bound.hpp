#pragma once

#include <vector>

#include "proof/exact_search.hpp"
#include "proof/presolve.hpp"

namespace firefly::proof {

/// Tries to show that the loads cannot be packed under the peak, whatever the other rules. The
/// proof is a worth for each size, under which the units are worth more than the terms can hold. It
/// is checked in whole numbers, so rounding cannot make a false proof. `Found` means only that it
/// can refute nothing.
class PatternBound final : public ExactSearch {
 public:
  PatternBound(const Problem& problem, const Ranges& ranges, const Target& target);

  Outcome resume(Work& work, Work deadline) override;
  bool tighten(const Target& target) override { return target.peak == peak_; }

 private:
  struct Kind {
    int size;
    int count = 0;
    Cost worth = 0;
    int packed = 0;    ///< In the filling of a term that is worth the most.
    double mixed = 0;  ///< In the mean term of a mix of such fillings.
  };

  Cost fillTerm();

  int terms_;
  int peak_;
  std::vector<Kind> kinds_;
  std::vector<int> items_;  ///< A kind, as often as one term could hold it.
  std::vector<Cost> best_;  ///< By the number of items tried, and then by room.
};

}  // namespace firefly::proof
