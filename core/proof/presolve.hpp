#pragma once

#include <optional>
#include <vector>

#include "model/problem.hpp"
#include "model/work.hpp"

namespace firefly::proof {

/// A unit's load as a multiple of the mean, roughly.
[[nodiscard]] inline float relativeLoad(const Problem& problem, const Amounts& unit) {
  return static_cast<float>(unit.load) * static_cast<float>(problem.size()) /
         static_cast<float>(problem.programs.front().load + 1);
}

/// Bounds that hold for every plan of one program whose peak is at most a given value.
struct Ranges {
  std::vector<Window> windows;  ///< By unit.
  std::vector<Amounts> least;   ///< By term.
  std::vector<Amounts> most;
  std::vector<int> blockSizes;  ///< Counting loads in whole blocks of these gives stronger bounds.
};

/// Empty if reasoning without search shows that no plan has a peak of `peak` or less.
/// Only plans `within` these windows count, if any are given. Adds its effort to `work`.
[[nodiscard]] std::optional<Ranges> presolve(const Problem& problem, int peak, Work& work,
                                             const std::vector<Window>& within = {});

}  // namespace firefly::proof
