#include "formats/cells/term_text.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "formats/cells/cell_values.hpp"
#include "formats/text/numbers.hpp"
#include "language/fold.hpp"
#include "language/strings.hpp"
#include "language/words.hpp"

namespace firefly {
namespace {

using language::Meaning;

constexpr std::size_t kLongestText = 100;
constexpr int kFirstCalendarYear = 1900;
constexpr double kLargestNumber = 1'000'000;

/// Levels may be counted in hundreds.
int levelOf(int number) { return number % 100 == 0 && number < 1000 ? number / 100 : number; }

class TermScanner {
 public:
  explicit TermScanner(std::string_view words) : words_(words), rest_(words) {}

  TermText scan() {
    while (!rest_.empty()) takeWord();
    if (level_ != Level::None && term_.year == 0) takeLevelAsYear();
    term_.onlyLevel = level_ != Level::None && !hasTermWord_ && term_.year == 0;
    return term_;
  }

 private:
  enum class Level { None, BeforeTerm, AfterTerm };

  /// In "Level 2, Semester 1" and "200 Level, Fall" the level is the year.
  void takeLevelAsYear() {
    std::vector<int>& numbers = term_.numbers;
    const bool seasonal = numbers.size() == 1 && !term_.seasons.empty() && numbers[0] >= 100;
    if (!seasonal && (!hasTermWord_ || numbers.size() != 2)) return;
    const auto own = level_ == Level::BeforeTerm ? numbers.begin() : numbers.end() - 1;
    term_.year = levelOf(*own);
    numbers.erase(own);
  }

  /// The value of the word that comes next, which is passed, if it has this meaning.
  int take(Meaning meaning) {
    const language::Match match = language::opening(rest_, meaning);
    pass(match.size);
    return match.value;
  }

  /// "Quarter" and "primavera" open as numerals do.
  int takeNumeral() {
    const std::size_t size = language::opening(rest_, Meaning::Numeral).size;
    const auto isAlso = [&](Meaning meaning) {
      return language::opening(rest_, meaning).size >= size;
    };
    return size > 3 && (isAlso(Meaning::Term) || isAlso(Meaning::Season)) ? 0
                                                                          : take(Meaning::Numeral);
  }

  void pass(std::size_t size) { rest_ = trim(rest_.substr(size)); }
  [[nodiscard]] bool digitsCome() const { return !rest_.empty() && isDigit(rest_.front()); }

  /// The second half of "2024-25", or of "24/25" beside a season, which is no term.
  bool endsAcademicYear(int number) {
    std::vector<int>& numbers = term_.numbers;
    if (term_.year == 0 && numbers.size() == 1 && numbers[0] > kMaxYearOfStudy &&
        number == numbers[0] + 1) {
      term_.year = numbers[0];
      numbers.clear();
    }
    const bool ends = term_.year > kMaxYearOfStudy && number > kMostTermsInYear &&
                      number % 100 == (term_.year + 1) % 100;
    term_.academicYear = term_.academicYear || ends;
    return ends;
  }

  void addNumber(int number, bool isYear = false) {
    if (endsAcademicYear(number)) return;
    isYear =
        isYear || yearComes_ || (number >= kFirstCalendarYear && number < kFirstCalendarYear + 300);
    if (!isYear) term_.numbers.push_back(number);
    if (isYear && term_.year == 0) term_.year = number;
    yearComes_ = false;
  }

  /// "2nd year" has its number already; "Semester 1, year 2" has one that is not the year's.
  void addYearWord() {
    term_.namesYear = true;
    yearComes_ = term_.year == 0 && (term_.numbers.empty() || (term_.namesTerm && digitsCome()));
    if (yearComes_ || term_.year != 0) return;
    term_.year = term_.numbers.back();
    term_.numbers.pop_back();
  }

  /// As in "Study plan: first year core courses".
  bool takeAside() {
    if (term_.empty() && !language::opening(rest_, Meaning::Total) && take(Meaning::Filler) != 0)
      return true;
    return (term_.namesTerm || term_.namesYear) && !term_.empty() &&
           (take(Meaning::Course) != 0 || take(Meaning::Required) != 0);
  }

