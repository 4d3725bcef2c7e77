#pragma once

#include <optional>
#include <vector>

#include "analysis/revision/difference.hpp"
#include "model/goal.hpp"

namespace firefly {

/// What a committee asks about one version of a degree.
struct DegreeFigures {
  Milli credits = 0;
  double complexity = 0;
  std::vector<double> loads;  ///< By term. For several programs, the highest of them.
};

struct Redline : Difference {
  DegreeFigures from;
  DegreeFigures to;
};

/// Each curriculum holds its plan as its current terms. With a `program`, which is an index in
/// `revision`, the other programs' courses are left out.
[[nodiscard]] Redline redline(const Curriculum& original, const Curriculum& revision,
                              Lineage lineage, std::optional<int> program, const Goal& goal = {});

}  // namespace firefly
