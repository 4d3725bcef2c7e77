#pragma once

#include <optional>

#include "formats/benchmark/tokens.hpp"
#include "formats/resolve/course_finder.hpp"

namespace firefly {

/// Fills a unresolved from a format that lists every course first, and their rules afterwards.
class NamedCourses {
 public:
  NamedCourses(Unresolved& unresolved, Report& report) : unresolved_(unresolved), report_(report) {}

  void add(const Mention& id, const Token& credits);
  void addPrerequisite(const Mention& course, const Mention& requisite);
  /// Reports a course that is not in the list, and then returns null.
  UnresolvedCourse* find(const Mention& course);

 private:
  Unresolved& unresolved_;
  Report& report_;
  std::optional<CourseFinder> finder_;
};

}  // namespace firefly
