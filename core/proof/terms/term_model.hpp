#pragma once

#include <vector>

#include "model/problem.hpp"
#include "proof/bit_rows.hpp"
#include "proof/presolve.hpp"
#include "proof/side_constraints.hpp"

namespace firefly::proof {

/// The ways to measure how far a plan is from the current one.
enum class ChangeKind { None, Moves, Disruption };

/// Which rules a term search keeps. A refutation holds for the whole problem whatever is dropped,
/// but a solution may break the dropped rules.
struct Relaxation {
  /// Off, it drops the links, the ties and the windows, which leaves bin packing.
  bool order = true;
  /// The minimums, the credit and course maximums, and the sum of squares.
  bool limits = true;
  bool sideConstraints = true;           ///< Those that are not ties.
  ChangeKind change = ChangeKind::None;  ///< The one that it limits.
};

/// A unit as a term search sees it. Terms and links run in the direction of the search.
struct Item {
  int unit;
  Amounts amounts;
  int blocks;
  Window window;
  int firstNeed;  ///< Its stretch of `TermModel::needs`.
  int endNeed;
  /// Moving it to an earlier term that has room keeps any solution valid, apart from the change.
  bool bestEarly;
  bool tied = false;
};

/// One program under a relaxation, from one end. Requisites come first among its items,
/// which are otherwise sorted by deadline, or with `heavyFirst` by the heaviest that they lead to.
struct TermModel {
  /// The change of a term that an item may not take. It is above any limit, and many add up safely.
  static constexpr int kBarred = 1 << 20;

  TermModel(const Problem& problem, const Ranges& ranges, const Relaxation& relaxation,
            bool backward, bool heavyFirst);

  const Problem& problem;
  Relaxation relaxation;
  bool backward;
  int terms;
  std::vector<Item> items;
  std::vector<Link> needs;  ///< Between items.
  std::vector<Tie> ties;    ///< Between items, by the later one.
  std::vector<Amounts> least;
  std::vector<Amounts> most;
  /// The block size, among those of the ranges, that leaves the terms the least room to spare.
  int blockSize = 1;
  /// Any solution stays one if its terms are put in another order.
  bool termsAlike = false;
  /// At [item * (terms + 1) + term]: the first allowed term from there on, or `terms`.
  std::vector<std::uint8_t> nextAllowedTable;
  std::vector<int> changeTable;  ///< [item * terms + term]; empty if change has no limit.
  BitRows ancestors;             ///< By item: those that cannot come after it.
  BitRows descendants;           ///< By item: those that cannot come before it.
  /// For each item, earlier ones that can take its term and leave it theirs, in any solution.
  /// Where the two begin long courses, the other parts change places with them.
  BitRows dominators;

  [[nodiscard]] int size() const { return static_cast<int>(items.size()); }
  [[nodiscard]] std::span<const Link> needsOf(int item) const {
    return {needs.data() + items[item].firstNeed, needs.data() + items[item].endNeed};
  }
  [[nodiscard]] int nextAllowed(int item, int term) const {
    return nextAllowedTable[item * (terms + 1) + term];
  }
  [[nodiscard]] bool limitsChange() const { return !changeTable.empty(); }
  [[nodiscard]] int change(int item, int term) const { return changeTable[item * terms + term]; }
  /// The problem's term for one of the search's, and the other way round.
  [[nodiscard]] int mirror(int term) const { return backward ? terms - 1 - term : term; }
  [[nodiscard]] Window mirror(Window window) const {
    return backward ? Window{mirror(window.latest), mirror(window.earliest)} : window;
  }
};

/// Two lower bounds on the change that a plan makes to the current one, beyond what it has made.
struct ChangeCost {
  int sure = 0;  ///< Each item in its cheapest term.
  /// The same, plus the fewest items that must leave each later term that they would overfill.
  int withRelief = 0;

  friend ChangeCost operator+(ChangeCost left, ChangeCost right) {
    return {left.sure + right.sure, left.withRelief + right.withRelief};
  }
  [[nodiscard]] int most() const { return sure > withRelief ? sure : withRelief; }
};

/// An item that could go into the term being filled.
struct Candidate {
  int item;
  /// How much load of this candidate and those before it may be left for later terms; negative
  /// if it is due.
  int leeway = 0;
  ChangeCost ifTaken;
  int ifLeft = 0;  ///< Added to both bounds.
};

/// What the filling of a term must meet for the later terms to stand a chance.
struct TermOptions {
  int term = 0;
  std::vector<Candidate> candidates;
  Amounts least;
  Amounts most;
  ChangeCost change;  ///< Before any candidate is decided.
  int changeLeft = kUnlimited;
};

}  // namespace firefly::proof
