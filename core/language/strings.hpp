#pragma once

#include <algorithm>
#include <string>
#include <string_view>
#include <vector>

namespace firefly {

[[nodiscard]] constexpr bool isAscii(char c) { return static_cast<unsigned char>(c) < 128; }
[[nodiscard]] constexpr bool isDigit(char c) { return c >= '0' && c <= '9'; }
[[nodiscard]] constexpr bool isSpace(char c) { return c == ' ' || (c >= '\t' && c <= '\r'); }
[[nodiscard]] constexpr bool isLetter(char c) {
  return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
}
/// Letters, digits, and every byte of a character outside ASCII.
[[nodiscard]] constexpr bool isWordByte(char c) { return isLetter(c) || isDigit(c) || !isAscii(c); }
[[nodiscard]] constexpr bool hasDigit(std::string_view text) {
  return std::any_of(text.begin(), text.end(), isDigit);
}
[[nodiscard]] constexpr bool isAllDigits(std::string_view text) {
  return !text.empty() && std::all_of(text.begin(), text.end(), isDigit);
}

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
