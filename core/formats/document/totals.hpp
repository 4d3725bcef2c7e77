#pragma once

// Most plans print the total of each term, which tells a right reading from a wrong one.

#include <optional>
#include <vector>

#include "formats/courses/terms.hpp"
#include "formats/shapes/proposal.hpp"

namespace firefly {

/// What a term's total shows of the rows that may be electives, or no courses at all.
struct Settlement {
  enum class Kind {
    Required,  ///< The total counts them all.
    Pool,      ///< It leaves room for `credits` of them.
    Notes,     ///< They have neither codes nor credits, and it is met without them.
  };
  Kind kind = Kind::Pool;
  std::vector<int> rows;
  Milli credits = 0;
  int term = 0;
};

struct TotalsCheck {
  std::vector<CheckedTotal> totals;
  std::vector<Settlement> settlements;
  std::vector<Milli> loads;  ///< Of each term from 1, with as much of its electives as is taken.
  std::vector<int> sizes;    ///< The courses of each, without its electives.
  int missed = 0;
  /// The share of what is planned that totals vouch for. One that is for more or less than
  /// one term counts half, since it says nothing of where terms end.
  double covered = 0;
  bool coversAll = false;

  [[nodiscard]] int met() const { return static_cast<int>(totals.size()) - missed; }
};

/// Sets each printed total beside the run of rows, or the term, that comes nearest to it.
[[nodiscard]] TotalsCheck checkTotals(const Proposal& proposal, const ListTerms& terms);

void applySettlements(const std::vector<Settlement>& settlements, Proposal& proposal);

}  // namespace firefly
