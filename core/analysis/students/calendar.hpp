#pragma once

#include "model/curriculum.hpp"

namespace firefly::students {

[[nodiscard]] inline bool lists(const std::vector<int>& items, int item) {
  for (const int other : items) {
    if (other == item) return true;
  }
  return false;
}

/// As `setTermCount`, and without whatever it says of terms that it no longer has.
[[nodiscard]] Curriculum withTermCount(Curriculum curriculum, int terms);

/// Whether a student, who may be behind the plan, can start the course in this term. A pin or a
/// list of terms holds as written up to its last term. After that its seasons come round again,
/// since the course is taught to the next year's students.
[[nodiscard]] bool isOffered(const Curriculum& curriculum, const Course& course, int term);

void dropMinimums(Curriculum& curriculum);

}  // namespace firefly::students
