#include "formats/requisites/operand.hpp"

#include <algorithm>

#include "formats/cells/cell_values.hpp"
#include "formats/cells/course_code.hpp"
#include "formats/cells/term_text.hpp"
#include "language/fold.hpp"
#include "language/strings.hpp"
#include "language/words.hpp"

namespace firefly {
namespace {

using language::Meaning;

using Kind = Requisite::Kind;

constexpr std::size_t kLongestName = 6;  // In words.

bool onlyNumbers(std::string_view words) {
  return words.find_first_not_of("0123456789 ") == std::string_view::npos;
}

/// "60 credits", "at least 20 credits", "Credits required: 60".
std::optional<Milli> thresholdIn(const std::string& text, const std::string& words) {
  if (!language::hasAny(words, {Meaning::Credits, Meaning::Hours}) ||
      text.find('%') != std::string::npos)
    return std::nullopt;
  const std::string rest = language::without(
      words, {Meaning::Credits, Meaning::Hours, Meaning::AtLeast, Meaning::ProseFiller,
              Meaning::Done, Meaning::Filler, Meaning::Term});
  if (!onlyNumbers(rest)) return std::nullopt;
  const std::optional<Milli> labelled =
      text.find(':') == std::string::npos ? std::nullopt : trailingNumber(text);
  return labelled ? labelled : parseAmount(text).credits;
}

/// The year in "junior standing", "2nd year standing" or "Y3", or 0.
int standingIn(const std::string& words) {
  const TermText term = parseTermText(language::without(
      words,
      {Meaning::Standing, Meaning::AtLeast, Meaning::ProseFiller, Meaning::Or, Meaning::OrBetter}));
  return term.onlyYear() && !term.otherWords && term.year <= kMaxYearOfStudy ? term.year : 0;
}

/// The "WR" of "WR%", "WR2xxx" or "any WR course". Empty for any other text.
std::string wildcardIn(const std::string& text, const std::string& words) {
  if (language::opening(words, Meaning::Any)) {
    const std::string subject =
        language::without(words, {Meaning::Any, Meaning::Course, Meaning::ProseFiller});
    return subject.find(' ') == std::string::npos ? subject : "";
  }
  const std::size_t end = text.find_last_not_of("%xX") + 1;
  const bool open = text.ends_with('%') || (end + 1 < text.size() && hasDigit(text));
  return open && isLetter(text.front()) && end < 12 ? text.substr(0, end) : "";
}

/// "CS101CS102" as two words.
std::string partCodes(const std::string& text) {
  std::string parted;
  for (std::size_t at = 0; at < text.size(); ++at) {
    if (at > 0 && isDigit(text[at - 1]) && isLetter(text[at]) &&
        codeSize(text.substr(at, 16)) + static_cast<std::size_t>(hasDigit(text.substr(at, 9))) >
            0) {
      const std::size_t next = text.find_first_of("0123456789 ", at);
      if (next > at + 1 && next < text.size() && text[next] != ' ') parted += ' ';
    }
    parted += text[at];
  }
  return parted;
}

/// Whether words beside a course leave it an ordinary requisite, or say only when it may be taken.
bool areEveryday(const std::string& words) {
  const std::string rest = language::without(
      words, {Meaning::Grade, Meaning::ProseFiller, Meaning::Concurrent, Meaning::Equivalent,
              Meaning::AtLeast, Meaning::OrBetter, Meaning::Or, Meaning::Prerequisite,
              Meaning::Done, Meaning::Of, Meaning::Standing});
  const bool graded = language::hasAny(words, {Meaning::Grade, Meaning::AtLeast});
  const std::vector<std::string_view> left = split(rest, " ");
  return std::all_of(left.begin(), left.end(), [&](std::string_view word) {
    return word.size() == 1 ? isLetter(word[0]) || graded : graded && isAllDigits(word);
  });
}

}  // namespace

void OperandReader::startCell(int line) {
  line_ = line;
  lastSubject_.clear();
}

Requisite OperandReader::readCourse(const std::string& name) {
  if (isLetter(name.front())) lastSubject_ = name.substr(0, name.find_first_of("0123456789"));
  return Requisite::of(name);
}

Requisite OperandReader::read(const std::string& text) {
  if (text.size() > 1 && text.ends_with('*') && !finder_.exact({text})) {
    const std::string_view name =
        trim(std::string_view(text).substr(0, text.find_last_not_of('*') + 1));
    Requisite starred = name.empty() ? Requisite{} : read(std::string(name));
    starred.concurrent = true;
    return starred;
  }
  const std::string name(finder_.knows(text) ? text : withoutPointZero(text));
  if (finder_.knows(name)) return readCourse(name);
  if (isDigit(name.front()) &&
      (finder_.knows(lastSubject_ + name) || (name.size() > 2 && isCode(lastSubject_ + name)))) {
    return Requisite::of(lastSubject_ + name);
  }
  if (meansNothing(name)) return {};
  const std::string words = separateWords(name);
  if (const std::optional<Milli> credits = thresholdIn(name, words))
    return {Kind::Credits, {}, false, 1, *credits};
  if (const int year = standingIn(words)) return {Kind::Standing, {}, false, year};
  if (const std::string opening = wildcardIn(name, words); !opening.empty()) {
    Requisite any{Kind::Any};
    for (std::string& id : finder_.idsStartingWith(opening))
      any.parts.push_back(Requisite::of(std::move(id)));
    if (!any.empty()) return any;
  }
  return readAmidWords(name);
}

OperandReader::Pieces OperandReader::takeApart(const std::string& text) {
  const std::string parted = partCodes(text);
  const bool numbers = text.find_first_not_of("0123456789:. ") == std::string::npos;
  const std::vector<std::string_view> words = split(parted, numbers ? " :." : " -:");
  std::vector<std::pair<std::string, bool>> runs;  // With whether each is a course.
  for (std::size_t first = 0; first < words.size();) {
    const auto run = [&](std::size_t count) {
      return std::string(words[first].data(),
                         words[first + count - 1].data() + words[first + count - 1].size());
    };
    const std::size_t most = numbers ? 1 : std::min(kLongestName, words.size() - first);
    std::size_t count = most;
    while (count > 0 && !finder_.knows(run(count))) --count;
    if (count == 0 && first == 0 && isAllDigits(words[0]) && !lastSubject_.empty() &&
        finder_.knows(lastSubject_ + run(1))) {
      runs.emplace_back(lastSubject_ + run(1), true);
      ++first;
      continue;
    }
    for (std::size_t size = count + 1; size <= most && (count == 0 || !hasDigit(run(count)));
         ++size) {
      if (isCode(run(size))) count = size;
    }
    runs.emplace_back(run(std::max<std::size_t>(count, 1)), count > 0);
    first += std::max<std::size_t>(count, 1);
  }
  const bool amidWords =
      std::any_of(runs.begin(), runs.end(), [](const auto& run) { return !run.second; });
  Pieces pieces;
  for (const auto& [run, isCourse] : runs) {
    // Amid other words, a short or numbered id is no course: "60 credits", "a grade of C".
    const bool safe = !amidWords || (!isDigit(run.front()) && (hasDigit(run) || run.size() > 3)) ||
                      run.size() > 4;
    if (isCourse && safe) {
      pieces.courses.push_back(run);
    } else {
      pieces.otherWords += run + " ";
    }
  }
  pieces.otherWords = foldWords(pieces.otherWords);
  return pieces;
}

Requisite OperandReader::readAmidWords(const std::string& text) {
  const auto [courses, words] = takeApart(text);
  const bool negated = language::hasAny(words, {Meaning::NotOpen, Meaning::Not});
  const bool everyday = areEveryday(words);
  if (language::has(words, Meaning::Recommended) && !negated) return {};
  // An exam may have the name of a course.
  if (courses.empty() ||
      (!everyday && language::has(words, Meaning::Consent) && !hasDigit(courses[0]))) {
    const bool noRule =
        language::hasAny(words, {Meaning::Consent, Meaning::Grade, Meaning::Equivalent});
    const bool filler =
        language::without(words, {Meaning::ProseFiller, Meaning::Prerequisite}).empty() &&
        words.size() > 1;
    return noRule || filler ? Requisite{} : Requisite::of(text);
  }
  // Words that the list does not have are an outside course's title.
  const bool titled =
      courses.size() == 1 && (finder_.isNamed(courses[0], text) || !finder_.knows(courses[0]));
  if (!everyday && (negated || !titled)) {
    report_.repair("not-a-course", inQuotes(text) + " says more than which course is needed.",
                   line_,
                   {abridged(text), negated ? "Leave it out" : "Read it as " + listed(courses)});
    if (negated) return {};
  }
  const bool numbered = courses.size() == 2 && isAllDigits(courses[0]);
  if (numbered && text.find('-') != std::string::npos && report_.isNew("-")) {
    report_.warn(
        "ambiguous-mark",
        inQuotes(text) +
            " is read as two courses, and not as a range. List every course that is needed.",
        line_);
  }
  if (numbered && text.find('.') != std::string::npos && report_.isNew(".")) {
    report_.warn("ambiguous-mark",
                 inQuotes(text) + " is read as the courses " + listed(courses) +
                     ", which a spreadsheet may have taken for one number.",
                 line_);
  }
  Requisite all;
  for (const std::string& course : courses) all.parts.push_back(readCourse(course));
  if (courses.size() == 1) all = readCourse(courses[0]);
  all.concurrent = language::has(words, Meaning::Concurrent);
  return all;
}

}  // namespace firefly
