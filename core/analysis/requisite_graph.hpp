#pragma once

#include <cstdint>
#include <vector>

#include "model/curriculum.hpp"
#include "rules/rule.hpp"

namespace firefly {

/// `from` is a requisite of `to`, and starts at least `gap` terms before it.
struct Arc {
  int from;
  int to;
  int gap;
  bool isOption;  ///< One of several, of which not all are needed.
};

/// The order that one rule asks for.
[[nodiscard]] std::vector<Arc> arcsOf(const Curriculum& curriculum, const Rule& rule);

/// Every requisite as the curriculum lists it, also if it is completed or waived.
[[nodiscard]] std::vector<Arc> listedArcs(const Curriculum& curriculum);

/// The arcs that bind any plan which takes `to`. Options and completed courses are left out, and a
/// strict corequisite has an arc each way.
[[nodiscard]] std::vector<Arc> bindingArcs(const Curriculum& curriculum);

/// A number for each course, shared by the courses of a cycle, that never falls along an arc.
[[nodiscard]] std::vector<int> ranksOf(const Curriculum& curriculum, const std::vector<Arc>& arcs);

[[nodiscard]] std::vector<Arc> reversed(std::vector<Arc> arcs);

/// The arcs that leave each course.
[[nodiscard]] std::vector<std::vector<Arc>> arcsByStart(const Curriculum& curriculum,
                                                        const std::vector<Arc>& arcs);

/// Which courses lead to which, for 64 targets at a time, so that memory stays linear.
class Reach {
 public:
  static constexpr int kBlock = 64;

  Reach(const Curriculum& curriculum, const std::vector<Arc>& arcs);

  /// Makes the targets the `kBlock` courses from `first` on.
  void aimAt(int first);
  /// Bit i is set if `course` is, or leads to, target i.
  [[nodiscard]] std::uint64_t from(int course) const { return masks_[ranks_[course]]; }
  [[nodiscard]] bool shareCycle(int one, int other) const { return ranks_[one] == ranks_[other]; }

 private:
  std::vector<int> ranks_;
  std::vector<std::vector<int>> nextRanks_;
  std::vector<std::uint64_t> masks_;
};

/// `course` lists `prerequisite`, which its other prerequisite `via` already needs.
struct Redundancy {
  int course;
  int prerequisite;
  int via;
  bool operator==(const Redundancy&) const = default;
};

inline constexpr int kMaxRedundancies = 1'000;

/// Prerequisites that can all be removed together without allowing any new plan.
[[nodiscard]] std::vector<Redundancy> redundantPrerequisites(const Curriculum& curriculum);

}  // namespace firefly
