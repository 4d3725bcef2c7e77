#include "formats/courses/term_numbering.hpp"

#include <algorithm>
#include <cstdlib>
#include <map>
#include <optional>
#include <set>
#include <utility>

#include "formats/cells/term_text.hpp"
#include "formats/text/numbers.hpp"
#include "language/strings.hpp"
#include "model/contains.hpp"

namespace firefly {
namespace {

using Rows = std::vector<CourseRow>;
using Texts = std::vector<TermText>;

/// More courses than this in each of two or three terms are hardly one student's.
constexpr std::size_t kMostCoursesInTerm = 14;

/// The size of the year in "2B", "21" or "202410". Otherwise 0.
std::size_t yearSizeIn(const std::string& term) {
  if (term.size() == 2) return isDigit(term[0]) && term.find_first_of("ABC123", 1) == 1 ? 1 : 0;
  return isAllDigits(term) && term.size() > 4 && term.size() < 7 && term.starts_with("20") ? 4 : 0;
}

/// What follows the year tells the terms of that year apart, in its own order.
void settleCodes(const Rows& rows, Texts& texts) {
  std::set<std::string> endings;
  std::set<char> years;
  std::size_t coded = 0;
  for (const CourseRow& row : rows) {
    const std::size_t size = yearSizeIn(row.section.term.text);
    coded += static_cast<std::size_t>(size > 0);
    if (size > 0) endings.insert(row.section.term.text.substr(size));
    if (size == 1) years.insert(row.section.term.text[0]);
  }
  // Terms 11 and 12 alone are just that.
  if (coded * 2 <= rows.size() || years.size() == 1 || endings.size() < 2 ||
      endings.size() > kMostTermsInYear)
    return;
  for (std::size_t r = 0; r < rows.size(); ++r) {
    const std::string& term = rows[r].section.term.text;
    const std::size_t size = yearSizeIn(term);
    if (size == 0) continue;
    const auto place = std::distance(endings.begin(), endings.find(term.substr(size))) + 1;
    texts[r] = {std::stoi(term.substr(0, size)), {static_cast<int>(place)}};
  }
}

/// Beside "F24", the S of "S25" is for spring, and not for semester.
void settleSprings(const Rows& rows, Texts& texts) {
  const auto opensWith = [](const CourseRow& row, char letter) {
    const std::string& term = row.section.term.text;
    return term.starts_with(letter) && isAllDigits(trim(std::string_view(term).substr(1)));
  };
  if (std::none_of(rows.begin(), rows.end(),
                   [&](const CourseRow& row) { return opensWith(row, 'F'); }))
    return;
  for (std::size_t r = 0; r < rows.size(); ++r) {
    if (opensWith(rows[r], 'S')) texts[r].seasons = {Season::Spring};
  }
}

/// 0 and -1 stand for "no term", unless the list opens with them, leaves out no number up to 1, and
/// has about as many courses in its opening term as in term 1.
void countFromOne(const Rows& rows, Texts& texts, Report& report) {
  std::vector<std::optional<double>> terms;
  for (const CourseRow& row : rows) {
    terms.push_back(parseNumber(row.section.term.text));
    const bool isSmallNumber = terms.back() && row.section.term.text.size() <= 2;
    if (!row.section.year.empty() || !(isSmallNumber || row.section.term.text.empty())) return;
  }
  const auto sizeOf = [&](int term) { return std::count(terms.begin(), terms.end(), term); };
  const int first = static_cast<int>(terms.front().value_or(1));
  const std::ptrdiff_t opening = sizeOf(first);
  if (first > 0 || sizeOf(first - 1) > 0 || opening < 2 || terms[opening - 1] != first ||
      std::abs(opening - sizeOf(1)) * 3 > sizeOf(1))
    return;
  for (int term = first; term < 1; ++term) {
    if (sizeOf(term) == 0) return;
  }
  for (std::size_t r = 0; r < rows.size(); ++r) {
    if (const std::optional<double> term = terms[r]; term >= first)
      texts[r] = {0, {static_cast<int>(term.value_or(0)) + 1 - first}};
  }
  report.warn("term-zero",
              "The plan opens with term " + std::to_string(first) +
                  ", which is counted as term 1, and the others follow. Leave the term blank "
                  "where a course has none.",
              rows.front().line);
}

/// The year of each row, if the rows go through the same terms in the same order several times.
std::vector<int> yearsByRestarts(const Rows& rows, const std::vector<int>& places) {
  std::vector<int> years(rows.size());
  std::vector<int> passed;
  std::size_t runs = 0;
  std::size_t start = 0;
  int year = 0;
  int first = 0;
  for (std::size_t r = 0; r < rows.size(); ++r) {
    if (r > 0 && rows[r].programs != rows[r - 1].programs) year = first = 0;
    years[r] = rows[r].section.term.empty() ? 0 : year;
    if (places[r] == 0) continue;
    if (first == 0 || places[r] != passed.back()) {
      // A term of one course is more likely chance.
      if (first != 0 && r == start + 1 && !rows[start].opens) return {};
      start = r;
      if (first == 0 || (contains(passed, places[r]) && passed.size() > 1 &&
                         (places[r] == first || rows[r].opens))) {
        first = places[r];
        passed.clear();
        ++year;
      }
      if (contains(passed, places[r]) || year > kMostYears) return {};
      passed.push_back(places[r]);
      ++runs;
    }
    years[r] = year;
  }
  return contains(years, 2) && (runs > 3 || rows[start].opens) ? years : std::vector<int>{};
}

/// True where the user says that the terms are when each course is offered.
bool settleRestarts(const CourseList& list, Texts& texts, Report& report) {
  std::vector<int> places;
  std::set<int> numbers;
  for (std::size_t r = 0; r < texts.size(); ++r) {
    const TermText& text = texts[r];
    if (text.year != 0 || !list.rows[r].section.year.empty() ||
        (text.seasons.empty() && text.yearOrNumber() >= kMostTermsInYear))
      return false;
    places.push_back(list.rows[r].section.pool.empty() ? text.placeInYear() : 0);
    if (places.back() != 0 && text.seasons.empty()) numbers.insert(places.back());
  }
  const std::size_t placed = places.size() - std::count(places.begin(), places.end(), 0);
  const auto isTitled = [](const CourseRow& row) { return row.opens && !row.section.term.empty(); };
  const auto titles = std::count_if(list.rows.begin(), list.rows.end(), isTitled);
  std::vector<int> years = placed * 4 > places.size() * 3 || titles > 2
                               ? yearsByRestarts(list.rows, places)
                               : std::vector<int>{};
  // The seasons of a plan that is laid out by term are those of its first year at the least.
  if (years.empty() && list.byTerm && numbers.empty()) years.assign(places.size(), 1);
  const bool crowded = numbers.size() > 1 && placed > numbers.size() * kMostCoursesInTerm &&
                       !list.has(Role::Program);
  if (years.empty() && !crowded) return false;

  // Two rounds of a column may as well be the required courses and then the others.
  const bool likely = contains(years, titles > 2 ? 2 : 3);
  Question question{"restarts", "restarts"};
  question.text = std::string(likely ? "The terms start again, so each round is read as a year."
                                     : "The terms are few for so many courses, and have no year.") +
                  " What do they stand for?";
  if (!years.empty()) question.answers.push_back({"years", "Terms of one year after another"});
  question.answers.push_back({"offered", "When each course is offered"});
  if (!numbers.empty()) question.answers.push_back({"terms", "The only terms of the plan"});
  question.lines = {list.rows.front().line};
  const bool isPlain =
      !years.empty() &&
      ((list.byTerm && !list.has(Role::Term)) || (titles > 2 && contains(years, 3))) &&
      report.answerTo(question.id).empty();
  const std::string answer = isPlain ? "years" : report.ask(std::move(question));
  for (std::size_t r = 0; r < years.size() && (answer == "years" || (answer.empty() && likely));
       ++r) {
    if (!texts[r].empty()) texts[r].year = years[r];
  }
  return answer == "offered";
}

/// A year and a term, which a list of terms such as "1, 2" is not.
bool isPair(const TermText& text, const std::string& cell) {
  const bool listed = text.seasons.empty() && !text.otherWords &&
                      (cell.find(';') != std::string::npos || cell.find(", ") != std::string::npos);
  return !listed && text.year == 0 && !text.numbers.empty() &&
         text.numbers.size() + text.seasons.size() == 2 &&
         (text.seasons.empty() ? text.numbers[1] <= kMostTermsInYear && !text.namesTerm
                               : !text.namesTerm);
}

/// In "Fall Term 1" to "Winter Term 8" the numbers count, and the seasons only repeat them.
void dropIdleSeasons(std::vector<TermText>& texts) {
  const auto both = [](const TermText& text) {
    return text.namesTerm && !text.numbers.empty() && !text.seasons.empty();
  };
  std::map<int, int> numberOf;
  bool counted = false;
  for (const TermText& text : texts) {
    if (!both(text)) continue;
    const int key = text.year * 8 + static_cast<int>(text.seasons[0]);
    counted = counted || text.year == 0 ||
              numberOf.emplace(key, text.numbers[0]).first->second != text.numbers[0];
  }
  for (TermText& text : texts) {
    if (!both(text)) continue;
    if (counted) text.seasons.clear();
    if (!counted) text.numbers.clear();
  }
}

/// In "Fall 1", "Spring 2", "Fall 3" no number has two seasons, so they count terms and not years.
void settleRunningNumbers(Texts& texts) {
  std::map<int, Season> seasonOf;
  const auto isPaired = [](const TermText& text) {
    return text.year == 0 && text.numbers.size() == 1 && text.seasons.size() == 1;
  };
  for (const TermText& text : texts) {
    if (isPaired(text) &&
        seasonOf.emplace(text.numbers[0], text.seasons[0]).first->second != text.seasons[0])
      return;
  }
  const bool runs = seasonOf.size() > 3 && seasonOf.begin()->first == 1 &&
                    seasonOf[1] != std::next(seasonOf.begin())->second;
  for (TermText& text : texts) {
    if (runs && isPaired(text)) text.seasons.clear();
  }
}

/// A misspelt or clipped title between those of terms 3 and 5 is that of term 4.
void settleUnreadTitles(const Rows& rows, Texts& texts) {
  const auto numberOf = [&](std::size_t r) {
    return r < texts.size() && texts[r].numbers.size() == 1 ? texts[r].numbers[0] : 0;
  };
  for (std::size_t first = 1, end = 1; first < rows.size(); first = end) {
    const std::string& written = rows[first].section.term.text;
    while (end < rows.size() && rows[end].section.term.text == written) ++end;
    const int before = numberOf(first - 1);
    if (written.empty() || !texts[first].empty() || end - first < 3 || rows[first].isElective() ||
        before == 0 || numberOf(end) != before + 2)
      continue;
    std::fill(texts.begin() + first, texts.begin() + end, TermText{texts[end].year, {before + 1}});
  }
}

/// Levels that each have one term count terms, and those from 4 on count years from their first.
void settleLevels(std::vector<TermText>& texts) {
  std::map<int, int> placeOf;
  bool single = true;
  for (const TermText& text : texts) {
    if (text.year == 0 || text.year > kMaxYearOfStudy) continue;
    const int place = text.placeInYear();
    single = placeOf.emplace(text.year, place).first->second == place && single &&
             place == 2 - text.year % 2;
  }
  const int first = placeOf.empty() ? 1 : placeOf.begin()->first;
  for (TermText& text : texts) {
    if (placeOf.count(text.year) == 0) continue;
    if (single && placeOf.size() > 3) {
      text.numbers = {std::exchange(text.year, 0)};
    } else if (first > 3) {
      text.year -= first - 1;
    }
  }
}

/// A level with courses that last a year is a year.
void settleYearLongLevels(const Rows& rows, Texts& texts) {
  const auto lastsYear = [](const CourseRow& row) {
    return parseTermText(row[roleOfField("span")]).fullYear;
  };
  if (std::none_of(rows.begin(), rows.end(), [&](const CourseRow& row) {
        return row.section.term.parts.onlyLevel && lastsYear(row);
      }))
    return;
  for (std::size_t r = 0; r < rows.size(); ++r) {
    if (!texts[r].onlyLevel) continue;
    texts[r] = {texts[r].yearOrNumber()};
    texts[r].fullYear = lastsYear(rows[r]);
  }
}

/// Whether the 2 in "2-1", "Fall 2" or "Summer 2" is a year is settled by the other rows.
void addYears(const Rows& rows, Texts& texts) {
  std::size_t pairs = 0;
  std::size_t wordedYears = 0;
  for (const CourseRow& row : rows) {
    const TermText& text = texts[&row - rows.data()];
    pairs += static_cast<std::size_t>(isPair(text, row.section.term.text) &&
                                      (row.section.year.empty() || !text.seasons.empty()));
    wordedYears += static_cast<std::size_t>(row.section.year.parts.otherWords);
  }
  for (std::size_t r = 0; r < rows.size(); ++r) {
    TermText& text = texts[r];
    if (isPair(text, rows[r].section.term.text) &&
        (pairs * 2 > rows.size() || text.numbers[0] > kMaxYearOfStudy)) {
      text.year = text.numbers.front();
      text.numbers.erase(text.numbers.begin());
    }
    const TermText& year = rows[r].section.year.parts;
    // "Part 2" is a year where most are written so, and "Elective 2" among numbers is none.
    if (text.year == 0 && (!year.otherWords || wordedYears * 2 > rows.size())) {
      text.year = year.yearOrNumber();
      text.academicYear = year.academicYear;
    }
    if (text.seasons == std::vector{Season::Summer} && text.numbers == std::vector{2} &&
        !text.namesTerm)
      text.seasons = {Season::LateSummer};
  }
}

/// A summer amid terms that count on through the plan, also one written "6.5", closes a year.
void settleSummers(const Rows& rows, Texts& texts) {
  std::vector<int> after(rows.size());
  int last = 0;
  int highest = 0;
  int perYear = 0;
  bool ordered = true;
  for (std::size_t r = 0; r < rows.size(); ++r) {
    const TermText& text = texts[r];
    const std::string& written = rows[r].section.term.text;
    const bool half = text.numbers.size() == 2 &&
                      isAllDigits(written.substr(0, written.size() - 2)) &&
                      written.ends_with(".5") && text.numbers[0] % 2 == 0;
    if (half || (text.seasons == std::vector{Season::Summer} && text.numbers.empty())) {
      after[r] = half ? text.numbers[0] : ordered ? last : 0;
      if (perYear == 0 && after[r] > 0) perYear = after[r] % 2 == 0 ? 2 : 3;
      if (after[r] == 0 || after[r] % perYear != 0) return;
    } else if (text.seasons.empty() && !text.numbers.empty()) {
      // In a list that is not in order, the row above says nothing of a summer's year.
      ordered = ordered && (text.numbers[0] >= last || rows[r].opens);
      last = text.numbers[0];
      highest = std::max(highest, text.numbers[0]);
      if (text.year > 1 && text.numbers[0] <= 2) return;
    }
  }
  for (std::size_t r = 0; r < rows.size() && perYear > 0 && highest > perYear; ++r) {
    TermText& text = texts[r];
    if (after[r] > 0) {
      text = {after[r] / perYear, {}, {Season::Summer}};
    } else if (text.seasons.empty() && !text.numbers.empty() && text.numbers[0] > 0) {
      text.year = (text.numbers[0] - 1) / perYear + 1;
      for (int& number : text.numbers) number -= (text.year - 1) * perYear;
    }
  }
}

/// Where it closes no year, "7.5" is a short term of its own between 7 and 8.
void settleHalfTerms(const CourseList& list, Texts& texts, Report& report) {
  const auto isHalf = [&](std::size_t r) {
    const std::string& written = list.rows[r].section.term.text;
    return texts[r].numbers.size() == 2 && written.ends_with(".5") && parseNumber(written) &&
           !list.rows[r].isElective();
  };
  std::set<int> after;
  for (std::size_t r = 0; r < texts.size(); ++r) {
    if (!isHalf(r)) continue;
    after.insert(texts[r].numbers[0]);
    if (report.isNew("half-term"))
      report.warn("half-term",
                  inQuotes(list.rows[r].section.term.text) +
                      " is read as a short term after term " + std::to_string(texts[r].numbers[0]) +
                      ", so later terms have higher numbers than in the file.",
                  list.rows[r].line);
  }
  for (std::size_t r = 0; r < texts.size() && !after.empty(); ++r) {
    const bool half = isHalf(r);
    if (half) texts[r].numbers.pop_back();
    texts[r].workTerm = texts[r].workTerm || half;
    for (int& number : texts[r].numbers)
      number += static_cast<int>(half) +
                static_cast<int>(std::distance(after.begin(), after.lower_bound(number)));
  }
}

}  // namespace

NumberedTerms numberTerms(const CourseList& list, Report& report) {
  NumberedTerms terms;
  Texts& texts = terms.texts;
  for (const CourseRow& row : list.rows) {
    // A number below 0 marks a course that has no term.
    texts.push_back(row.section.term.text.starts_with('-') ? TermText{} : row.section.term.parts);
  }
  if (list.rows.empty() || list.exported()) return terms;
  if (!list.degreePlan) {
    settleYearLongLevels(list.rows, texts);
    settleCodes(list.rows, texts);
    settleSprings(list.rows, texts);
    settleUnreadTitles(list.rows, texts);
    settleRunningNumbers(texts);
    countFromOne(list.rows, texts, report);
    terms.areOffers = settleRestarts(list, texts, report);
  }
  addYears(list.rows, texts);
  dropIdleSeasons(texts);
  settleLevels(texts);
  settleSummers(list.rows, texts);
  settleHalfTerms(list, texts, report);
  return terms;
}

}  // namespace firefly
