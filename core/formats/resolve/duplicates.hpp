#pragma once

#include <string>

#include "formats/report.hpp"
#include "formats/resolve/unresolved.hpp"

namespace firefly {

/// Folds a second listing of a course into the first, and reports where they disagree.
/// `here` and `there` name the two places: "row 4", or a file's name. Requisites are the caller's.
void mergeCourses(UnresolvedCourse& first, const UnresolvedCourse& second, const std::string& here,
                  const std::string& there, Report& report);

/// Reports each course id, program name and group name that is used twice, and makes them all
/// distinct.
void separateDuplicates(Unresolved& unresolved, Report& report);

/// Points out ids such as "K2", "k2" and "K 2". They stay separate courses.
void reportLookAlikes(const Unresolved& unresolved, Report& report);

}  // namespace firefly
