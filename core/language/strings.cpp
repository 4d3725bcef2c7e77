#include "language/strings.hpp"

#include <algorithm>
#include <array>

namespace firefly {

std::string withPlainMarks(std::string_view text) {
  constexpr std::array<std::string_view, 7> kWide{"\u00A0", "\u3000", "；", "，", "、", "（", "）"};
  constexpr std::string_view kPlain = "  ;,,()";
  std::string plain;
  for (const char c : text) {
    plain += c;
    for (std::size_t i = 0; i < kWide.size() && (c & 0x80) != 0; ++i) {
      if (plain.ends_with(kWide[i]))
        plain.replace(plain.size() - kWide[i].size(), kWide[i].size(), 1, kPlain[i]);
    }
  }
  return plain;
}

std::string lowerCase(std::string_view text) {
  std::string lower(text);
  for (char& c : lower) c = isLetter(c) ? static_cast<char>(c | 0x20) : c;
  return lower;
}

std::string_view trim(std::string_view text) {
  while (!text.empty() && isSpace(text.front())) text.remove_prefix(1);
  while (!text.empty() && isSpace(text.back())) text.remove_suffix(1);
  return text;
}

std::vector<std::string_view> split(std::string_view text, std::string_view separators) {
  std::vector<std::string_view> pieces;
  for (std::size_t start = 0; start < text.size();) {
    const std::size_t end = std::min(text.find_first_of(separators, start), text.size());
    const std::string_view piece = trim(text.substr(start, end - start));
    if (!piece.empty()) pieces.push_back(piece);
    start = end + 1;
  }
  return pieces;
}

std::string join(const std::vector<std::string>& parts, std::string_view separator) {
  std::string text;
  for (const std::string& part : parts) {
    if (&part != &parts.front()) text += separator;
    text += part;
  }
  return text;
}

std::string abridged(std::string_view text) {
  std::size_t length = 80;
  if (text.size() <= length) return std::string(text);
  while (length > 0 && (text[length] & 0xC0) == 0x80) --length;  // Never cut a character in two.
  return std::string(text.substr(0, length)) + "...";
}

std::string inQuotes(std::string_view text) { return '"' + abridged(text) + '"'; }

std::string listed(const std::vector<std::string>& items, std::string_view conjunction) {
  constexpr std::size_t kShown = 6;
  const std::size_t shown = std::min(items.size(), kShown);
  std::string text;
  for (std::size_t i = 0; i < shown; ++i) {
    if (i > 0) text += i + 1 == items.size() ? " " + std::string(conjunction) + " " : ", ";
    text += abridged(items[i]);
  }
  if (shown < items.size()) text += " and " + std::to_string(items.size() - shown) + " more";
  return text;
}

std::string counted(std::size_t count, std::string_view noun) {
  return std::to_string(count) + " " + std::string(noun) + (count == 1 ? "" : "s");
}

}  // namespace firefly
