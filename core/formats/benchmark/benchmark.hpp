#pragma once

#include <string_view>

#include "formats/benchmark/data_file.hpp"
#include "formats/resolve/unresolved.hpp"

namespace firefly {

/// The `.dat` files of CSPLib problem 30.
[[nodiscard]] Unresolved readCsplib(DataFile& file, Report& report);

/// The `.mzn` instances of the MiniZinc benchmark "bacp".
[[nodiscard]] Unresolved readMiniZincBacp(DataFile& file, Report& report);

/// The `.dzn` instances of the MiniZinc benchmark "gbac", which have several programs.
[[nodiscard]] Unresolved readMiniZincGbac(DataFile& file, Report& report);

[[nodiscard]] bool looksLikeGbac(std::string_view text);

/// The `.gbac` files of CSPLib problem 64, with or without limits on credits.
[[nodiscard]] std::optional<Unresolved> readGbac(std::string_view text, Report& report);

}  // namespace firefly
