#pragma once

#include <algorithm>
#include <cstdint>
#include <cstdlib>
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

/// Any rule between units that is not a plain link. Searches and proofs see only this interface. A
/// proof may ignore a constraint in order to refute, but must check it before it accepts a plan. It
/// may move or exchange the constraint's units only as the last three functions allow.
class SideConstraint {
 public:
  explicit SideConstraint(std::vector<int> units) : units_(std::move(units)) {}
  virtual ~SideConstraint() = default;

  /// The units whose terms decide whether it holds, each once.
  [[nodiscard]] const std::vector<int>& units() const { return units_; }

  /// Roughly how many one-term moves would satisfy it. It is 0 if and only if the constraint holds.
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

/// One unit is in the very next term after another.
class NextTerm final : public SideConstraint {
 public:
  NextTerm(int earlier, int later) : SideConstraint({earlier, later}) {}

  [[nodiscard]] int violation(const Assignment& assignment) const override {
    return std::abs(assignment[units()[0]] + 1 - assignment[units()[1]]);
  }

  [[nodiscard]] bool narrow(std::vector<Window>& windows) const override {
    Window& earlier = windows[units()[0]];
    Window& later = windows[units()[1]];
    earlier = {std::max(earlier.earliest, later.earliest - 1),
               std::min(earlier.latest, later.latest - 1)};
    later = {earlier.earliest + 1, earlier.latest + 1};
    return earlier.earliest <= earlier.latest;
  }
};

/// A unit that counts with `weight` if it is at least `gap` terms before another.
struct Contribution {
  int unit;
  int gap;
  std::int64_t weight;
};

/// Requires enough weight before one unit: one of an either-or, two of three, or 60 credits.
class EnoughEarlier final : public SideConstraint {
 public:
  /// Every contribution must have a positive weight, and none may be of `unit` itself.
  EnoughEarlier(int unit, std::vector<Contribution> contributions, std::int64_t needed);

  [[nodiscard]] int violation(const Assignment& assignment) const override;
  [[nodiscard]] int change(Assignment& assignment, int unit, int term) const override;
  [[nodiscard]] bool narrow(std::vector<Window>& windows) const override;
  [[nodiscard]] int leastLoadBefore(int unit, const std::vector<int>& loads) const override;
  [[nodiscard]] bool allowsEarlier(int unit) const override { return unit != unit_; }
  [[nodiscard]] bool allowsLater(int unit) const override { return unit == unit_; }
  [[nodiscard]] bool treatsAlike(int unit, int other) const override;

 private:
  /// A unit's weight if it comes earlier, and its weight if it shares the term.
  struct Weights {
    int unit;
    std::int64_t earlier;
    std::int64_t alongside;

    [[nodiscard]] std::int64_t at(int term, int deadline) const {
      if (term < deadline) return earlier;
      return term == deadline ? alongside : 0;
    }
  };

  [[nodiscard]] const Weights& weightsOf(int unit) const;
  [[nodiscard]] std::int64_t mostBy(int deadline, const std::vector<Window>& windows) const;

  int unit_;
  std::vector<Weights> weights_;  ///< By rising unit.
  std::int64_t needed_;
  std::int64_t meanWeight_ = 1;
};

}  // namespace firefly
