#pragma once

#include <cstdint>
#include <utility>
#include <vector>

namespace firefly {

/// The term of each unit, from 0.
using Assignment = std::vector<std::uint8_t>;

/// The terms that a unit may still take, from 0. It is empty if `earliest > latest`.
struct Window {
  int earliest = 0;
  int latest = 0;
};

/// Any rule between units that is not a plain link. Searches and proofs know no other kind.
/// A proof may ignore one in order to refute, but must check it before it accepts a plan, and may
/// not move or exchange the units that it touches, but for what the last three functions allow.
class SideConstraint {
 public:
  explicit SideConstraint(std::vector<int> units) : units_(std::move(units)) {}
  virtual ~SideConstraint() = default;

  /// The units whose terms decide whether it holds, each once.
  [[nodiscard]] const std::vector<int>& units() const { return units_; }

  /// Roughly how many moves of one term it would take to mend; 0 if and only if it holds.
  [[nodiscard]] virtual int violation(const Assignment& assignment) const = 0;

  /// What moving `unit` to `term` adds to `violation`. `assignment` is left as it was.
  [[nodiscard]] virtual int change(Assignment& assignment, int unit, int term) const {
    const int before = violation(assignment);
    const std::uint8_t from = std::exchange(assignment[unit], term);
    const int after = violation(assignment);
    assignment[unit] = from;
    return after - before;
  }

  /// Trims from the windows of its units, indexed by unit, terms that no valid assignment uses.
  /// Returns false if it cannot hold within them.
  [[nodiscard]] virtual bool narrow(std::vector<Window>& /*windows*/) const { return true; }

  /// The least sum of `loads`, by unit, that its other units have in the terms before `unit`.
  [[nodiscard]] virtual int leastLoadBefore(int /*unit*/, const std::vector<int>& /*loads*/) const {
    return 0;
  }

  /// Whether moving `unit` to an earlier term, or to a later one, can never break it.
  [[nodiscard]] virtual bool allowsEarlier(int /*unit*/) const { return false; }
  [[nodiscard]] virtual bool allowsLater(int /*unit*/) const { return false; }
  /// Whether exchanging the terms of two of its units can never break it.
  [[nodiscard]] virtual bool treatsAlike(int /*unit*/, int /*other*/) const { return false; }

 private:
  std::vector<int> units_;
};

}  // namespace firefly
