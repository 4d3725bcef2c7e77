#pragma once

#include <algorithm>
#include <string_view>

namespace firefly {

[[nodiscard]] constexpr bool isDigit(char c) { return c >= '0' && c <= '9'; }
[[nodiscard]] constexpr bool isSpace(char c) { return c == ' ' || (c >= '\t' && c <= '\r'); }
[[nodiscard]] constexpr bool isLetter(char c) {
  return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
}
/// Letters, digits, and every byte of a character outside ASCII.
[[nodiscard]] constexpr bool isWordByte(char c) {
  return isLetter(c) || isDigit(c) || static_cast<unsigned char>(c) > 127;
}
[[nodiscard]] constexpr bool hasDigit(std::string_view text) {
  return std::any_of(text.begin(), text.end(), isDigit);
}
[[nodiscard]] constexpr bool isAllDigits(std::string_view text) {
  return !text.empty() && std::all_of(text.begin(), text.end(), isDigit);
}

}  // namespace firefly
