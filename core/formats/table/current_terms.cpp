#include "formats/table/current_terms.hpp"

#include <algorithm>
#include <set>

#include "formats/table/cell_values.hpp"
#include "formats/table/headings.hpp"
#include "formats/text/fold.hpp"
#include "language/strings.hpp"
#include "model/size_limits.hpp"

namespace firefly {
namespace {

constexpr int kMostTermsInYear = 4;
constexpr int kLastYearOfStudy = 20;
/// Numbers this far past the last real term are markers, such as 99 for "any time".
constexpr int kMarkerGap = 12;

std::vector<TermText> parseRows(const std::vector<CourseRow>& rows) {
  std::vector<TermText> texts;
  std::size_t pairs = 0;
  for (const CourseRow& row : rows) {
    TermText& text = texts.emplace_back(parseTermText(row.term));
    const TermText year = parseTermText(row.year);
    if (text.year == 0)
      text.year = year.year != 0 || year.numbers.empty() ? year.year : year.numbers[0];
    pairs += static_cast<std::size_t>(
        text.year == 0 && text.numbers.size() + text.seasons.size() == 2 && !text.numbers.empty() &&
        (!text.seasons.empty() || text.numbers[1] <= kMostTermsInYear));
  }
  for (TermText& text : texts) {
    // Where most cells are like "2-1" or "Fall 2", they give the year too.
    if (pairs * 2 <= texts.size() || text.numbers.empty() ||
        text.numbers.size() + text.seasons.size() != 2)
      continue;
    text.year = text.numbers.front();
    text.numbers.erase(text.numbers.begin());
  }
  return texts;
}

/// The terms of a year, if the numbers start again each year. Otherwise 0.
int termsNumberedInYear(const std::vector<TermText>& texts) {
  std::set<int> yearsWithFirstTerm;
  int highest = 0;
  bool calendarYears = false;
  for (const TermText& text : texts) {
    if (text.year == 0 || text.numbers.empty() || !text.seasons.empty()) continue;
    highest = std::max(highest, text.numbers[0]);
    calendarYears = calendarYears || text.year > kLastYearOfStudy;
    if (text.numbers[0] <= 2) yearsWithFirstTerm.insert(text.year);
  }
  const bool restarts = yearsWithFirstTerm.size() > 1 || calendarYears;
  return restarts && highest <= kMostTermsInYear ? std::max(highest, 2) : 0;
}

int statedTermsPerYear(const Table& table, Report& report) {
  const std::string system = table.titled("system type");
  const int column = table.column(Role::Term);
  const std::string words =
      separateWords(system.empty() && column >= 0 ? table.headings[column] : system);
  if (hasListedWord(words, "qua*,qtr,cuatrimestre*,trimest*")) return 3;
  if (!system.empty() && !isListed(words, "semester*")) {
    report.notice("system-type", "Read the system type " + inQuotes(system) + " as semesters.");
  }
  return system.empty() ? 0 : 2;
}

/// Terms from 1, counted from the first year of the calendar that the sheet has. 0 for none.
std::vector<int> countTerms(const std::vector<TermText>& texts, const SheetTerms& sheet,
                            bool inYear) {
  std::vector<int> terms;
  int firstDated = 0;
  for (const TermText& text : texts) {
    const int number = text.numbers.empty() ? 0 : text.numbers[0];
    const bool seasonal = !text.seasons.empty() && text.year != 0;
    const int position =
        seasonal ? sheet.calendar.position(text.seasons[0], sheet.termsPerYear) : number;
    const bool dated = text.year > kLastYearOfStudy;
    const int yearsBefore = text.year - 1 - static_cast<int>(dated && seasonal && position > 1);
    const bool relative = position > 0 && text.year != 0 && (seasonal || inYear);
    terms.push_back(relative ? yearsBefore * sheet.termsPerYear + position : position);
    // Seasons keep their place in the year, so that "Fall only" still means the same terms.
    const int start = terms.back() - (seasonal ? position - 1 : 0);
    if (relative && dated) firstDated = firstDated == 0 ? start : std::min(firstDated, start);
  }
  for (int& term : terms) term -= firstDated > 0 && term >= firstDated ? firstDated - 1 : 0;
  return terms;
}

int lastRealTerm(const std::vector<int>& terms) {
  int last = kMarkerGap;
  for (const int term : std::set<int>(terms.begin(), terms.end())) {
    if (term <= last + kMarkerGap) last = std::max(last, term);
  }
  return std::min(last, kMaxTerms);
}

}  // namespace

SheetTerms readSheetTerms(const Table& table, const std::vector<CourseRow>& rows, Report& report) {
  SheetTerms sheet;
  const std::vector<TermText> texts = parseRows(rows);
  for (std::size_t r = 0; r < rows.size(); ++r) {
    for (const Season season : texts[r].seasons) sheet.calendar.add(season, texts[r].year != 0);
    for (const Role role : {Role::AllowedTerms, Role::UndesiredTerms}) {
      for (const Season season : parseTermText(rows[r].row[table.column(role)]).seasons) {
        sheet.calendar.add(season, false);
      }
    }
  }
  const int numbered = termsNumberedInYear(texts);
  const int stated = statedTermsPerYear(table, report);
  sheet.termsPerYear = numbered != 0 ? numbered
                       : stated != 0 ? stated
                                     : sheet.calendar.termsPerYear();

  const std::vector<int> terms = countTerms(texts, sheet, numbered != 0);
  const bool noneNumbered = std::count(terms.begin(), terms.end(), 0) == terms.size();
  sheet.onlySeasons =
      noneNumbered && std::any_of(texts.begin(), texts.end(),
                                  [](const TermText& text) { return !text.seasons.empty(); });
  const int last = table.has(Role::Settings) ? kMaxTerms : lastRealTerm(terms);
  std::vector<std::string> odd;
  int firstLine = 0;
  for (std::size_t r = 0; r < rows.size(); ++r) {
    const std::string& cell = rows[r].term;
    const bool real = terms[r] >= 1 && terms[r] <= last && !cell.starts_with('-');
    sheet.current.push_back(real ? std::optional(terms[r]) : std::nullopt);
    if (real || sheet.onlySeasons || (meansNothing(cell) && cell != "0")) continue;
    if (firstLine == 0) firstLine = rows[r].row.line;
    if (odd.size() < 5 && std::count(odd.begin(), odd.end(), inQuotes(cell)) == 0)
      odd.push_back(inQuotes(cell));
  }
  if (!odd.empty()) {
    report.notice("not-a-term",
                  "Courses whose term is " + listed(odd, "or") +
                      " have no place in the current plan, and are planned like any other.",
                  firstLine);
  }
  return sheet;
}

}  // namespace firefly
