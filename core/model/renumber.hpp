#pragma once

#include <vector>

#include "model/curriculum.hpp"

namespace firefly {

/// What a course that is left out means for the requisites that name it.
enum class LeftOut {
  Met,       ///< It counts as met, and so an either-or that has it goes whole.
  NotTaken,  ///< The other options remain. A requisite then needs no more of them than there are.
};

/// Replaces every course that `course` names by its `indexOf`, which is -1 for one left out.
void renumber(Course& course, const std::vector<int>& indexOf, LeftOut leftOut);
/// The same for a list, which also loses its repeats.
void renumber(std::vector<int>& courses, const std::vector<int>& indexOf);

/// The curriculum of the `kept` courses, in that order. Groups of electives keep their demands.
[[nodiscard]] Curriculum keepCourses(Curriculum curriculum, const std::vector<int>& kept,
                                     LeftOut leftOut);

}  // namespace firefly
