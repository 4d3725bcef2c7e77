#pragma once

#include "formats/document/block_reading.hpp"
#include "formats/resolve/unresolved.hpp"

namespace firefly {

/// What a block says of the whole curriculum: an export's settings, or a degree plan's header and
/// outcomes. It has an empty plan where the terms are a plan that this product made.
[[nodiscard]] Unresolved readFrame(const BlockReading& block, Report& report);

/// False after a report that the block is no list of courses.
[[nodiscard]] bool checkBlock(const BlockReading& block, Report& report);

}  // namespace firefly
