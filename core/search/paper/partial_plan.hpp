#pragma once

#include <cstdint>
#include <vector>

#include "model/problem.hpp"

namespace firefly::paper {

/// Why a unit cannot take a term.
enum class Obstacle {
  None,
  Requisite,  ///< It would come too early for a course that it needs.
  Dependent,  ///< It would come too late for a course that needs it.
  Closed,     ///< Not offered then, pinned elsewhere, or ruled out by its chain or another course.
  MaxCredits,
  MaxCourses,
  Minimum,  ///< What is left could no longer bring every term up to its minimum.
  MaxMoves,
};

/// A plan under construction, in any order. If no placement met an obstacle and every unit is
/// placed, it obeys every rule, but for the minimums of a program without courses.
class PartialPlan {
 public:
  struct Amount {
    std::int64_t credits = 0;
    std::int64_t courses = 0;
  };

  explicit PartialPlan(const Problem& problem);
  /// Starts with every unit placed.
  PartialPlan(const Problem& problem, const Assignment& assignment);

  /// For a unit that is not placed.
  [[nodiscard]] Obstacle obstacle(int unit, int term) const;
  void place(int unit, int term);
  void remove(int unit);

  /// Whether each program has enough left to bring its terms up to their minimums.
  [[nodiscard]] bool canMeetMinimums() const;
  [[nodiscard]] const Amount& taken(int program, int term) const {
    return taken_[program * problem_.terms + term];
  }
  [[nodiscard]] const Assignment& assignment() const { return terms_; }

 private:
  static constexpr std::uint8_t kUnplaced = UINT8_MAX;

  [[nodiscard]] bool placed(int unit) const { return terms_[unit] != kUnplaced; }
  [[nodiscard]] Obstacle orderObstacle(int unit, int term) const;
  [[nodiscard]] bool canHold(const SideConstraint& constraint, int unit, int term) const;
  [[nodiscard]] Obstacle limitObstacle(const Share& share, int term) const;
  /// The part of a share that would lie above the term's minimum.
  [[nodiscard]] Amount surplus(const Share& share, int term) const;

  const Problem& problem_;
  Assignment terms_;
  std::vector<Amount> taken_;  ///< [program * terms + term]
  std::vector<Amount> spare_;  ///< By program: what is unplaced, less what the minimums still ask.
  int moves_ = 0;
  mutable std::vector<Window> windows_;  ///< Scratch space of `canHold`.
};

}  // namespace firefly::paper