  void takeWord() {
    const std::string_view word = rest_.substr(0, language::wordSize(rest_));
    const bool initial = rest_ == words_ && rest_.size() > 2 && isDigit(rest_[2]);
    if (isAllDigits(word)) {
      pass(word.size());
      // The W in a code such as "19097563W021" is no winter.
      term_.otherWords =
          term_.otherWords || (*parseNumber(word) > kLargestNumber && !rest_.empty());
      addNumber(static_cast<int>(std::min(*parseNumber(word), kLargestNumber)));
    } else if (word == "y" && initial) {
      pass(1);
      addYearWord();
    } else if ((rest_ == "a" || rest_ == "b") && term_.namesTerm && term_.year == 0 &&
               term_.numbers.size() == 1 && !isDigit(words_.front())) {
      // "Term 2B" is the second term of the second year.
      term_.year = std::exchange(term_.numbers[0], rest_ == "a" ? 1 : 2);
      pass(1);
    } else if (word == "s") {
      pass(1);
      if (!hasDigit(words_)) term_.seasons.push_back(Season::Spring);
    } else if (take(Meaning::AlternateYears) != 0) {
      term_.alternateYears = true;
    } else if (take(Meaning::FullYear) != 0) {
      term_.fullYear = true;
    } else if (const int number = takeNumeral()) {
      addNumber(number);
    } else if (const int year = take(Meaning::StudyYear)) {
      addNumber(year, true);
      term_.namesYear = true;
    } else if (take(Meaning::Year) != 0 || (term_.year == 0 && take(Meaning::YearOrCourse) != 0)) {
      addYearWord();
    } else if (const int season = take(Meaning::Season)) {
      term_.seasons.push_back(static_cast<Season>(season - 1));
      // "Block F" is the sixth.
      term_.otherWords = term_.otherWords || (level_ != Level::None && word.size() == 1);
    } else if (take(Meaning::WorkTerm) != 0) {
      term_.workTerm = true;
    } else if (take(Meaning::Term) != 0) {
      term_.namesTerm = hasTermWord_ = true;
    } else if (take(Meaning::Level) != 0) {
      term_.namesTerm = true;
      level_ = hasTermWord_ ? Level::AfterTerm : Level::BeforeTerm;
    } else if (take(Meaning::TermFiller) == 0 && !takeAside()) {
      pass(word.size());
      term_.otherWords = true;
    }
  }

