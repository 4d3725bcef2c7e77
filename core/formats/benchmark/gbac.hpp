#pragma once

#include <string_view>

#include "formats/resolve/unresolved.hpp"

namespace firefly {

[[nodiscard]] bool looksLikeGbac(std::string_view text);

/// The `.gbac` files of CSPLib problem 64, with or without limits on credits.
[[nodiscard]] std::optional<Unresolved> readGbac(std::string_view text, Report& report);

}  // namespace firefly
