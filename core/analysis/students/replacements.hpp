#pragma once

#include <map>
#include <string>
#include <vector>

#include "model/curriculum.hpp"

// What `Course::replaces` means for a student.

namespace firefly::students {

/// Finds the courses of a curriculum that an entry of `replaces` names.
class CodeIndex {
 public:
  explicit CodeIndex(const Curriculum& curriculum);

  /// Those with this code however it is typed, or else with this id, or else with this name.
  [[nodiscard]] const std::vector<int>& operator[](const std::string& code) const;

 private:
  using Index = std::map<std::string, std::vector<int>>;
  Index byLabel_;
  Index byId_;
  Index byName_;
  std::vector<int> none_;
};

/// By course: whether a student has passed it, or all that it replaces. `passed` holds ids, and the
/// codes of replaced courses that the curriculum no longer has. Throws InputError for anything
/// else.
[[nodiscard]] std::vector<bool> passedCourses(const Curriculum& curriculum,
                                              const std::vector<std::string>& passed);

}  // namespace firefly::students
