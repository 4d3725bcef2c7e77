#pragma once

#include <algorithm>
#include <string>
#include <utility>

#include "formats/courses/course_list.hpp"
#include "formats/report.hpp"
#include "formats/resolve/unresolved.hpp"

namespace firefly {

/// Names another file in messages for as long as it lives. An empty name changes nothing.
class InFile {
 public:
  InFile(const std::string& file, Report& report) : report_(report), own_(report.switchFile(file)) {
    if (file.empty()) report.switchFile(own_);
  }
  InFile(const InFile&) = delete;
  ~InFile() { report_.switchFile(own_); }

 private:
  Report& report_;
  std::string own_;
};

/// While it lives, messages about a course name the file and the row of its cell with `role`, where
/// a second file gave that cell.
class AtCell {
 public:
  AtCell(const CourseRow& row, Role role, UnresolvedCourse& course, Report& report)
      : AtCell(cellOf(row, role), course, report) {}
  AtCell(const RowCell& cell, UnresolvedCourse& course, Report& report)
      : file_(cell.file, report),
        course_(course),
        line_(std::exchange(course.line, cell.file.empty() ? course.line : cell.line)) {}
  AtCell(const AtCell&) = delete;
  ~AtCell() { course_.line = line_; }

 private:
  static const RowCell& cellOf(const CourseRow& row, Role role) {
    static const RowCell kOwn;
    const auto found = std::find_if(row.cells.begin(), row.cells.end(),
                                    [&](const RowCell& cell) { return cell.role == role; });
    return found == row.cells.end() ? kOwn : *found;
  }

  InFile file_;
  UnresolvedCourse& course_;
  int line_;
};

}  // namespace firefly
