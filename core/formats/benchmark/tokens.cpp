#include "formats/benchmark/tokens.hpp"

#include <algorithm>

#include "language/strings.hpp"

namespace firefly {
namespace {

bool inWord(char c) { return isWordByte(c) || c == '_' || c == '.' || c == '-'; }

/// The length of the comment that opens `text`, or 0.
std::size_t commentLength(std::string_view text) {
  if (text.starts_with("/*")) {
    // Two of the CSPLib files open a comment and never close it: it then ends with its line.
    const std::size_t close = text.substr(0, text.find("/*", 2)).find("*/", 2);
    if (close != std::string_view::npos) return close + 2;
  } else if (!text.starts_with("//") && !text.starts_with('%')) {
    return 0;
  }
  return std::min(text.find('\n'), text.size());
}

std::size_t tokenLength(std::string_view text) {
  if (text.front() == '"') {
    const std::size_t close = text.find_first_of("\"\n", 1);
    return close != std::string_view::npos && text[close] == '"' ? close + 1 : 1;
  }
  const std::size_t word = std::find_if_not(text.begin(), text.end(), inWord) - text.begin();
  return std::max<std::size_t>(word, 1);
}

}  // namespace

bool Token::isWord() const { return text.size() > 1 || inWord(text.front()); }

Mention Token::mention() const {
  return {
      std::string(text.size() > 2 && text.front() == '"' ? text.substr(1, text.size() - 2) : text),
      line};
}

Tokens tokenize(std::string_view text, std::size_t most) {
  Tokens tokens;
  int line = 1;
  while (!text.empty() && tokens.size() < most) {
    std::size_t length = isSpace(text.front()) ? 1 : commentLength(text);
    if (length == 0) {
      length = tokenLength(text);
      tokens.push_back({text.substr(0, length), line});
    }
    line += static_cast<int>(std::count(text.begin(), text.begin() + length, '\n'));
    text.remove_prefix(length);
  }
  return tokens;
}

}  // namespace firefly
