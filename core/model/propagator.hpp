#pragma once

#include <vector>

#include "model/problem.hpp"
#include "model/work.hpp"

namespace firefly {

/// Holds the terms that are still open to each unit, for any number of programs, and closes those
/// that the rules forbid. Once every unit has one term and `propagate` has succeeded, that plan
/// keeps every rule.
class Propagator {
 public:
  /// A unit that has lost terms, with the window that it had before and after.
  struct Change {
    int unit;
    Window before;
    Window after;
    int hole;  ///< The term that it lost from the middle of its window, or -1.
  };

  /// `problem` must outlive it.
  explicit Propagator(const Problem& problem, int peak = kUnlimited);

  [[nodiscard]] int first(int unit) const { return windows_[unit].earliest; }
  [[nodiscard]] int last(int unit) const { return windows_[unit].latest; }
  [[nodiscard]] const std::vector<Window>& windows() const { return windows_; }
  [[nodiscard]] bool isFixed(int unit) const { return first(unit) == last(unit); }
  [[nodiscard]] bool has(int unit, int term) const {
    return term >= first(unit) && term <= last(unit) && isOpen(unit, term);
  }
  [[nodiscard]] int count(int unit) const;

  // A unit's last term stays open, so that windows are always meaningful. An attempt to close it
  // makes every propagation fail until the next `undo`.
  void close(int unit, int term);
  /// Closes the unit's terms outside [first, last].
  void narrow(int unit, int first, int last);

  // Each of these goes on from the changes since the last, and says whether the rules that it
  // follows can still hold. Each follows those of the one before it too.

  /// A side constraint between two units counts as a link.
  [[nodiscard]] bool followLinks();
  [[nodiscard]] bool followSideConstraints();
  /// Also follows `least`, `most` and the limit on moves.
  [[nodiscard]] bool propagate();

  /// A point to which `undo` can return.
  [[nodiscard]] std::size_t mark() const { return trail_.size(); }
  /// What happened at one such point.
  [[nodiscard]] const Change& changeAt(std::size_t mark) const { return trail_[mark]; }
  void undo(std::size_t mark);

  /// The effort since this was last asked.
  [[nodiscard]] Work takeWork();

  /// The limits, at [program * terms + term]. They start as the problem's, and may be tightened.
  std::vector<Amounts> least;
  std::vector<Amounts> most;

  /// One term of one program, as `propagate` left it.
  struct Cell {
    Amounts fixed;     ///< Of the units that have no other term.
    Amounts possible;  ///< Of all that may take it.
    Amounts least;     ///< The limits, with a load that leaves the other terms no more than fits.
    Amounts most;
  };
  [[nodiscard]] const Cell& cell(int index) const { return cells_[index]; }

 private:
  [[nodiscard]] bool isOpen(int unit, int term) const { return open_[unit * terms_ + term] != 0; }
  void followLinksOf(int unit, Window before);
  void follow(const SideConstraint& constraint);
  void addUpCells();
  void followLimits();
  void followMoves();

  const Problem& problem_;
  int terms_;
  std::vector<std::uint8_t> open_;  ///< [unit * terms + term], whatever the window is.
  std::vector<Window> windows_;
  std::vector<Change> trail_;
  std::size_t followed_ = 0;  ///< The links of the changes before this have been followed.
  std::vector<Cell> cells_;
  std::vector<Window> narrowed_;  ///< This and `plan_` are scratch space for side constraints.
  Assignment plan_;
  bool failed_ = false;
  bool hopeless_ = false;  ///< It failed before any change.
  std::int64_t steps_ = 0;
};

}  // namespace firefly
