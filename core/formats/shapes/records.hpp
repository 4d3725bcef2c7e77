#pragma once

// What the records of any shape say about one another.

#include <string>
#include <vector>

#include "formats/shapes/proposal.hpp"
#include "language/fold.hpp"

namespace firefly {

using Records = std::vector<Record>;

[[nodiscard]] inline bool isCourse(const Record& record) { return record.kind == RowKind::Course; }

[[nodiscard]] inline std::string wordsOf(const Record& record) {
  return separateWords(record.label->type().text);
}

/// Finds the totals and the titles that only their sums or their neighbours give away.
void findTotalsAndTitles(Records& records, Report& report);

/// Gives each course the term, the year and the list of electives that the titles above it name.
void placeInSections(Records& records);

}  // namespace firefly
