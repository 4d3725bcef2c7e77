#pragma once

#include <optional>
#include <string>
#include <vector>

#include "analysis/suggestions/suggestions.hpp"

namespace firefly {

/// Another way through the same degree.
struct PathwayRequest {
  enum class Kind { SpringStart, PartTime, TermAway };

  Kind kind = Kind::SpringStart;
  std::optional<Milli> maxCredits;  ///< Part-time. By default three fifths of today's mean.
  std::optional<int> term;          ///< The term away. By default the third from the end.
  bool keepSeasons = false;         ///< A named course is taught only in the season that it has.
};

struct Pathway {
  std::string name;
  /// Its current plan is the pathway's, so that a later search and its suggested rules start there.
  Curriculum curriculum;
  std::vector<std::string> notes;  ///< What it assumes, and where it had to give way.
};

/// Lays the current plan of one degree over another calendar, in its own order and in as few terms
/// as keep that order. The pairs that are suggested today stay, and final courses stay late. Throws
/// InputError where there is no such plan.
[[nodiscard]] Pathway pathwayOf(const Curriculum& curriculum, const PathwayRequest& request,
                                const Assumptions& assumptions);

}  // namespace firefly
