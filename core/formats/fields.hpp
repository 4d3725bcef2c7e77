#pragma once

#include <string>
#include <vector>

#include "formats/resolve/course_finder.hpp"
#include "formats/resolve/unresolved.hpp"
#include "model/fields.hpp"

// The fields of model/fields.hpp as any format reads and writes them.

namespace firefly {

/// Adds a course to `mentions`, and returns the index that stands for it until it is resolved.
[[nodiscard]] int mention(std::vector<Mention>& mentions, Mention course);
/// Where an unresolved course keeps a field's requisites, if it keeps them as requirements.
[[nodiscard]] Requirement* requirementOf(const Field& field, UnresolvedCourse& course);

/// One number of a field, or nothing after a report that it is out of range.
[[nodiscard]] std::optional<double> readNumber(const Field& field, const WrittenNumber& number,
                                               Report& report);
/// "15.75", "0.8333".
[[nodiscard]] std::string writeNumber(double number);

/// Adds to a field of codes, unless the code is blank or listed already.
void addCode(const Field& field, std::string_view code, Course& course);

/// Sets a field from the text of a cell, as `writeCell` writes it. Requisites are not plain cells.
void readCell(const Field& field, const std::string& text, UnresolvedCourse& course,
              Report& report);
/// Empty for a default. `keys` are what the cell calls each course.
[[nodiscard]] std::string writeCell(const Field& field, const Course& course,
                                    const std::vector<std::string>& keys);

/// Replaces the indices of mentions, in courses and groups, by those of the courses meant.
void linkMentions(Unresolved& unresolved, CourseFinder& finder, Report& report);
/// Reports values that clash with others or pass a limit. `lines` has one for each course.
void checkFields(const Curriculum& curriculum, const std::vector<int>& lines, Report& report);

}  // namespace firefly