  std::string_view words_;
  std::string_view rest_;
  TermText term_;
  bool yearComes_ = false;
  bool hasTermWord_ = false;
  Level level_ = Level::None;
};

TermText scanned(std::string_view text) { return TermScanner(separateWords(text)).scan(); }

bool isTitle(std::string_view text) {
  const TermText term = scanned(text);
  // "SP" and "W 101" are as likely to be codes.
  const bool seasonal = !term.seasons.empty() && language::wordSize(separateWords(text)) > 2;
  const bool level = term.seasons.empty() && !term.numbers.empty() &&
                     term.numbers.front() > 2 * kMaxYearOfStudy;  // "300 level"
  return !term.otherWords && !term.empty() && !level &&
         (text.size() > 3 || (text.size() == 3 && text[2] >= 'a' && text[2] <= 'z')) &&
         (term.namesTerm || term.namesYear || seasonal ||
          (term.year != 0 && !term.seasons.empty()));
}

/// The parts between brackets, colons and dashes. Marks within "2024/25" or "7,5" part nothing.
std::vector<std::string_view> phrasesOf(std::string_view text) {
  std::vector<std::string_view> phrases;
  std::size_t start = 0;
  int depth = 0;
  for (std::size_t at = 0; at < text.size(); ++at) {
    const std::string_view rest = text.substr(at);
    const bool opens = rest[0] == '(' || rest[0] == '[';
    const bool closes = depth > 0 && (rest[0] == ')' || rest[0] == ']');
    const bool inNumber = at > 0 && isDigit(text[at - 1]) && rest.size() > 1 && isDigit(rest[1]);
    const bool mark = rest.find_first_of(":;,|/\n") == 0 || rest.starts_with(" - ") ||
                      rest.starts_with(" –") || rest.starts_with(" —");
    if (closes ? depth == 1 : depth == 0 && (opens || (mark && !inNumber))) {
      phrases.push_back(trim(text.substr(start, at - start)));
      start = opens ? at : rest[0] == ' ' ? at + (rest[1] == '-' ? 2 : 4) : at + 1;
    }
    depth += static_cast<int>(opens) - static_cast<int>(closes);
  }
  phrases.push_back(trim(text.substr(start)));
  return phrases;
}

/// Takes "30 credits" or "Total: 15-16 hours" off the end of a phrase. The 1 of "Term 1 Credits"
/// stays, since the term needs it.
std::optional<Milli> takeTotal(std::string_view& phrase) {
  const std::size_t last = phrase.find_last_of("0123456789");
  if (last == std::string_view::npos) return std::nullopt;
  const std::size_t start = phrase.find_last_not_of("0123456789.,-", last) + 1;
  const std::string_view before = trim(phrase.substr(0, start));
  const std::string unit = foldWords(phrase.substr(last + 1));
  const auto isUnit = [](const std::string& words) {
    return language::hasAny(words, {Meaning::Credits, Meaning::Hours, Meaning::Total});
  };
  const bool labelled = isUnit(foldWords(before)) && scanned(before).empty();
  const bool needed = scanned(before).namesTerm && scanned(before).empty();
  if (!labelled && (needed || !isUnit(unit))) return std::nullopt;
  const std::optional<Milli> total = leastCredits(phrase.substr(start, last + 1 - start));
  phrase = labelled ? "" : before;
  return total;
}

/// The words that name a term at either end of a longer text. Its one number beside the word for
/// a term, or a summer, may be anywhere in it.
std::string termAtEitherEnd(std::string_view text) {
  if (text.empty() || text.size() > kLongestText || text.ends_with('.')) return {};
  const std::string words = separateWords(text);
  std::string longest;
  for (std::size_t gap = 0; (gap += language::wordSize(words.substr(gap))) < words.size();) {
    const std::array parts{words.substr(0, gap), std::string(trim(words.substr(gap)))};
    for (const int side : {0, 1}) {
      const TermText term = scanned(parts[side]);
      const bool named = (term.namesTerm || term.namesYear) && term.numbers.size() < 2;
      if (named && parts[side].size() > longest.size() && isTitle(parts[side]) &&
          scanned(parts[1 - side]).empty())
        longest = parts[side];
    }
    if (words[gap] == ' ') ++gap;
  }
  const std::vector<std::string_view> each = split(words, " ");
  for (std::size_t w = 1; w < each.size() && longest.empty(); ++w) {
    const std::string pair = std::string(each[w - 1]) + " " + std::string(each[w]);
    const TermText term = scanned(pair);
    const bool isOnly = scanned(words).numbers == term.numbers;
    if (term.namesTerm && !term.onlyLevel && term.numbers.size() == 1 && isOnly && isTitle(pair))
      longest = pair;
  }
  const language::Match season = language::find(words, Meaning::Season);
  const bool summer = season.size > 3 && static_cast<Season>(season.value - 1) == Season::Summer;
  return longest.empty() && summer ? words.substr(season.start, season.size) : longest;
}

}  // namespace

int TermText::yearOrNumber() const {
  return year != 0 || numbers.empty() ? year : levelOf(numbers[0]);
}

int TermText::lengthInYears() const {
  if (fullYear) return 1;
  const bool countsYears = namesYear && !namesTerm && !otherWords && seasons.empty();
  return countsYears && yearOrNumber() <= kMostYears ? yearOrNumber() : 0;
}

int TermText::placeInYear() const {
  if (numbers.size() + seasons.size() != 1) return 0;
  if (!seasons.empty()) return kMostTermsInYear + 1 + static_cast<int>(seasons[0]);
  return numbers[0] <= kMostTermsInYear ? numbers[0] : 0;
}

TermText parseTermText(std::string_view text) {
  if (text.empty()) return {};
  if (text.size() > kLongestText) return {0, {}, {}, false, true};
  const std::size_t bracket = text.find('(');
  if (bracket != 0 && bracket != std::string_view::npos) {
    // The remark in "1 (second half)" or "Fall (even years)" names no further term.
    TermText term = scanned(text.substr(0, bracket));
    const TermText remark = scanned(text.substr(bracket));
    term.alternateYears = remark.alternateYears;
    if (!term.empty() && (remark.otherWords || remark.alternateYears)) return term;
  }
  return scanned(withoutPointZero(text));
}

std::optional<TermTitle> parseTermTitle(std::string_view text) {
  constexpr std::size_t kLongestTitle = 200;
  if (text.size() > kLongestTitle) return std::nullopt;
  // A picture or an ornament may stand before it.
  while (text.starts_with("\xF0\x9F") || (text >= "■" && text < "⮿"))
    text = trim(text.substr(std::min(text.find(' '), text.size())));
  // In "II - Year I - Semester" each dash ties a number to the word after it.
  if (const std::size_t dash = text.rfind(" - "); dash != std::string_view::npos) {
    const TermText last = scanned(text.substr(dash));
    if (last.namesTerm && last.empty() && !last.otherWords)
      return parseTermTitle(separateWords(text));
  }
  TermTitle title;
  std::string bracketed;
  std::string others;
  for (std::string_view phrase : phrasesOf(text)) {
    const bool inBrackets = phrase.starts_with('(') || phrase.starts_with('[');
    if (const std::optional<Milli> total = takeTotal(phrase)) title.total = total;
    const TermText term = scanned(phrase);
    if (saysTotal(phrase) ||
        (!term.otherWords && term.empty() && !term.namesTerm && !term.namesYear && !term.workTerm))
      continue;
    std::string& part = inBrackets ? bracketed : term.otherWords ? others : title.text;
    if (!inBrackets || !term.otherWords) part.append(part.empty() ? "" : " ").append(phrase);
  }
  title.plain = others.empty() && !title.text.empty();
  const TermText named = scanned(title.text);
  if (named.numbers.empty() && named.seasons.empty()) title.text += bracketed;
  if (!isTitle(title.text)) {
    title.text = termAtEitherEnd(others);
    title.plain = false;
  }
  if (title.text.empty()) return std::nullopt;
  title.term = scanned(title.text);
  title.term.workTerm = title.term.workTerm || scanned(bracketed).workTerm;
  return title;
}

}  // namespace firefly
