#pragma once

#include <cstdint>

namespace firefly {

/// Measures effort without a clock. One unit takes about 30 ns, whatever the method.
using Work = std::int64_t;

}  // namespace firefly
