#pragma once

#include <memory>

#include "search/search.hpp"
#include "search/tuned/stage.hpp"

namespace firefly::tuned {

/// One stage for several programs, or for the faculty cost. Under `balanced`, the stage of the peak
/// also settles the sum of squares.
[[nodiscard]] std::unique_ptr<Search> makeFacultySearch(const Problem& problem, Stage stage);

}  // namespace firefly::tuned
