#pragma once

#include "formats/benchmark/data_file.hpp"

namespace firefly {

/// The `.mzn` instances of the MiniZinc benchmark "bacp".
[[nodiscard]] Unresolved readMiniZincBacp(DataFile& file, Report& report);

/// The `.dzn` instances of the MiniZinc benchmark "gbac", which have several programs.
[[nodiscard]] Unresolved readMiniZincGbac(DataFile& file, Report& report);

}  // namespace firefly
