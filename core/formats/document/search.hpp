#pragma once

// Gathers what the shapes propose, puts whole readings together from it, and takes the best.

#include <optional>
#include <vector>

#include "formats/document/score.hpp"
#include "formats/resolve/unresolved.hpp"

namespace firefly {

/// A part of the document that can be read by itself, in the best way that was proposed.
struct Block {
  Proposal proposal;
  Assessment assessment;
  std::vector<Place> cells;  ///< Those of its courses, in order.

  [[nodiscard]] bool listsCourses() const;
};

/// A block that adds to the courses of a reading: descriptions, links, or a list of credits.
struct Supplement {
  const Block* block = nullptr;
  std::vector<int> rows;  ///< Its rows that are about those courses.
};

/// One degree, from one block or several.
struct WholeReading {
  std::vector<const Block*> parts;
  std::vector<Supplement> supplements;
  Proposal proposal;  ///< All of them together.
  Assessment assessment;
};

struct ReadingSearch {
  std::deque<Block> proposed;
  std::vector<const Block*> blocks;  ///< In the order of the document. No two share a cell.
  /// The best first. Others follow where the user must choose, since it is weak or they are close.
  std::vector<WholeReading> readings;
  bool doubtful = false;
  /// What an export or a degree plan says of the whole curriculum.
  std::optional<Unresolved> frame;
};

[[nodiscard]] ReadingSearch searchReadings(const TypedDocument& document,
                                           const GridChoices& choices, const ReadOptions& options);

}  // namespace firefly
