#pragma once

#include <string>

#include "formats/courses/course_list.hpp"

namespace firefly {

/// How many rows of `other` are about a course of `list`.
[[nodiscard]] std::size_t sharedRows(const CourseList& list, const CourseList& other);

/// Gives each option of an "A or B" a row of its own.
[[nodiscard]] CourseList withSlotsSplit(CourseList list);

/// The list, with what a catalogue or a list of links says of its courses. `lines` gets the lines
/// of the rows that were used.
[[nodiscard]] CourseList supplemented(CourseList list, const CourseList& other,
                                      const std::string& file, bool isCatalogue,
                                      std::vector<int>& lines);

}  // namespace firefly
