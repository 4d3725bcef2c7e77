#include "formats/cells/course_code.hpp"

#include <algorithm>

#include "formats/cells/cell_values.hpp"
#include "language/fold.hpp"
#include "language/strings.hpp"
#include "language/words.hpp"

namespace firefly {
namespace {

using language::Meaning;

constexpr std::size_t kLongestSubject = 8;
constexpr std::size_t kLongestSubjectWord = 5;
constexpr std::size_t kLongestCode = 48;
constexpr std::size_t kLongestId = 200;

bool isLower(char c) { return c >= 'a' && c <= 'z'; }
bool isAlphanumeric(char c) { return isLetter(c) || isDigit(c); }

std::size_t skip(std::string_view text, std::size_t at, bool (*passes)(char)) {
  while (at < text.size() && passes(text[at])) ++at;
  return at;
}

bool isConnective(std::string_view word) {
  const std::string folded = foldWords(word);
  return folded.empty() || language::is(folded, Meaning::And) || language::is(folded, Meaning::Or);
}

/// Where the number ends that starts at `at`, or 0 if it is too bare for a code, as in "PHYSICS 2".
std::size_t numberEnd(std::string_view text, std::size_t at, bool attached) {
  std::size_t end = skip(text, at, isAlphanumeric);
  const bool decimal = end + 1 < text.size() && text[end] == '.' && isDigit(text[end + 1]);
  if (decimal) end = skip(text, end + 1, isAlphanumeric);
  const bool suffix = end - skip(text, at, isDigit) <= 4 || decimal;
  return suffix && (attached || end - at > 1) ? end : 0;
}

/// The size of "CS 101 or CS 102", "CS101+CL" or "CS101 (EE101)" at the start of a text.
std::size_t codeListSize(std::string_view text) {
  std::size_t end = codeSize(text);
  while (end > 0 && end < text.size()) {
    std::size_t next = std::min(text.find_first_not_of(" \n/&+=", end), text.size());
    const bool joined = text.find_first_not_of(" \n", end) < next;
    const std::size_t word = skip(text, next, isLetter);
    const bool worded = word > next && isConnective(text.substr(next, word - next));
    if (worded) next = skip(text, word, isSpace);
    std::size_t size = joined || worded ? codeSize(text.substr(next)) : 0;
    if (size == 0 && (joined || worded)) size = skip(text, next, isDigit) - next;
    if (size == 0 && text[end] == '+') size = skip(text, next, isLetter) - next;
    if (size < 2) break;
    end = next + size;
  }
  return end;
}

/// Takes "(3)", "(4 units)", "3 credit(s)", "Credits: 3" or "(3-0-3)" off the end of a title.
std::string takeCredits(std::string_view& whole) {
  while (whole.ends_with('.')) whole.remove_suffix(1);
  const std::string_view title = whole.substr(0, whole.size() - (whole.ends_with("(s)") ? 3
                                                                 : whole.ends_with(']') ? 1
                                                                                        : 0));
  if (const std::size_t colon = title.rfind(':');
      colon != std::string_view::npos && !leadingNumber(trim(title.substr(colon + 1))).empty()) {
    const std::size_t label = title.find_last_of(" (", colon) + 1;
    if (language::is(foldWords(title.substr(label, colon - label)), Meaning::Credits)) {
      const std::string_view credits = trim(title.substr(colon + 1));
      whole = title.substr(0, label);
      return std::string(credits);
    }
  }
  std::size_t start = title.size();
  for (int depth = 0; title.ends_with(')') && start > 0 && (start == title.size() || depth > 0);) {
    --start;
    depth += static_cast<int>(title[start] == ')') - static_cast<int>(title[start] == '(');
  }
  std::string_view credits;
  if (start + 2 < title.size()) {
    credits = title.substr(start + 1, title.size() - start - 2);
    // Of "(1-3)-0-(1-3)", the last part is the credits.
    if (credits.ends_with(')') && credits.find("-(") != std::string_view::npos) {
      credits = credits.substr(credits.rfind('(') + 1);
      credits.remove_suffix(1);
    }
  } else if (const std::size_t digit = title.find_last_of("0123456789"); digit < title.size()) {
    start = title.find_first_of("0123456789", title.find_last_not_of("0123456789.,-", digit) + 1);
    credits = title.substr(start);
  }
  const std::string_view before = trim(title.substr(0, start));
  const bool setApart =
      title.substr(start).starts_with('(') || before.ends_with("..") || before.ends_with("…");
  const std::string words = separateWords(credits);
  const std::string unit =
      language::without(words, {Meaning::Credits, Meaning::Hours, Meaning::Term, Meaning::Filler});
  // Where the number is set apart, its unit may be left out, or be a short word of any language.
  const std::size_t word = unit.find_first_not_of("0123456789 ");
  const bool isShort =
      word == std::string::npos || (unit.size() - word < 4 && credits.find(' ') < credits.size());
  const bool fits =
      language::hasAny(words, {Meaning::Credits, Meaning::Hours})
          ? word == std::string::npos
          : isShort && (setApart || (word != std::string::npos &&
                                     (before.ends_with(',') || before.ends_with(" -") ||
                                      before.ends_with(" –"))));
  if (credits.empty() || !isDigit(credits.front()) || skip(credits, 0, isDigit) > 4 || !fits)
    return {};

  whole = title.substr(0, start > 0 && title[start - 1] == '[' ? start - 1 : start);
  return std::string(credits);
}

/// Without the bullet, the number or the box to tick that opens an item of a list.
std::string_view withoutBullet(std::string_view text) {
  for (const std::string_view bullet : {"- ", "*", "•", "▪", "◦", "☐", "□", "❑", "[ ]", "_"}) {
    while (text.starts_with(bullet)) text = trim(text.substr(bullet.size()));
  }
  const std::size_t digits = skip(text, 0, isDigit);
  const bool counted = digits > 0 && digits < 3 && text.size() > digits + 2 &&
                       (text.substr(digits, 2) == ". " || text.substr(digits, 2) == ") ");
  return counted ? trim(text.substr(digits + 2)) : text;
}

/// The size of a code without a subject before a title: "26001", "15-122", "6.100A". Otherwise 0.
std::size_t numericCodeSize(std::string_view text) {
  const std::string_view word = text.substr(0, text.find_first_of(" :"));
  const std::string_view code = withoutFootnoteMarks(word);
  const std::size_t mark = code.find_first_of(".-");
  const std::string_view head = code.substr(0, mark);
  const std::string_view tail = mark == std::string_view::npos ? "" : code.substr(mark + 1);
  const bool parted = head.size() < 4 && skip(tail, 0, isDigit) > 2 && tail.size() < 6;
  const bool coded = isAllDigits(head) && (tail.empty() ? head.size() > 4 : parted);
  const std::size_t title = text.find_first_not_of(" :-", word.size());
  return coded && (title < text.size() ? !isDigit(text[title]) && !isLower(text[title])
                                       : tail.empty())
             ? code.size()
             : 0;
}

std::string withoutMarks(std::string_view text) {
  for (std::size_t size = 0; size != text.size();) {
    size = (text = trim(text)).size();
    for (const std::string_view mark : {":", "-", ".", ",", "|", "—", "–", "…"}) {
      if (text.starts_with(mark)) text.remove_prefix(mark.size());
      if (text.ends_with(mark)) text.remove_suffix(mark.size());
    }
  }
  return std::string(text);
}

}  // namespace

std::size_t codeSize(std::string_view text) {
  text = text.substr(0, kLongestCode);
  for (std::size_t at = 0, words = 0; at < text.size() && isLetter(text[at]); ++words) {
    std::size_t end = skip(text, at, isLetter);
    // A digit may stand inside a subject, as in "IN4MATX 43".
    const std::size_t longer = end < text.size() ? skip(text, end + 1, isLetter) : end;
    if (longer > end + 2 && isDigit(text[end]) && longer + 1 < text.size()) end = longer;
    const std::string_view word = text.substr(at, end - at);
    const std::size_t next = std::min(text.find_first_not_of(" -*._/&", end), text.size());
    if (next == text.size() || next > end + 2 || word.size() > kLongestSubject) return 0;
    const bool lower = std::any_of(word.begin(), word.end(), isLower);
    const bool numbered = isDigit(text[next]);
    if (lower && (words > 0 || !numbered || word.size() > kLongestSubjectWord ||
                  (next > end && isLower(word.front())))) {
      return 0;
    }
    if (word.size() > 2 && next > end && (lower || word.size() > 3) &&
        language::hasAny(foldWords(word), {Meaning::Term, Meaning::Year, Meaning::Level,
                                           Meaning::Total, Meaning::Any, Meaning::Season})) {
      return 0;
    }
    if (numbered) return numberEnd(text, next, next == end);
    if (word.size() > kLongestSubjectWord && text[end] == ' ') return 0;
    at = next;
  }
  return 0;
}

bool isCode(std::string_view text) { return !text.empty() && codeSize(text) == text.size(); }

std::vector<std::string> codesIn(std::string_view id) {
  std::vector<std::string> codes;
  std::string subject;
  const bool listed = id.find_first_of(";=/") != std::string_view::npos;
  for (std::size_t at = 0; at < id.size() && id.size() <= kLongestId;) {
    const std::string_view code = id.substr(at, codeSize(id.substr(at)));
    const std::size_t end = std::min(id.find_first_of(" \n/&+=;,()", at + code.size()), id.size());
    if (!code.empty()) {
      const std::size_t number = code.find_first_of("0123456789", code.rfind('/') + 1);
      for (const std::string_view part : split(code.substr(0, number), "/")) {
        subject = part;
        codes.push_back(subject + " " + std::string(code.substr(std::min(number, code.size()))));
      }
    } else if (isDigit(id[at]) && end > at + 2 && (listed || !subject.empty())) {
      codes.push_back(subject + (subject.empty() ? "" : " ") +
                      std::string(id.substr(at, end - at)));
    }
    at = end + 1;
  }
  return codes;
}

std::vector<std::string> alternativesIn(std::string_view id) {
  std::vector<std::string> options(1);
  for (const std::string_view word : split(id, " \n")) {
    if (word.size() > 1 && language::is(foldWords(word), Meaning::Or)) {
      options.emplace_back();
    } else {
      options.back().append(options.back().empty() ? "" : " ").append(word);
    }
  }
  for (std::string& option : options) {
    const std::string& first = options.front();
    if (isAllDigits(option)) option.insert(0, first.substr(0, first.find_first_of("0123456789")));
    if (options.size() < 2 || codeSize(option) == 0) return {};
  }
  return options;
}

std::string_view withoutOpeningOr(std::string_view text) {
  const std::string_view word = text.substr(0, text.find(' '));
  const bool opens =
      word.size() > 1 && word.size() < 8 && language::is(foldWords(word), Meaning::Or);
  return opens ? trim(text.substr(word.size())) : text;
}

std::string_view withoutFootnoteMarks(std::string_view text) {
  for (std::size_t size = 0; size != text.size();) {
    size = text.size();
    for (const std::string_view mark : {"*", "†", "‡", "§", "¹", "²", "³", "⁴", "⁵"}) {
      // "HIST 3**" is any course of a level.
      const bool isLevel = mark == "*" && text.ends_with("**") &&
                           text.find_first_of("0123456789") + 3 >= text.size() && hasDigit(text);
      if (text.ends_with(mark) && !isLevel) text = trim(text.substr(0, text.size() - mark.size()));
    }
  }
  return text;
}

CourseText splitCourseText(std::string_view text) {
  CourseText parts;
  text = withoutFootnoteMarks(withoutBullet(text));
  parts.credits = takeCredits(text);

  std::size_t end = std::max(codeListSize(text), numericCodeSize(text));
  const std::size_t colon = text.find(':');
  if (end > 0 && colon <= kLongestCode && text.find(' ', end) > colon) end = std::max(end, colon);
  parts.code = text.substr(0, end);
  std::replace(parts.code.begin(), parts.code.end(), '\n', ' ');
  for (std::size_t gap = 0; (gap = parts.code.find("  ")) != std::string::npos;)
    parts.code.erase(gap, 1);
  // A footnote mark may follow the code, as well as the name.
  const std::string_view marked = text.substr(0, text.find(' ', end));
  if (end > 0 && withoutFootnoteMarks(marked).size() == end) end = marked.size();
  parts.name = withoutFootnoteMarks(withoutMarks(text.substr(end)));
  // The code may follow the name, as in "Logic (CS101)" or "Logic - CS101".
  for (const std::string_view mark : {" (", " - ", " – "}) {
    const std::size_t at = parts.name.rfind(mark);
    if (!parts.code.empty() || at == std::string::npos) continue;
    std::string code(withoutFootnoteMarks(parts.name.substr(at + mark.size())));
    if (mark == " (" && code.ends_with(')')) code.pop_back();
    if (code.size() > 4 && (isCode(code) || isAllDigits(code)))
      parts = {std::move(code), std::string(withoutFootnoteMarks(parts.name.substr(0, at))),
               parts.credits};
  }
  return parts;
}

}  // namespace firefly
