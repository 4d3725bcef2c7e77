#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "language/characters.hpp"

namespace firefly {

/// No-break spaces and East Asian punctuation, as their ASCII forms.
[[nodiscard]] std::string withPlainMarks(std::string_view text);
[[nodiscard]] std::string lowerCase(std::string_view text);
[[nodiscard]] std::string_view trim(std::string_view text);
/// The trimmed, non-empty pieces between any of the `separators`.
[[nodiscard]] std::vector<std::string_view> split(std::string_view text,
                                                  std::string_view separators);
[[nodiscard]] std::string join(const std::vector<std::string>& parts, std::string_view separator);

/// A user's text as a message shows it: cut short if it is long.
[[nodiscard]] std::string abridged(std::string_view text);
[[nodiscard]] std::string inQuotes(std::string_view text);
/// "a, b and c", or "a, b, c and 9 more" for a long list.
[[nodiscard]] std::string listed(const std::vector<std::string>& items,
                                 std::string_view conjunction = "and");
/// "1 term", "3 terms".
[[nodiscard]] std::string counted(std::size_t count, std::string_view noun);

}  // namespace firefly
