#pragma once

#include <optional>
#include <vector>

#include "search/paper/matrix.hpp"
#include "search/paper/partial_plan.hpp"

namespace firefly::paper {

/// Equation 15, for every cell: S(x) = 1 / (1 + exp(-x)).
[[nodiscard]] Matrix sigmoid(Matrix position);

/// A term that a unit preferred, and could not take.
struct Fallback {
  int unit;
  int term;
  Obstacle obstacle;
  bool operator==(const Fallback&) const = default;
};

struct Discretisation {
  Assignment assignment;  ///< After a dead end, only the units before it have a term.
  std::vector<Fallback> fallbacks;
  std::optional<int> deadEnd;  ///< The unit that could take no term.
};

/// Each unit, requisites first, takes the term with its largest value that breaks no rule.
/// Of equal values, the earlier term comes first.
[[nodiscard]] Discretisation discretise(const Problem& problem, const Matrix& values);

}  // namespace firefly::paper
