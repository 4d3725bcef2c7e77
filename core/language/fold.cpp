#include "language/fold.hpp"

#include <algorithm>
#include <array>

#include "language/strings.hpp"

namespace firefly {
namespace {

// The base letter of each character from U+00C0 to U+017F.
constexpr std::string_view kLatinBase =
    "aaaaaaaceeeeiiiidnooooo ouuuuytsaaaaaaaceeeeiiiidnooooo ouuuuyty"
    "aaaaaaccccccccddddeeeeeeeeeegggggggghhhhiiiiiiiiiiiijjkkklllllll"
    "lllnnnnnnnnnoooooooorrrrrrssssssssttttttuuuuuuuuuuuuwwyyyzzzzzzs";

// The same for each pair of Vietnamese letters from U+1EA0.
constexpr std::string_view kVietnameseBase = "aaaaaaaaaaaaeeeeeeeeiioooooooooooouuuuuuuyyyy";
constexpr std::array<std::string_view, 12> kRomanNumerals{"i",   "ii",   "iii", "iv", "v",  "vi",
                                                          "vii", "viii", "ix",  "x",  "xi", "xii"};

bool within(unsigned point, unsigned first, unsigned last) {
  return point >= first && point <= last;
}

/// What stands for a character: a space for a mark, and 0 for an accent.
unsigned folded(unsigned point) {
  if (within(point, 0xFF01, 0xFF5E)) point -= 0xFEE0;  // Full-width forms.
  if (within(point, 'A', 'Z')) return point | 0x20;
  if (point < 0xC0) return point < 0x80 && isWordByte(static_cast<char>(point)) ? point : ' ';
  if (point < 0x180) return kLatinBase[point - 0xC0];
  if (within(point, 0x1A0, 0x1A1)) return 'o';
  if (within(point, 0x1AF, 0x1B0)) return 'u';
  if (within(point, 0x1EA0, 0x1EF9)) return kVietnameseBase[(point - 0x1EA0) / 2];
  if (within(point, 0x300, 0x36F) || within(point, 0x64B, 0x652) || point == 0x640) return 0;
  if (within(point, 0x391, 0x3A9) || within(point, 0x410, 0x42F)) return point + 0x20;
  if (point == 0x401 || point == 0x451) return 0x435;                    // Russian yo is ye.
  if (point == 0x622 || point == 0x623 || point == 0x625) return 0x627;  // The forms of alef.
  if (within(point, 0x660, 0x669)) return '0' + point - 0x660;
  const bool mark = within(point, 0x2000, 0x206F) || within(point, 0x3000, 0x3004) ||
                    within(point, 0x3008, 0x301F) || point == 0x30FB || point == 0x60C;
  return mark ? ' ' : point;
}

}  // namespace

std::string foldWords(std::string_view text) {
  std::string out;
  while (!text.empty()) {
    const auto lead = static_cast<unsigned char>(text.front());
    std::size_t size = (lead & 0xE0) == 0xC0 ? 2 : (lead & 0xF0) == 0xE0 ? 3 : 1;
    if (size > text.size()) size = 1;
    unsigned point = size == 1 ? lead : lead & 0x7FU >> size;
    for (std::size_t i = 1; i < size; ++i) point = point << 6 | (text[i] & 0x3FU);
    const unsigned plain = size == 1 && lead > 127 ? point : folded(point);
    if (within(point, 0x2160, 0x216B)) {
      out.append(out.empty() || out.ends_with(' ') ? "" : " ") += kRomanNumerals[point - 0x2160];
    } else if (plain == point && size > 1) {
      out += text.substr(0, size);
    } else if (plain >= 0x80 && size > 1) {
      out += static_cast<char>(0xC0 | plain >> 6);
      out += static_cast<char>(0x80 | (plain & 0x3F));
    } else if (plain == ' ' ? !out.empty() && out.back() != ' ' : plain != 0) {
      out += static_cast<char>(plain);
    }
    text.remove_prefix(size);
  }
  if (out.ends_with(' ')) out.pop_back();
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
