#pragma once

#include <vector>

#include "proof/bit_rows.hpp"
#include "proof/envelope.hpp"

namespace firefly::proof {

/// Which rules an exact search keeps. Whatever it drops, a refutation holds for the whole problem;
/// a solution may not.
struct View {
  enum class Order { Links, Windows, None };

  /// From the last term to the first. Either-or requisites are dropped.
  bool backward = false;
  /// The minimums, the credit and course maximums, and the limit on moves.
  bool limits = true;
  Order order = Order::Links;
};

/// A unit as the exact search sees it. Terms and links run in the direction of the search.
struct Item {
  int unit;
  Amounts amounts;
  Span window;
  int firstNeed;  ///< Its stretch of `TermModel::needs`.
  int endNeed;
};

/// One program under one view. Items are sorted by deadline, with requisites first.
struct TermModel {
  TermModel(const Problem& problem, const Envelope& envelope, const View& view);

  View view;
  int terms;
  int maxMoves = kUnlimited;
  std::vector<Item> items;
  std::vector<Link> needs;
  std::vector<Amounts> least;
  std::vector<Amounts> most;
  /// At [item * (terms + 1) + term]: the first allowed term from there on, or `terms`.
  std::vector<std::uint8_t> nextAllowedTable;
  /// At the same index, under a limit on moves: the moves that the term costs, and the fewest
  /// that it or any later one does.
  std::vector<int> movesTable;
  std::vector<int> fewestMovesTable;
  /// For each item, earlier ones that can take its term and leave it theirs, in any solution.
  BitRows standIns;

  [[nodiscard]] int size() const { return static_cast<int>(items.size()); }
  [[nodiscard]] bool limitsMoves() const { return maxMoves != kUnlimited; }
  [[nodiscard]] int cell(int item, int term) const { return item * (terms + 1) + term; }
  [[nodiscard]] int nextAllowed(int item, int term) const {
    return nextAllowedTable[cell(item, term)];
  }
  /// The problem's term for one of the search's, and the other way round.
  [[nodiscard]] int mirror(int term) const { return view.backward ? terms - 1 - term : term; }
};

}  // namespace firefly::proof
