#pragma once

#include "formats/benchmark/data_file.hpp"

namespace firefly {

/// The `.dat` files of CSPLib problem 30.
[[nodiscard]] Unresolved readCsplib(DataFile& file, Report& report);

}  // namespace firefly
