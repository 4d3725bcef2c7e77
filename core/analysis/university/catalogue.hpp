#pragma once

#include <optional>
#include <string>
#include <vector>

#include "model/curriculum.hpp"

namespace firefly {

/// One course in one program.
struct CourseListing {
  int file = 0;  ///< The index of its curriculum, which as a faculty has several programs.
  std::string program;
  std::string id;
  std::optional<int> term;  ///< In the plan in use today.
  std::string season;       ///< Of that term.
  Milli credits = 0;
  bool required = true;  ///< It is no option among electives.
};

/// What some of the programs say of a course.
struct CourseVersion {
  std::string text;
  std::vector<std::string> programs;
};

struct CourseDisagreement {
  enum class Subject { Credits, Title, Requisites, Seasons, Length };
  Subject subject;
  std::vector<CourseVersion> versions;  ///< The commonest first.
};

struct CatalogueCourse {
  std::string code;  ///< Or the title of a course that has none.
  std::string name;  ///< The commonest of its titles.
  std::vector<CourseListing> listings;
  std::vector<CourseDisagreement> disagreements;
};

/// Every course that the programs list, but for placeholders. A file that gives no title or no
/// seasons contradicts none that does, and requisites are compared only over the courses that both
/// files list.
[[nodiscard]] std::vector<CatalogueCourse> catalogueOf(const std::vector<Curriculum>& files);

}  // namespace firefly
