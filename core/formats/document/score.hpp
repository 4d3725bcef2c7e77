#pragma once

#include <string>

#include "formats/document/totals.hpp"
#include "formats/shapes/proposal.hpp"

namespace firefly {

struct Assessment {
  double score = 0;
  TotalsCheck check;
  /// Why the reading should not be taken without a look, even if it is the best. Or empty.
  std::string weakness;
  int emptyTerm = 0;    ///< The first that has nothing, not even work, though later ones have.
  double credited = 0;  ///< The share of its courses that have credits.

  /// Whether printed totals vouch for every term, and for all that is planned.
  [[nodiscard]] bool totalsAgree() const { return check.missed == 0 && check.coversAll; }
  /// Whether they vouch for each term by itself.
  [[nodiscard]] bool termsAgree() const { return check.missed == 0 && check.covered > 0.999; }
};

/// The one function by which readings are compared. It adds up the evidence in
/// `shapes/weights.hpp`.
[[nodiscard]] Assessment assess(const Proposal& proposal);

}  // namespace firefly
