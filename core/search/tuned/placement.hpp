#pragma once

#include <algorithm>
#include <span>
#include <utility>
#include <vector>

#include "model/problem.hpp"
#include "search/tuned/costs.hpp"

namespace firefly::tuned {

inline constexpr int kNoUnit = -1;

/// A unit, and the term that it goes to.
struct Shift {
  int unit;
  int term;
};

/// The assignment being annealed, with its exact value kept up to date by difference. Its callers
/// keep links and allowed terms; limits and side constraints may be broken, and count as violation.
class Placement {
 public:
  /// One term of one program.
  struct Cell {
    Amounts total;
    Capacity capacity;
    Cost violation = 0;
    Cost deviation = 0;  ///< Squared.
    int begin = 0;       ///< Its units are `members_[begin, end)`.
    int end = 0;
  };
  struct Member {
    int unit;
    int seat;  ///< Numbers the pairs of a unit and one of its programs.
  };

  /// `problem` and `costs` must outlive it.
  Placement(const Problem& problem, const Costs& costs);

  /// Counts everything afresh, which also takes up a change of `Costs::peakCap`.
  const Value& assign(const Assignment& assignment);
  /// Makes the shifts, of different units, unless they would add more than `allowed` to the
  /// violation of side constraints. On success, each then holds the term that its unit left.
  bool apply(std::span<Shift> shifts, double allowed);

  [[nodiscard]] const Assignment& assignment() const { return assignment_; }
  [[nodiscard]] const Value& value() const { return value_; }
  [[nodiscard]] int moves() const { return moves_; }
  [[nodiscard]] const Cell& cell(int index) const { return cells_[index]; }
  [[nodiscard]] std::span<const Member> members(int index) const {
    return {members_.data() + cells_[index].begin, members_.data() + cells_[index].end};
  }

  /// The violation of one course too many, one move too many, or one step of a side constraint.
  [[nodiscard]] Cost courseWeight() const { return courseWeight_; }
  [[nodiscard]] Cost creditWeight() const { return creditWeight_; }
  /// The violation of a cell if it held `total`.
  [[nodiscard]] Cost violationOf(const Cell& cell, const Amounts& total) const {
    const auto outside = [](int value, int low, int high) {
      return std::max(std::max(low - value, value - high), 0);
    };
    const Capacity& limit = cell.capacity;
    return std::max(total.load - peakCap_, 0) +
           creditWeight_ * outside(total.credits, limit.minCredits, limit.maxCredits) +
           courseWeight_ * outside(total.courses, limit.minCourses, limit.maxCourses);
  }
  [[nodiscard]] Cost violationOfMoves(int moves) const {
    return courseWeight_ * std::max(moves - problem_.maxMoves, 0);
  }
  /// The violation of the side constraints that touch a unit: the most that moving it can mend.
  [[nodiscard]] Cost violationAround(int unit) const;
  /// Units read by side constraints since this was last asked, as a measure of work.
  [[nodiscard]] std::int64_t takeReads() { return std::exchange(reads_, 0); }

 private:
  [[nodiscard]] bool judgeConstraints(std::span<Shift> shifts, double allowed);
  void move(int unit, int from);
  void price(int unit, int term, int sign);
  void judge(int program, int term);

  const Problem& problem_;
  const Costs& costs_;
  Cost creditWeight_;
  Cost courseWeight_;
  int peakCap_ = kUnlimited;

  Assignment assignment_;
  Value value_;
  int moves_ = 0;
  std::vector<Cell> cells_;
  std::vector<Member> members_;
  std::vector<int> firstSeat_;    ///< By unit.
  std::vector<int> memberIndex_;  ///< By seat.
  std::vector<int> broken_;       ///< The violation of each side constraint.
  std::vector<std::pair<int, int>> rejudged_;
  std::int64_t reads_ = 0;
};

/// Computes the value from scratch.
[[nodiscard]] Value valueOf(const Problem& problem, const Costs& costs,
                            const Assignment& assignment);

}  // namespace firefly::tuned
