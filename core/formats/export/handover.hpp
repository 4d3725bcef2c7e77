#pragma once

#include <optional>
#include <string>
#include <vector>

#include "model/checker.hpp"
#include "model/curriculum.hpp"
#include "model/goal.hpp"

namespace firefly {

/// What every export writes: a curriculum whose current terms are the exported plan.
struct Handover {
  Curriculum curriculum;
  bool hasPlan = false;
  std::vector<std::optional<int>> movedFrom;  ///< For each course.
  /// The rules that the plan breaks, each with the course to show it at.
  std::vector<std::pair<int, std::string>> brokenRules;
  std::vector<std::pair<int, std::string>> waivedRules;  ///< Those that it breaks with a waiver.
};

/// Checks `plan` against the whole curriculum. With `program`, keeps only that program's courses
/// and the requisites among them. Throws InputError for a program that does not exist.
/// `alsoBroken` are rules that the plan breaks and the curriculum does not hold: suggested ones.
[[nodiscard]] Handover prepareHandover(const Curriculum& curriculum,
                                       const std::optional<Plan>& plan, const Goal& goal = {},
                                       std::optional<int> program = {},
                                       std::vector<Violation> alsoBroken = {});

}  // namespace firefly
