#pragma once

#include <vector>

#include "formats/resolve/course_finder.hpp"

namespace firefly {

/// Turns requirements into clauses that must all hold: "A or (B and C)" is {A, B} and {A, C}.
/// Unknown courses are reported. An alternative that needs one is then closed to students, so it
/// is left out wherever another alternative is open.
class ClauseResolver {
 public:
  ClauseResolver(CourseFinder& finder, Report& report) : finder_(finder), report_(report) {}

  /// `owner` is the course that has the requirement. A negative index marks an unknown course.
  [[nodiscard]] std::vector<AnyOf> resolve(const Requirement& requirement, const Mention& owner);

 private:
  struct Expansion {
    std::vector<AnyOf> clauses;
    bool whole = true;  ///< No unknown course had to be left out.
  };

  Expansion expand(const Requirement& requirement, const Mention& owner);
  Expansion either(const std::vector<Expansion>& parts, const Mention& owner);
  bool distribute(std::vector<AnyOf>& clauses, const std::vector<AnyOf>& alternative);

  CourseFinder& finder_;
  Report& report_;
  long long workLeft_ = 200'000'000;  ///< For the whole file, so that no file expands for long.
};

}  // namespace firefly
