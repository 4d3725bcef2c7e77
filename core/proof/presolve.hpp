#pragma once

#include <optional>
#include <vector>

#include "model/amounts.hpp"
#include "model/work.hpp"

namespace firefly::proof {

/// What every plan of one program with a given peak, or a lower one, stays inside.
struct Ranges {
  std::vector<Window> windows;  ///< By unit.
  std::vector<Amounts> least;   ///< By term.
  std::vector<Amounts> most;
  std::vector<int> blockSizes;
};

/// Empty if reasoning without search shows that no plan has a peak of `peak` or less.
/// Adds its effort to `work`.
[[nodiscard]] std::optional<Ranges> presolve(const Problem& problem, int peak, Work& work);

}  // namespace firefly::proof
