#pragma once

#include <memory>
#include <vector>

#include "model/problem.hpp"
#include "model/side_constraint.hpp"
#include "rules/rule.hpp"

namespace firefly {

/// Turns the rules of courses into the units, links, side constraints and allowed terms of a
/// problem. Every course that is not completed counts as taken.
class Compiler : public RuleSource {
 public:
  /// Sets `Problem::contradictory` if the rules plainly cannot all hold.
  static void compile(const RuleSource& source, Problem& problem);

  // The rest is for `RuleKind::compile`, which runs once the units and their links exist.

  [[nodiscard]] const Problem& problem() const { return problem_; }
  /// The unit of one term of a course that is not completed, from part 0.
  [[nodiscard]] int unitOf(int course, int part = 0) const {
    return unitOfPart_[node(course, part)];
  }
  [[nodiscard]] int lastUnitOf(int course) const { return unitOf(course, at(course).span - 1); }

  void add(std::shared_ptr<const SideConstraint> constraint);
  void contradict() { problem_.contradictory = true; }
  /// See `EnoughEarlier`. Here a contribution may also be of the unit itself.
  void requireEnough(int unit, std::vector<Contribution> contributions, std::int64_t needed);
  /// The two must be linked already.
  void requireNextTerm(int earlier, int later);

 private:
  /// An order between two parts of courses, or between their units.
  struct Arc {
    int later;
    int earlier;
    int gap;
  };

  Compiler(const RuleSource& source, Problem& problem);

  /// A course's first part has the course's own index. Later parts are numbered after all courses.
  [[nodiscard]] int node(int course, int part) const {
    return part == 0 ? course : secondNode_[course] + part - 1;
  }
  /// The part of an option that must come in time.
  [[nodiscard]] int decidingPart(const Option& option) const {
    return option.concurrent ? 0 : at(option.course).span - 1;
  }
  /// How many of its other courses a rule still needs, and how many of them are not completed.
  [[nodiscard]] std::pair<int, int> openNeed(const Rule& rule) const;
  [[nodiscard]] std::vector<Arc> arcs() const;
  void mergeTiedParts(const std::vector<Arc>& arcs);
  void linkUnits(const std::vector<Arc>& arcs);
  void compileNeed(const Rule& rule);
  void allowTerms();

  Problem& problem_;
  std::vector<Rule> rules_;      ///< In the order of their courses.
  std::vector<int> secondNode_;  ///< By course.
  std::vector<int> unitOfPart_;  ///< By node.
};

}  // namespace firefly
