#include "language/words.hpp"

#include <algorithm>
#include <array>

#include "formats/cells/cell_values.hpp"
#include "formats/cells/course_code.hpp"
#include "formats/cells/term_text.hpp"
#include "formats/requisites/tokens.hpp"
#include "language/fold.hpp"
#include "language/strings.hpp"

namespace firefly {
namespace requisites {
namespace {

using enum language::Meaning;
using language::has;
using language::hasAny;
using language::without;
using Kind = Requisite::Kind;

constexpr std::string_view kDigits = "0123456789 ";
constexpr std::size_t kGlance = 16;  // In bytes.

bool isConnective(std::string_view folded) {
  return language::is(folded, And) || language::is(folded, Or);
}

bool isUnspaced(std::string_view text) {
  return (text[0] & 0xFF) >= 0xE3 && (text[0] & 0xFF) <= 0xED;
}

/// The mark at a place in a cell and its size, or 0.
std::pair<char, std::size_t> markAt(std::string_view cell, std::size_t at) {
  constexpr std::array<std::string_view, 7> kWide{"،", "؛", "：", "。", "–", "—", "•"};
  constexpr std::string_view kMarks = ";\n,|/&+([{)]}=:-.*";
  const std::string_view rest = cell.substr(at, kGlance);
  for (std::size_t i = 0; i < kWide.size() && (rest[0] & 0x80) != 0; ++i) {
    if (rest.starts_with(kWide[i])) return {",;:.--\n"[i], kWide[i].size()};
  }
  const std::size_t found = kMarks.find(rest[0]);
  if (found == std::string_view::npos) return {};
  const std::size_t end = std::min(rest.find_first_not_of("0123456789", 1), rest.size());
  const bool inNumber = at > 0 && isDigit(cell[at - 1]) && end > 1;
  const bool decimal = inNumber && end < 4 &&
                       (language::opening(foldWords(rest.substr(end)), Credits) ||
                        rest.substr(end).starts_with('%') || rest.substr(0, end) == ".0");
  const bool inWord = rest.size() > 1 && isWordByte(rest[1]) && !inNumber;
  if ((decimal && (rest[0] == ',' || rest[0] == '.')) ||
      (inWord && (rest[0] == '.' || rest[0] == '*')))
    return {};
  return {";\n,|/&+((()))=:-.*"[found], 1};
}

/// Whether a space is missing, as in "CS101CS102", "CS101or" and "orCS101".
bool runTogether(std::string_view word, std::string_view rest) {
  if (!isLetter(rest[0])) return false;
  if (!isDigit(word.back()))
    return (word == "or" || word == "and") && rest[0] < 'a' && codeSize(rest) > 0;
  const std::string_view code = rest.substr(0, kGlance);
  const std::size_t number = std::find_if_not(code.begin(), code.end(), isLetter) - code.begin();
  const bool numbered = number + 1 < code.size() && isDigit(code[number + 1]) &&
                        (isDigit(code[number]) || codeSize(rest) > 0);
  return rest.starts_with("or ") || rest.starts_with("and ") || (number > 1 && numbered);
}

/// "60 credits", "Credits required: 60", "45% of the degree".
Requisite thresholdIn(std::string_view text, const std::string& words) {
  const std::size_t percent = text.find('%');
  if (!hasAny(words, {Credits, Hours}) &&
      (percent > text.size() || !hasAny(words, {Program, Course})))
    return {};
  const std::string rest = without(words, {Credits, Hours, AtLeast, ProseFiller, Done, Filler, Term,
                                           Program, Course, Or, OrBetter, Earlier});
  if (rest.find_first_not_of(kDigits) != std::string::npos) return {};
  std::optional<Milli> credits = parseAmount(text).credits;
  if (percent < text.size()) {
    const std::string_view head = trim(text.substr(0, percent));
    credits = parseCredits(head.substr(head.rfind(' ') + 1));
  } else if (text.find(':') < text.size() && totalIn(text)) {
    credits = totalIn(text);
  }
  if (!credits) return {};
  return {percent < text.size() ? Kind::Percent : Kind::Credits, {}, {}, 1, *credits};
}

/// "Junior standing" and "Y3" are year 3, and so is "all second year courses".
Requisite standingIn(const std::string& words) {
  constexpr int kFirstUpperYear = 3;
  const std::string rest =
      without(words, {Standing, AtLeast, ProseFiller, Or, OrBetter, All, Course, Done, Earlier});
  if (language::is(rest, UpperDivision) && !has(words, Course))
    return {Kind::Standing, {}, {}, kFirstUpperYear};
  // A year in one letter, or one that is called a course, is lost with the other words.
  const TermText term = parseTermText(words.size() == 3 ? words : rest);
  if (!term.onlyYear() || term.otherWords || term.year > kMaxYearOfStudy) return {};
  const bool finished =
      hasAny(words, {All, Done, Earlier}) && !hasAny(words, {Standing, StudyYear});
  if (!finished && has(words, Course)) return {};
  return {Kind::Standing, {}, {}, term.year + static_cast<int>(finished)};
}

/// "WR%", "WR2xxx", "any WR course" or "two 200-level WR courses".
Requisite wildcardIn(std::string_view text, const std::string& words, CourseFinder& finder) {
  const std::size_t end = text.find_last_not_of("%xX") + 1;
  const bool open = text.ends_with('%') || (end + 1 < text.size() && hasDigit(text));
  std::string opening(open && isLetter(text.front()) && end < kGlance ? text.substr(0, end) : "");
  const int count = has(words, Course) ? language::find(words, HowMany).value : 0;
  if (count > 0 || language::opening(words, Any)) {
    const std::string rest = without(words, {Any, HowMany, AtLeast, Course, Level, ProseFiller});
    std::string level;
    for (const std::string_view word : split(rest, " ")) {
      const bool hundreds = isAllDigits(word) && word.ends_with("00") && has(words, Level);
      (hundreds ? level : opening) += hundreds ? word.substr(0, 1) : word;
    }
    if (!opening.empty()) opening += level;
  }
  Requisite any{Kind::Any, {}, {}, std::max(count, 1)};
  for (std::string& id : finder.idsStartingWith(opening))
    any.parts.push_back(Requisite::of(std::move(id)));
  return any;
}

/// Whether words beside a course leave it an ordinary requisite, or say only when it may be taken.
bool areEveryday(const std::string& words, bool afterCourse = false) {
  const std::string rest = without(
      words, {Grade,  ProseFiller,  Concurrent, Corequisite, Equivalent, AtLeast, OrBetter,   Or,
              Done,   Prerequisite, Of,         Standing,    Required,   Earlier, Plural,     Must,
              Strict, TakenWith,    Either,     Choose,      Course,     Both,    Recommended});
  const bool graded = hasAny(words, {Grade, AtLeast, OrBetter});
  const std::vector<std::string_view> left = split(rest, " ");
  return std::all_of(left.begin(), left.end(), [&](std::string_view word) {
    // The C of "with a C" is a grade too.
    const bool letter = word.size() == 1 && isLetter(word[0]);
    return (graded && isAllDigits(word)) || (letter && (graded || (afterCourse && word != words)));
  });
}

std::optional<Mode> timingIn(const std::string& words, bool beforeCourse) {
  const language::Match with = language::find(words, TakenWith);
  const bool together = with && beforeCourse && with.start + with.size == words.size();
  if (together || hasAny(words, {Concurrent, Corequisite})) {
    const bool strict = hasAny(words, {Must, Strict}) || (together && !has(words, May));
    return strict && !has(words, Earlier) ? Mode::SameTerm : Mode::Concurrent;
  }
  if (has(words, Prerequisite)) return Mode::Before;
  return hasAny(words, {Required, Earlier}) ? std::optional(Mode::Plain) : std::nullopt;
}

/// Words with "not" or "before" in them, which may turn a requisite round. Nothing for others.
std::optional<Gist> denialIn(const std::string& words, bool afterCourse, bool beforeCourse) {
  const bool denied = hasAny(without(words, {Recommended}), {Not, NotOpen, Excludes});
  const bool concurrent = has(words, Concurrent);
  const bool unless = has(words, Unless) && !concurrent;
  if (!denied && !(beforeCourse && (unless || has(words, RequiredBy)))) return std::nullopt;
  // "Cannot be taken without" and "not concurrently" go on to state a rule.
  if (denied && (beforeCourse ? unless : concurrent))
    return Gist{areEveryday(without(words, {Not, NotOpen, Unless})), false, Mode::Before};
  const bool excludes =
      hasAny(words, {NotOpen, Excludes}) && !afterCourse && !concurrent && !unless;
  return excludes ? Gist{true, false, Mode::Excluded} : Gist{false, true};
}

}  // namespace

Gist gistOf(std::string_view text, bool afterCourse, bool beforeCourse, CourseFinder& finder) {
  const std::string words = separateWords(text);
  if ((afterCourse || (!beforeCourse && words.empty())) && text.starts_with('*'))
    return {areEveryday(words), false, Mode::Concurrent, Scope::Last};
  if (words.empty()) return {text.find('?') == std::string_view::npos};
  const language::Match none =
      afterCourse || beforeCourse ? language::Match{} : language::opening(words, Nothing);
  if (meansNothing(text) ? !beforeCourse : none && areEveryday(words.substr(none.size))) return {};
  if (language::is(words, BeforeMark)) return {true, false, Mode::Before, Scope::Last};
  // A capital C may as well be a grade.
  if (language::is(words, ConcurrentMark) && text != "C")
    return {true, false, Mode::Concurrent, Scope::Last};
  if (std::optional<Gist> denial = denialIn(words, afterCourse, beforeCourse)) return *denial;
  Gist gist{areEveryday(words, afterCourse), false, timingIn(words, beforeCourse)};
  if (has(words, Plural)) gist.suffixScope = Scope::AllBefore;
  if (has(words, Both) && !has(words, All)) gist.suffixScope = Scope::LastTwo;
  if (has(words, Recommended)) {
    gist.mode = Mode::Recommended;
    if (afterCourse || beforeCourse || gist.understood)
      return {true, false, gist.mode, gist.suffixScope};
    return {};
  }
  Requisite condition = thresholdIn(text, words);
  if (condition.empty()) condition = standingIn(words);
  if (condition.empty()) condition = wildcardIn(text, words, finder);
  if (!condition.empty()) return {true, false, {}, {}, std::move(condition)};
  if (language::opening(words, SeeElsewhere)) {
    gist.condition.doubt = Doubt::Elsewhere;
  } else if (!gist.understood && hasAny(words, {Consent, Grade, Equivalent})) {
    gist.condition.doubt = Doubt::Aside;
  }
  // "All courses" says something, though each of its words may be idle.
  gist.understood = gist.understood && (afterCourse || beforeCourse ||
                                        !language::opening(words, All) || gist.mode > Mode::Before);
  gist.condition.words = text;
  return gist;
}

bool Word::separates() const {
  return mark != 0 && std::string_view(":-.*").find(mark) == std::string_view::npos;
}

std::string takeQuoted(std::string_view& text) {
  std::string content;
  std::size_t at = 1;
  for (; at < text.size() && (text[at] != '"' || text.substr(++at).starts_with('"')); ++at) {
    content += text[at];
  }
  text.remove_prefix(at);
  return content;
}

std::vector<Word> splitWords(std::string_view cell) {
  std::vector<Word> words;
  bool ties = false;
  for (std::size_t at = 0; at < cell.size() && words.size() <= kMaxValues;) {
    std::string_view rest = cell.substr(at);
    auto [mark, size] = markAt(cell, at);
    const bool plural = ties && rest.starts_with("(s)");
    if (plural || (mark == 0 && isSpace(rest[0]))) {
      at += plural ? 3 : 1;
      ties = false;
      continue;
    }
    const bool unspaced = mark == 0 && isUnspaced(rest);
    if (rest[0] == '"') {
      takeQuoted(rest);
      mark = '"';
      size = cell.size() - at - rest.size();
    } else if (mark == 0) {
      size = unspaced ? language::wordSize(rest) : 1;
      while (!unspaced && size < rest.size() && !isSpace(rest[size]) &&
             markAt(cell, at + size).first == 0 && !isUnspaced(rest.substr(size)) &&
             !runTogether(rest.substr(0, size), rest.substr(size)))
        ++size;
    }
    const bool tying = !unspaced && (mark == 0 || mark == '-' || mark == '.');
    words.push_back({cell.substr(at, size), foldWords(cell.substr(at, size)), mark, ties && tying});
    ties = tying;
    at += size;
  }
  return words;
}

std::vector<std::string> splitList(std::string_view cell) {
  std::vector<std::string> pieces;
  const std::vector<Word> words = splitWords(cell);
  for (std::size_t first = 0, at = 0; at <= words.size(); ++at) {
    const bool inner =
        at > first && at + 1 < words.size() && !words[at].tied && !words[at + 1].tied;
    if (at < words.size() && !words[at].separates() &&
        !(inner && (words[at].mark == '-' || isConnective(words[at].folded))))
      continue;
    if (at > first)
      pieces.emplace_back(words[first].text.data(),
                          words[at - 1].text.data() + words[at - 1].text.size());
    if (at < words.size() && words[at].mark == '"') {
      std::string_view quoted = words[at].text;
      pieces.push_back(takeQuoted(quoted));
    }
    first = at + 1;
  }
  return pieces;
}

}  // namespace requisites

std::vector<std::string> itemsIn(std::string_view cell) {
  constexpr std::size_t kLongestSample = 200;
  std::vector<std::string> items;
  for (const std::string& piece : requisites::splitList(cell.substr(0, kLongestSample))) {
    std::vector<std::string> codes = codesIn(piece);
    if (codes.empty()) codes = {piece};
    for (const std::string& code : codes) items.push_back(foldCode(code));
  }
  return items;
}

std::string quoteIfNeeded(const std::string& id) {
  using language::Meaning;
  const auto plain = [](char c) {
    return isLetter(c) || isDigit(c) || c == '_' || c == '-' || c == ' ';
  };
  const auto joins = [](std::string_view word) {
    return word == "-" || requisites::isConnective(foldWords(word));
  };
  const std::vector<std::string_view> words = split(id, " ");
  // "One of Us" would be read as a choice among the ids that follow it.
  const bool opensChoice =
      words.size() > 1 && language::hasAny(foldWords(id), {Meaning::Of, Meaning::Either});
  if (std::all_of(id.begin(), id.end(), plain) && trim(id) == id && !meansNothing(id) &&
      id.find("  ") == std::string::npos && std::none_of(words.begin(), words.end(), joins) &&
      !opensChoice) {
    return id;
  }
  std::string quoted = "\"";
  for (const char c : id) quoted.append(c == '"' ? 2 : 1, c);
  return quoted + '"';
}

}  // namespace firefly
