#pragma once

#include <optional>
#include <string>

#include "formats/requisites/grammar.hpp"
#include "formats/resolve/course_finder.hpp"

namespace firefly {

/// Reads a cell just as an export writes it: `A;(B or C [concurrent]);2 of (D, E, F)`, with exact
/// ids. No course's name can then be mistaken for a part of it. Nothing for any other cell.
[[nodiscard]] std::optional<Requisite> parseExportedRequisites(const std::string& cell,
                                                               const CourseFinder& finder);

}  // namespace firefly
