#pragma once

#include <cstdint>
#include <utility>
#include <vector>

#include "proof/faculty/subproblem.hpp"

namespace firefly::faculty {

/// The terms still open to each unit at a node of the exact search. Once every unit has one term
/// and `propagate` has succeeded, the assignment keeps every rule.
class Domains {
 public:
  explicit Domains(const Subproblem& problem);

  [[nodiscard]] bool has(int unit, int term) const { return open_[unit * terms_ + term] != 0; }
  [[nodiscard]] int first(int unit) const { return ranges_[unit].first; }
  [[nodiscard]] int last(int unit) const { return ranges_[unit].last; }
  [[nodiscard]] int count(int unit) const { return ranges_[unit].count; }
  [[nodiscard]] bool isFixed(int unit) const { return count(unit) == 1; }

  void close(int unit, int term);
  /// Closes the unit's terms outside [first, last].
  void narrow(int unit, int first, int last);
  /// Closes the terms that the rules forbid, and says whether every rule can still hold.
  [[nodiscard]] bool propagate();

  /// A point to which `undo` can return.
  [[nodiscard]] std::size_t mark() const { return closed_.size(); }
  /// The unit that lost a term at one such point.
  [[nodiscard]] int unitClosedAt(std::size_t mark) const { return closed_[mark].first; }
  void undo(std::size_t mark);

 private:
  struct Range {
    int first;
    int last;
    int count;
  };

  void followLinks();
  void followConstraint(const SideConstraint& constraint);
  void followLimits(int program, int term);
  void followMoves();

  const Subproblem& problem_;
  int terms_;
  std::vector<std::uint8_t> open_;
  std::vector<Range> ranges_;
  std::vector<std::pair<int, int>> closed_;
  std::vector<Window> windows_;  ///< This and `firsts_` are scratch space for side constraints.
  Assignment firsts_;
  bool failed_ = false;
};

}  // namespace firefly::faculty
