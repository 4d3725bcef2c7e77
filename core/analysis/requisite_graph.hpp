#pragma once

#include <vector>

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

/// What a plan must obey if it takes `to`: no options, no completed courses, and ties both ways.
[[nodiscard]] std::vector<Arc> bindingArcs(const Curriculum& curriculum);

/// A number for each course, shared by the courses of a cycle, that never falls along an arc.
[[nodiscard]] std::vector<int> ranksOf(const Curriculum& curriculum, const std::vector<Arc>& arcs);

[[nodiscard]] std::vector<Arc> reversed(std::vector<Arc> arcs);

/// The arcs that leave each course.
[[nodiscard]] std::vector<std::vector<Arc>> arcsByStart(const Curriculum& curriculum,
                                                        const std::vector<Arc>& arcs);

}  // namespace firefly
