#pragma once

#include <cstdint>

namespace firefly {

/// Counts evaluated moves or the like: about 30 ns each, whatever the method.
using Work = std::int64_t;

}  // namespace firefly
