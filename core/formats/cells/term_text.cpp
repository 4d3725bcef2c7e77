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
    } else if (take(Meaning::FullYear) != 0) {
      term_.fullYear = true;
    } else if (const int number = take(Meaning::Numeral)) {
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

bool isTitle(std::string_view text) {
  const TermText term = parseTermText(text);
  // "SP" and "W 101" are as likely to be codes.
  const bool seasonal = !term.seasons.empty() && language::wordSize(separateWords(text)) > 2;
  const bool level = term.seasons.empty() && !term.numbers.empty() &&
                     term.numbers.front() > 2 * kMaxYearOfStudy;  // "300 level"
  return !term.otherWords && !term.empty() && !level && text.size() > 3 &&
         (term.namesTerm || term.namesYear || seasonal ||
          (term.year != 0 && !term.seasons.empty()));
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
  return TermScanner(separateWords(withoutPointZero(text))).scan();
}

std::string termWithinTitle(std::string_view text) {
  if (text.size() > kLongestText || text.ends_with('.')) return {};
  const std::string words = separateWords(text.substr(0, text.find('(')));
  std::string longest;
  for (std::size_t gap = words.find(' '); gap < words.size(); gap = words.find(' ', gap + 1)) {
    const std::array parts{words.substr(0, gap), words.substr(gap + 1)};
    for (const int side : {0, 1}) {
      const TermText term = parseTermText(parts[side]);
      const bool named = (term.namesTerm || term.namesYear) && term.numbers.size() < 2;
      if (named && isTitle(parts[side]) && parts[side].size() > longest.size() &&
          parseTermText(parts[1 - side]).empty())
        longest = parts[side];
    }
  }
  return longest;
}

std::string termTitle(std::string_view text) {
  text = trim(text.substr(0, text.find('(')));
  if (text.size() > kLongestText) return {};
  if (isTitle(text)) return std::string(text);
  const std::size_t sum = std::min({text.rfind(':'), text.rfind(" - "), text.rfind(" – ")});
  if (sum == std::string_view::npos || !parseAmount(text.substr(sum)).credits) return {};
  return isTitle(text.substr(0, sum)) ? std::string(text.substr(0, sum)) : "";
}

}  // namespace firefly
