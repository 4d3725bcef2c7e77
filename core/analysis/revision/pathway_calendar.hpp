#pragma once

#include <vector>

#include "model/curriculum.hpp"

namespace firefly {

/// The terms of a pathway. Its full terms share out today's, and each of today's light terms comes
/// at the same stage of the degree and in the same season.
struct PathwayCalendar {
  /// `light` is today's light terms, with the most that each may hold. `away` is a term, or 0.
  PathwayCalendar(const Curriculum& today, const std::vector<TermLimits>& light, int firstSeason,
                  int fullTerms, int away);

  /// Today's curriculum over these terms. A rule that named terms now names their seasons, and
  /// still keeps its course out of the years before them.
  Curriculum curriculum;
  std::vector<int> full;     ///< The full terms, in order.
  std::vector<int> placeOf;  ///< By today's term, from 1: the first term that stands for it.
};

}  // namespace firefly
