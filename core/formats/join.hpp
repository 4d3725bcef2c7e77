#pragma once

#include <string>
#include <vector>

#include "formats/reading.hpp"
#include "model/curriculum.hpp"

namespace firefly {

/// The code by which other files know each course. Empty where it has none of its own.
[[nodiscard]] std::vector<std::string> joinCodes(const Curriculum& curriculum);

/// The codes on which courses are merged. A code that the file uses twice is empty, and so is an
/// elective's: one program taking it must not load another's terms or make its required course
/// optional.
[[nodiscard]] std::vector<std::string> codesToMerge(const Curriculum& curriculum);

struct NamedDegree {
  std::string file;
  Curriculum curriculum;
};

/// One faculty, with a program for each degree. Courses with the same code become one course,
/// which has the rules of all its listings; a message says where those disagree.
[[nodiscard]] Reading joinDegrees(const std::vector<NamedDegree>& degrees,
                                  const ReadOptions& options = {});

}  // namespace firefly
