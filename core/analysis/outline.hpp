#pragma once

#include <string>
#include <vector>

#include "model/curriculum.hpp"
#include "model/goal.hpp"

namespace firefly {

/// The labels and figures that a view shows, so that the view does not have to compute them.
struct CurriculumOutline {
  /// By course. Courses that share a code, as placeholders do, go by their names.
  std::vector<std::string> labels;
  std::vector<double> loads;         ///< By course, in each of its terms.
  std::vector<std::string> seasons;  ///< The names of a year's terms.
  std::vector<std::string> termSeasons;
  std::vector<std::string> termNames;
  std::vector<std::string> yearlyTermNames;  ///< "Year 1 Fall", whatever they are called now.
  bool quarters = false;
};

[[nodiscard]] CurriculumOutline outlineOf(const Curriculum& curriculum, const Goal& goal = {});

}  // namespace firefly
