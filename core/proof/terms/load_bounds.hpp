#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "model/problem.hpp"

namespace firefly::proof {

/// Bounds the sum of squared loads from the load that is due, and that is released, by the end of
/// each term. The running total lies between those two, and is most even along the shortest path.
class RunningTotals {
 public:
  /// Begins with a first term, whose load is the unknown.
  void start(int due, int released);
  /// Adds a later term, by what falls due and what is released in it. A light one is taken to hold
  /// `lightRoom` for nothing.
  void addTerm(int due, int released, std::optional<int> lightRoom = std::nullopt);

  /// A lower bound on the squares of the later terms, if the first holds `load`.
  [[nodiscard]] Cost leastSquaresAfter(int load) const;
  /// Keeps [least, most] to the loads of the first term with which the squares, its own if it
  /// `counts`, can stay within `budget`. Says whether there are any.
  bool limitFirstLoad(bool counts, Cost budget, int& least, int& most) const;

 private:
  struct Total {
    int due;
    int released;
  };
  /// A straight piece of the path.
  struct Stretch {
    Cost load;
    int terms;
  };

  [[nodiscard]] Stretch nextStretch(int term, int placed) const;

  Total running_{};
  std::vector<Total> totals_;  ///< Of the first term, and then of each later one that counts.
};

}  // namespace firefly::proof
