#pragma once

#include <vector>

#include "model/curriculum.hpp"

namespace firefly {

/// Which courses only hold a place, in a list that does not say: those named so, and, where most
/// have a catalogue number, those that have none and are no thesis or placement.
[[nodiscard]] std::vector<bool> placeholdersAmong(const std::vector<Course>& courses);

}  // namespace firefly
