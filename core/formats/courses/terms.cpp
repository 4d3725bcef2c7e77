#include "formats/courses/terms.hpp"

#include <algorithm>
#include <set>

#include "formats/courses/term_numbering.hpp"
#include "formats/text/numbers.hpp"
#include "language/course_names.hpp"
#include "language/fold.hpp"
#include "language/strings.hpp"
#include "language/words.hpp"
#include "model/contains.hpp"
#include "model/size_limits.hpp"

namespace firefly {
namespace {

/// Numbers this far past the last real term are markers, such as 99 for "any time".
constexpr int kMarkerGap = 12;

using Texts = std::vector<TermText>;

/// The terms of a year, if the numbers start again each year. Otherwise 0.
int termsNumberedInYear(const Texts& texts) {
  std::set<int> yearsWithFirstTerm;
  int highest = 0;
  bool calendarYears = false;
  for (const TermText& text : texts) {
    if (text.year == 0 || text.numbers.empty() || !text.seasons.empty()) continue;
    highest = std::max(highest, text.numbers.back());
    calendarYears = calendarYears || text.year > kMaxYearOfStudy;
    if (text.numbers[0] <= 2) yearsWithFirstTerm.insert(text.year);
  }
  const bool restarts = yearsWithFirstTerm.size() > 1 || calendarYears;
  return restarts && highest <= kMostTermsInYear ? std::max(highest, 2) : 0;
}

/// A third or fourth term of the year that holds next to nothing is a summer.
bool lastIsSummer(const Texts& texts, int numbered) {
  const auto last = [&](const TermText& text) {
    return text.year != 0 && !text.numbers.empty() && text.numbers.back() == numbered;
  };
  const auto first = [](const TermText& text) {
    return text.year != 0 && text.numbers == std::vector{1};
  };
  return numbered > 2 && std::count_if(texts.begin(), texts.end(), last) * 4 <
                             std::count_if(texts.begin(), texts.end(), first);
}

int statedTermsPerYear(const CourseList& list, Report& report) {
  const std::string words =
      separateWords(list.systemType.empty() ? list.headingOf(Role::Term) : list.systemType);
  if (language::has(words, language::Meaning::Quarter)) return 3;
  if (!list.systemType.empty() && !words.starts_with("semester")) {
    report.notice("system-type",
                  "Read the system type " + inQuotes(list.systemType) + " as semesters.");
  }
  return list.systemType.empty() ? 0 : 2;
}

Calendar calendarOf(const CourseList& list, const Texts& texts) {
  // A summer in which something must be taken joins the year, unless that renumbers a plan.
  const bool numbered = std::any_of(texts.begin(), texts.end(), [](const TermText& text) {
    return !text.numbers.empty() && text.seasons.empty();
  });
  Calendar calendar;
  for (std::size_t r = 0; r < texts.size(); ++r) {
    const std::vector<Season>& planned = texts[r].seasons;
    for (const Season season : planned)
      calendar.add(season, texts[r].year != 0 || (planned.size() == 1 && !numbered));
    for (const Role role :
         {Role::AllowedTerms, roleOfField("allowedSeasons"), Role::UndesiredTerms}) {
      const std::vector<Season> seasons = parseTermText(list.rows[r][role]).seasons;
      const bool only =
          std::count(seasons.begin(), seasons.end(), Season::Summer) == seasons.size();
      for (const Season season : seasons)
        calendar.add(season, only && !numbered && role != Role::UndesiredTerms);
    }
  }
  return calendar;
}

/// The season that opens a year of study: that of the first row, if the rows are in order.
int openingSeason(const Texts& texts, const ListTerms& terms) {
  std::set<int> seen;
  int last = 0;
  int first = 0;
  for (const TermText& text : texts) {
    if (text.year == 0 || text.year > kMaxYearOfStudy || text.seasons.empty()) continue;
    const int position = terms.calendar.position(text.seasons[0], terms.termsPerYear);
    if (first == 0) first = text.year == 1 ? position : 1;
    const int key = text.year * 8 + position;
    if (key != last && !seen.insert(key).second) return 1;
    last = key;
  }
  return first > 1 && first <= terms.termsPerYear - terms.summers && seen.count(8 + 1) > 0 ? first
                                                                                           : 1;
}

/// The term of each row from 1, or 0. A dated plan starts with its first term, in whatever season.
std::vector<int> countTerms(const Texts& texts, int numbered, ListTerms& list) {
  const int perYear = list.termsPerYear;
  list.firstSeason = openingSeason(texts, list);
  std::vector<int> terms;
  int firstDated = 0;
  for (const TermText& text : texts) {
    const bool seasonal = !text.seasons.empty() && text.year != 0;
    const bool dated = text.year > kMaxYearOfStudy;
    int position = text.numbers.empty() ? static_cast<int>(text.fullYear) : text.numbers[0];
    if (seasonal) position = list.calendar.position(text.seasons[0], perYear);
    if (seasonal && position > 0) position = (position - list.firstSeason + perYear) % perYear + 1;
    const bool newYear = dated && seasonal && position > 1 && !text.academicYear;
    const int yearsBefore = text.year - 1 - static_cast<int>(newYear);
    const bool relative =
        position > 0 && text.year != 0 && (seasonal || numbered != 0 || text.numbers.empty());
    const bool yearless = text.year == 0 && numbered != 0;
    terms.push_back(relative ? yearsBefore * perYear + position : yearless ? 0 : position);
    if (relative && dated)
      firstDated = firstDated == 0 ? terms.back() : std::min(firstDated, terms.back());
  }
  if (firstDated > 0) list.firstSeason = (firstDated - 1) % perYear + 1;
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

/// "3-4" and "1, 2" run through those terms.
int spanOf(const TermText& text, const std::string& cell, int regularTerms) {
  if (text.fullYear) return regularTerms;
  const std::vector<int>& numbers = text.numbers;
  if (numbers.size() < 2 || !text.seasons.empty() ||
      !std::is_sorted(numbers.begin(), numbers.end()))
    return 1;
  const int span = numbers.back() - numbers.front() + 1;
  const bool range = numbers.size() == 2 && cell.find_first_of(",;/") == std::string::npos;
  return span <= kMostTermsInYear && (range || span == numbers.size()) ? span : 1;
}

void reportNoTerms(const CourseList& list, const ListTerms& terms, Report& report) {
  std::vector<std::string> odd;
  int firstLine = 0;
  std::size_t unread = 0;
  for (std::size_t r = 0; r < list.rows.size() && !terms.areOffers; ++r) {
    const std::string& cell = list.rows[r].section.term.text;
    if (terms.current[r] || (meansNothing(cell) && cell != "0")) continue;
    if (firstLine == 0) firstLine = list.rows[r].line;
    const TermText& text = list.rows[r].section.term.parts;
    const bool marker = language::isPlaceholder(cell) ||
                        (!text.otherWords && text.seasons.empty() && text.yearOrNumber() < 1000);
    unread += static_cast<std::size_t>(!marker);
    if (odd.size() < 5 && !contains(odd, inQuotes(cell))) odd.push_back(inQuotes(cell));
  }
  if (odd.empty()) return;
  const std::string text =
      "Courses whose term is " + listed(odd, "or") + " have no place in the current plan.";
  // "Elective" and 99 are markers. Many other texts are terms that were not understood.
  if (unread > 2 && unread * 4 > list.rows.size()) {
    report.warn("not-a-term", text + " Write terms such as \"3\" or \"Year 2 Fall\".", firstLine);
  } else {
    report.notice("not-a-term", text, firstLine);
  }
}

/// "Stage I" above "Stage 1" may be an initial one.
void reportSameTerms(const CourseList& list, const ListTerms& terms, Report& report) {
  for (std::size_t r = 1; r < list.rows.size(); ++r) {
    const std::string& above = list.rows[r - 1].section.term.text;
    const std::string& own = list.rows[r].section.term.text;
    if (!list.rows[r].opens || !terms.current[r] || terms.current[r] != terms.current[r - 1] ||
        foldCode(above) == foldCode(own) ||
        language::withoutNumbers(above) != language::withoutNumbers(own))
      continue;
    return report.warn("same-term",
                       inQuotes(above) + " and " + inQuotes(own) + " are both read as term " +
                           std::to_string(*terms.current[r]) +
                           ". Correct the titles if they are two terms.",
                       list.rows[r].line);
  }
}

/// Numbers that leave most terms empty stand for something else, such as years.
void reportEmptyTerms(const CourseList& list, const ListTerms& terms, Report& report) {
  std::set<int> used;
  for (const std::optional<int> term : terms.current) used.insert(term.value_or(0));
  const int last = used.empty() ? 0 : *used.rbegin();
  if (list.exported() || last <= kMarkerGap || used.size() * 2 > last) return;
  report.warn(
      "empty-terms",
      "The plan runs to term " + std::to_string(last) +
          ", but most of its terms are empty. Write terms such as \"3\" or \"Year 2 Fall\".",
      list.headingLine);
}

}  // namespace

void Calendar::add(Season season, bool plansSummer) {
  used_ |= 1U << static_cast<int>(season);
  plansSummer_ = plansSummer_ || (plansSummer && season == Season::Summer);
}

bool Calendar::startsInWinter() const {
  return !uses(Season::Fall) && uses(Season::Winter) &&
         !(uses(Season::Spring) && uses(Season::Summer));
}

int Calendar::summers() const {
  return startsInWinter()
             ? 0
             : static_cast<int>(plansSummer_) + static_cast<int>(uses(Season::LateSummer));
}

std::vector<Season> Calendar::year(int termsPerYear) const {
  if (startsInWinter() && termsPerYear < 3)
    return {Season::Winter, uses(Season::Spring) ? Season::Spring : Season::Summer};
  std::vector<Season> seasons{Season::Fall, Season::Winter, Season::Spring};
  if (plansSummer_) seasons.push_back(Season::Summer);
  if (uses(Season::LateSummer)) seasons.push_back(Season::LateSummer);
  for (const Season spare : {Season::Winter, Season::Spring}) {
    if (!uses(spare) && seasons.size() > std::max(termsPerYear, 2 + summers()))
      std::erase(seasons, spare);
  }
  return seasons;
}

int Calendar::termsPerYear() const { return static_cast<int>(year(2).size()); }

int Calendar::position(Season season, int termsPerYear) const {
  if (season == Season::Odd || season == Season::Even) return season == Season::Odd ? 1 : 2;
  const std::vector<Season> seasons = year(termsPerYear);
  const auto at = std::find(seasons.begin(), seasons.end(), season) - seasons.begin();
  return at < seasons.size() && at < termsPerYear ? static_cast<int>(at) + 1 : 0;
}

ListTerms readListTerms(const CourseList& list, Report& report) {
  const auto [texts, areOffers] = numberTerms(list, report);
  ListTerms terms{calendarOf(list, texts)};
  const int numbered = termsNumberedInYear(texts);
  const int stated = statedTermsPerYear(list, report);
  const int summers = terms.calendar.summers();
  terms.termsPerYear =
      numbered != 0 ? numbered + summers
                    : std::max(stated + summers, stated == 2 ? 0 : terms.calendar.termsPerYear());
  terms.summers = summers + static_cast<int>(summers == 0 && lastIsSummer(texts, numbered));

  const std::vector<int> counts = countTerms(texts, numbered, terms);
  const bool numbers = std::any_of(texts.begin(), texts.end(), [](const TermText& text) {
    return !text.numbers.empty() || text.year != 0;
  });
  terms.areOffers =
      areOffers || (!numbers && std::any_of(texts.begin(), texts.end(), [](const TermText& text) {
        return !text.seasons.empty();
      }));
  const int last = list.exported() ? kMaxTerms : lastRealTerm(counts);
  for (std::size_t r = 0; r < counts.size(); ++r) {
    const std::string& cell = list.rows[r].section.term.text;
    const bool real = counts[r] >= 1 && counts[r] <= last && !terms.areOffers;
    terms.current.push_back(real ? std::optional(counts[r]) : std::nullopt);
    terms.spans.push_back(spanOf(texts[r], cell, terms.termsPerYear - terms.summers));
  }
  terms.texts = texts;
  reportNoTerms(list, terms, report);
  reportSameTerms(list, terms, report);
  reportEmptyTerms(list, terms, report);
  return terms;
}

}  // namespace firefly
