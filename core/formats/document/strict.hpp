#pragma once

// This product's exports and Curricular Analytics files have fixed headings, so nothing about them
// is guessed.

#include <optional>

#include "formats/resolve/unresolved.hpp"
#include "formats/shapes/proposal.hpp"

namespace firefly {

struct StrictReading {
  Proposal proposal;
  /// What the file says of the whole curriculum. It has an empty plan where the terms are a plan
  /// that this product made.
  Unresolved frame;
};

/// Nothing for a grid of any other kind.
[[nodiscard]] std::optional<StrictReading> readStrictly(const Source& source,
                                                        const TypedGrid& grid);

}  // namespace firefly
