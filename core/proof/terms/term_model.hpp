#pragma once

#include <vector>

#include "proof/bit_rows.hpp"
#include "proof/presolve.hpp"

namespace firefly::proof {

/// Which rules a term search keeps. Whatever it drops, a refutation holds for the whole problem;
/// a solution may not. None keeps the limit on moves, or one on disruption.
struct Relaxation {
  enum class Order { Links, Windows, None };

  Order order = Order::Links;
  /// The minimums, the credit and course maximums, and the sum of squares.
  bool limits = true;
  bool sideConstraints = true;
};

/// A unit as a term search sees it. Terms and links run in the direction of the search.
struct Item {
  int unit;
  Amounts amounts;
  Window window;
  int firstNeed;  ///< Its stretch of `TermModel::needs`.
  int endNeed;
  /// Moving it to a sooner term with room for its load spoils no solution.
  bool bestEarly;
};

/// One program under a relaxation, from one end. Items are sorted by deadline, requisites first.
struct TermModel {
  TermModel(const Problem& problem, const Ranges& ranges, const Relaxation& relaxation,
            bool backward);

  const Problem& problem;
  Relaxation relaxation;
  bool backward;
  int terms;
  std::vector<Item> items;
  std::vector<Link> needs;
  std::vector<Amounts> least;
  std::vector<Amounts> most;
  /// At [item * (terms + 1) + term]: the first allowed term from there on, or `terms`.
  std::vector<std::uint8_t> nextAllowedTable;
  BitRows ancestors;    ///< By item: those that cannot come after it.
  BitRows descendants;  ///< By item: those that cannot come before it.
  /// For each item, earlier ones that can take its term and leave it theirs, in any solution.
  BitRows dominators;

  [[nodiscard]] int size() const { return static_cast<int>(items.size()); }
  [[nodiscard]] int nextAllowed(int item, int term) const {
    return nextAllowedTable[item * (terms + 1) + term];
  }
  /// The problem's term for one of the search's, and the other way round.
  [[nodiscard]] int mirror(int term) const { return backward ? terms - 1 - term : term; }
  [[nodiscard]] Window mirror(Window window) const {
    return backward ? Window{mirror(window.latest), mirror(window.earliest)} : window;
  }
};

}  // namespace firefly::proof
