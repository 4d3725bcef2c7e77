#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

#include "model/problem.hpp"

namespace firefly::tuned {

/// Follows an assignment, to tell in one step whether a unit's links would hold in a term.
class OpenTerms {
 public:
  /// Starts with every unit in the first term.
  explicit OpenTerms(const Problem& problem)
      : problem_(problem), terms_(problem.terms), assignment_(problem.size()) {
    for (const std::uint8_t allowed : problem.allowedTable) obstacles_.push_back(1 - allowed);
    for (const Unit& unit : problem.units) {
      for (const Link& next : unit.unlocks) obstruct(next.unit, 0, next.gap, 1);
      for (const Link& need : unit.needs) obstruct(need.unit, 1 - need.gap, terms_, 1);
    }
  }

  void move(int unit, int term) {
    const int from = assignment_[unit];
    const int low = std::min(from, term);
    const int high = std::max(from, term);
    const int later = term > from ? 1 : -1;
    for (const Link& next : problem_.units[unit].unlocks) {
      obstruct(next.unit, low + next.gap, high + next.gap, later);
    }
    for (const Link& need : problem_.units[unit].needs) {
      obstruct(need.unit, low + 1 - need.gap, high + 1 - need.gap, -later);
    }
    assignment_[unit] = term;
  }

  void follow(const Assignment& assignment) {
    for (int unit = 0; unit < problem_.size(); ++unit) {
      if (assignment[unit] != assignment_[unit]) move(unit, assignment[unit]);
    }
  }

  [[nodiscard]] bool isOpen(int unit, int term) const {
    return obstacles_[unit * terms_ + term] == 0;
  }

 private:
  void obstruct(int unit, int from, int to, int change) {
    for (int term = from; term < to; ++term) obstacles_[unit * terms_ + term] += change;
  }

  const Problem& problem_;
  int terms_;
  Assignment assignment_;
  std::vector<std::uint16_t> obstacles_;  ///< How many rules keep a unit from a term.
};

}  // namespace firefly::tuned
