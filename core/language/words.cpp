#include "language/words.hpp"

#include <algorithm>
#include <vector>

#include "language/fold.hpp"
#include "language/strings.hpp"
#include "language/tables/table.hpp"

namespace firefly::language {
namespace {

struct IndexedWord {
  std::string text;
  bool anyEnding = false;
  int value = 0;
};

/// The words of one meaning, sorted into a few lists by their first byte.
constexpr std::size_t kLists = 32;
using Index = std::vector<std::vector<IndexedWord>>;

std::size_t listOf(Meaning meaning, char first) {
  return static_cast<std::size_t>(meaning) * kLists + static_cast<unsigned char>(first) % kLists;
}

void add(Index& index, const Entry& entry) {
  int value = 1;
  for (std::string_view rest = entry.words; !rest.empty();) {
    const std::size_t end = std::min(rest.find_first_of(",|"), rest.size());
    std::string text = foldWords(rest.substr(0, end));
    if (!text.empty()) {
      const std::size_t list = listOf(entry.meaning, text.front());
      index[list].push_back({std::move(text), rest[end - 1] == '*', value});
    }
    value += static_cast<int>(rest.substr(end).starts_with('|'));
    rest.remove_prefix(std::min(end + 1, rest.size()));
  }
}

const Index& everyWord() {
  static const Index kIndex = [] {
    Index index(listOf(Meaning::kCount, 0));
    for (const Table table :
         {kEnglish, kSpanish, kPortuguese, kFrench,     kGerman,  kItalian,  kDutch,    kSwedish,
          kPolish,  kTurkish, kIndonesian, kVietnamese, kRussian, kChinese,  kJapanese, kKorean,
          kArabic,  kPersian, kThai,       kGreek,      kCzech,   kHungarian}) {
      for (const Entry& entry : table) add(index, entry);
    }
    return index;
  }();
  return kIndex;
}

/// Chinese, Japanese and Korean characters take three bytes, and compounds have no spaces.
bool isUnspaced(char lead) { return (lead & 0xFF) >= 0xE3 && (lead & 0xFF) <= 0xED; }

std::size_t nextWord(std::string_view text, std::size_t at, std::size_t size) {
  at += size;
  return at < text.size() && text[at] == ' ' ? at + 1 : at;
}

}  // namespace

std::size_t wordSize(std::string_view text) {
  if (!text.empty() && isUnspaced(text.front())) return std::min<std::size_t>(3, text.size());
  std::size_t size = std::min<std::size_t>(1, text.size());
  while (size < text.size() && text[size] != ' ' && !isUnspaced(text[size])) ++size;
  return size;
}

Match opening(std::string_view text, Meaning meaning) {
  Match best;
  if (text.empty()) return best;
  for (const IndexedWord& word : everyWord()[listOf(meaning, text.front())]) {
    if (!text.starts_with(word.text)) continue;
    const std::string_view rest = text.substr(word.text.size());
    const bool ends = rest.empty() || rest[0] == ' ' || isUnspaced(rest[0]) || isUnspaced(text[0]);
    const std::size_t size = word.text.size() + (ends ? 0 : wordSize(rest));
    if ((ends || word.anyEnding) && size > best.size) best = {0, size, word.value};
  }
  return best;
}

Match find(std::string_view text, Meaning meaning) {
  for (std::size_t at = 0; at < text.size(); at = nextWord(text, at, wordSize(text.substr(at)))) {
    if (const Match match = opening(text.substr(at), meaning)) return {at, match.size, match.value};
  }
  return {};
}

bool is(std::string_view text, Meaning meaning) {
  return !text.empty() && opening(text, meaning).size == text.size();
}

bool has(std::string_view text, Meaning meaning) { return find(text, meaning).size > 0; }

bool hasAny(std::string_view text, std::initializer_list<Meaning> meanings) {
  return std::any_of(meanings.begin(), meanings.end(),
                     [&](Meaning meaning) { return has(text, meaning); });
}

std::string without(std::string_view text, std::initializer_list<Meaning> meanings) {
  std::string rest;
  for (std::size_t at = 0; at < text.size();) {
    std::size_t size = 0;
    for (const Meaning meaning : meanings)
      size = std::max(size, opening(text.substr(at), meaning).size);
    if (size == 0) {
      size = wordSize(text.substr(at));
      if (!rest.empty() && (text[at - 1] == ' ' || !isUnspaced(text[at]))) rest += ' ';
      rest += text.substr(at, size);
    }
    at = nextWord(text, at, size);
  }
  return rest;
}

}  // namespace firefly::language
