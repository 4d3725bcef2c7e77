#include "language/fold.hpp"

#include <algorithm>
#include <bit>
#include <cstdint>
#include <unordered_map>

#include "language/strings.hpp"

namespace firefly {
namespace {

#include "language/unicode_table.inc"

/// Removes the first character of a text. A byte that is not valid UTF-8 counts as a character.
std::string_view takeCharacter(std::string_view& text) {
  const int announced = std::countl_one(static_cast<unsigned char>(text.front()));
  int size = 1;
  while (size < announced && size < text.size() && (text[size] & 0xC0) == 0x80) ++size;
  const std::string_view character = text.substr(0, size);
  text.remove_prefix(size);
  return character;
}

/// The code point of a three-byte character, as all Korean letters are, or else 0.
int threeBytePoint(std::string_view text) {
  if (text.size() != 3 || (text[0] & 0xF0) != 0xE0) return 0;
  return (text[0] & 0xF) << 12 | (text[1] & 0x3F) << 6 | (text[2] & 0x3F);
}

/// A character's bytes as one number, which is quicker to look up than text.
std::uint32_t keyOf(std::string_view character) {
  std::uint32_t key = 0;
  for (const char byte : character) key = key << 8U | static_cast<unsigned char>(byte);
  return key;
}

/// A character is its own fold unless the table lists it.
std::string_view foldOf(std::string_view character) {
  static const auto kIndex = [] {
    std::unordered_map<std::uint32_t, std::string_view> index;
    for (std::string_view rest = kFolds; !rest.empty();) {
      const std::string_view source = takeCharacter(rest);
      const std::size_t end = rest.find('|');
      index.emplace(keyOf(source), rest.substr(0, end));
      rest.remove_prefix(end + 1);
    }
    return index;
  }();
  const auto found = kIndex.find(keyOf(character));
  return found == kIndex.end() ? character : found->second;
}

/// Joins a Korean vowel or final consonant to the syllable that ends `text`, as Unicode defines.
bool composeHangul(std::string& text, int jamo) {
  constexpr int kSyllables = 0xAC00;
  constexpr int kInitials = 19;
  constexpr int kVowels = 21;
  constexpr int kFinals = 28;
  const int last = threeBytePoint(std::string_view(text).substr(text.size() - 3));
  const auto within = [](int index, int count) { return index >= 0 && index < count; };
  int syllable = last + jamo - 0x11A7;
  if (within(last - 0x1100, kInitials) && within(jamo - 0x1161, kVowels)) {
    syllable = kSyllables + ((last - 0x1100) * kVowels + jamo - 0x1161) * kFinals;
  } else if (!within(last - kSyllables, kInitials * kVowels * kFinals) ||
             (last - kSyllables) % kFinals != 0 || !within(jamo - 0x11A8, kFinals - 1)) {
    return false;
  }
  text.replace(
      text.size() - 3, 3,
      {static_cast<char>(0xE0 | syllable >> 12), static_cast<char>(0x80 | (syllable >> 6 & 0x3F)),
       static_cast<char>(0x80 | (syllable & 0x3F))});
  return true;
}

/// Joins a mark to the letter that ends `text` if the two make another letter, as か and ゛ make
/// が.
bool compose(std::string& text, std::string_view mark) {
  struct Composition {
    std::string_view letter;
    std::string_view base;
  };
  static const auto kByMark = [] {
    std::unordered_multimap<std::uint32_t, Composition> index;
    for (std::string_view entry : split(kCompositions, "|")) {
      const Composition composition{takeCharacter(entry), takeCharacter(entry)};
      index.emplace(keyOf(entry), composition);
    }
    return index;
  }();
  for (auto [entry, end] = kByMark.equal_range(keyOf(mark)); entry != end; ++entry) {
    const auto [letter, base] = entry->second;
    if (!text.ends_with(base)) continue;
    text.replace(text.size() - base.size(), base.size(), letter);
    return true;
  }
  return text.size() >= 3 && composeHangul(text, threeBytePoint(mark));
}

}  // namespace

std::string foldWords(std::string_view text) {
  std::string out;
  const auto append = [&](char c) {
    if (c != ' ' || (!out.empty() && out.back() != ' ')) out += c;
  };
  while (!text.empty()) {
    if (const char c = text.front(); isAscii(c)) {
      append(isLetter(c) ? static_cast<char>(c | 0x20) : isDigit(c) ? c : ' ');
      text.remove_prefix(1);
      continue;
    }
    const std::string_view character = takeCharacter(text);
    const std::string_view folded = foldOf(character);
    // An accent folds to nothing, so it is looked up as it was written.
    if (!compose(out, folded.empty() ? character : folded))
      std::for_each(folded.begin(), folded.end(), append);
  }
  if (out.ends_with(' ')) out.pop_back();
  return out;
}

std::string withAsciiDigits(std::string_view text) {
  std::string out;
  while (!text.empty()) {
    const std::string_view character = takeCharacter(text);
    const std::string_view folded = isAscii(character.front()) ? character : foldOf(character);
    const bool isPoint = character == "٫" || character == "．";
    out += isPoint ? "." : isAllDigits(folded) ? folded : character;
  }
  return out;
}

std::string separateWords(std::string_view text) {
  std::string spaced;
  char last = ' ';
  for (const char c : text) {
    const bool newWord = last >= 'a' && last <= 'z' && c >= 'A' && c <= 'Z';
    if (newWord || isDigit(last) != isDigit(c)) spaced += ' ';
    spaced += last = c;
  }
  return foldWords(spaced);
}

std::string foldCode(std::string_view text) {
  // "C++" and "C#" are not "C".
  const std::size_t end = text.find_last_not_of("+#") + 1;
  const std::string words =
      foldWords(text.substr(0, end)) + std::string(end > 0 ? text.substr(end) : "");
  std::string code;
  for (std::size_t i = 0; i < words.size(); ++i) {
    const bool startsNumber = code.empty() || !isDigit(code.back());
    const bool leadingZero = words[i] == '0' && startsNumber && isDigit(words[i + 1]);
    // The gap in "1.10" stays, or it would be the same code as "11.0".
    const bool idleSpace = words[i] == ' ' && (startsNumber || !isDigit(words[i + 1]));
    if (!leadingZero && !idleSpace) code += words[i];
  }
  return code;
}

int editDistance(std::string_view a, std::string_view b, int most) {
  while (!a.empty() && !b.empty() && a.front() == b.front()) {
    a.remove_prefix(1);
    b.remove_prefix(1);
  }
  if (a.empty() || b.empty()) return std::min(static_cast<int>(a.size() + b.size()), most + 1);
  if (most == 0) return 1;
  int rest =
      std::min({editDistance(a.substr(1), b, most - 1), editDistance(a, b.substr(1), most - 1),
                editDistance(a.substr(1), b.substr(1), most - 1)});
  if (a.size() > 1 && b.size() > 1 && a[0] == b[1] && a[1] == b[0]) {
    rest = std::min(rest, editDistance(a.substr(2), b.substr(2), most - 1));
  }
  return 1 + rest;
}

}  // namespace firefly
