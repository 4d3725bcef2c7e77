#pragma once

#include "language/fold.hpp"

namespace firefly {

/// Whether folded `text` is in a list of entries with commas between them. An entry that ends in
/// `*` stands for anything that starts so.
[[nodiscard]] bool isListed(std::string_view text, std::string_view list);

/// Whether some word of folded `text` is in such a list.
[[nodiscard]] bool hasListedWord(std::string_view text, std::string_view list);

}  // namespace firefly
