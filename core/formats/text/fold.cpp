#include "formats/text/fold.hpp"

#include "language/strings.hpp"

namespace firefly {

bool isListed(std::string_view text, std::string_view list) {
  while (!list.empty()) {
    const std::size_t end = std::min(list.find(','), list.size());
    const std::string_view entry = list.substr(0, end);
    if (entry.ends_with('*') ? text.starts_with(entry.substr(0, end - 1)) : text == entry) {
      return true;
    }
    list.remove_prefix(std::min(end + 1, list.size()));
  }
  return false;
}

bool hasListedWord(std::string_view text, std::string_view list) {
  const std::vector<std::string_view> words = split(text, " ");
  return std::any_of(words.begin(), words.end(),
                     [&](std::string_view word) { return isListed(word, list); });
}

}  // namespace firefly
