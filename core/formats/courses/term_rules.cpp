#include "formats/courses/term_rules.hpp"
#include "formats/courses/in_file.hpp"

#include <algorithm>

#include "formats/input_limits.hpp"
#include "language/fold.hpp"
#include "language/strings.hpp"
#include "language/words.hpp"
#include "model/contains.hpp"

namespace firefly {
namespace {

using language::Meaning;

struct TermSet {
  std::vector<int> terms;
  std::vector<int> seasons;
  bool fullYear = false;
};

bool meansAnyTerm(const std::string& cell) {
  const std::string words = foldWords(cell);
  const auto opens = [&](Meaning meaning) { return language::opening(words, meaning).size > 0; };
  const bool any = opens(Meaning::AnyTerm) || opens(Meaning::All) || opens(Meaning::Undecided);
  const TermText text = parseTermText(cell);
  return meansNothing(cell) || (any && text.empty() && !text.fullYear);
}

/// Nothing if the cell is not all about terms that exist. "Fall 2023" tells only of the season.
std::optional<TermSet> parseTermSet(const std::string& cell, const ListTerms& list) {
  TermSet set;
  for (const std::string_view piece : split(cell, ";,\n")) {
    const TermText text = parseTermText(piece);
    const auto exists = [](int term) { return term >= 1 && term <= kMaxTerms; };
    const bool history = text.year > kMaxYearOfStudy && !text.seasons.empty();
    set.fullYear = set.fullYear || text.fullYear;
    if (text.otherWords || (text.empty() && !text.fullYear) || (text.year != 0 && !history) ||
        piece.starts_with('-') || !std::all_of(text.numbers.begin(), text.numbers.end(), exists)) {
      return std::nullopt;
    }
    const bool range = text.numbers.size() == 2 && (piece.find('-') != std::string_view::npos ||
                                                    piece.find("–") != std::string_view::npos);
    if (text.seasons.empty())
      set.terms.insert(set.terms.end(), text.numbers.begin(), text.numbers.end());
    for (int term = range ? text.numbers[0] + 1 : 0; range && term < text.numbers[1]; ++term)
      set.terms.push_back(term);
    for (const Season season : text.seasons) {
      const int position = list.calendar.position(season, list.termsPerYear);
      if (position > 0 && !contains(set.seasons, position)) set.seasons.push_back(position);
    }
    if (set.terms.size() > kMaxTerms) return std::nullopt;
  }
  if (set.terms.empty() && set.seasons.empty() && !set.fullYear) return std::nullopt;
  return set;
}

void reportUnclear(const std::string& what, const std::string& cell, const UnresolvedCourse& course,
                   Report& report) {
  report.repair("unclear-term",
                "Cannot tell " + what + " of " + abridged(course.course.label()) + " from " +
                    inQuotes(cell) +
                    ". Write term numbers, or a season of the plan such as \"Fall\".",
                course.line, {abridged(cell), "Ignore " + inQuotes(cell)});
}

TermSet readTermSet(const std::string& cell, const char* what, const UnresolvedCourse& course,
                    const ListTerms& list, Report& report) {
  if (meansAnyTerm(cell)) return {};
  const std::optional<TermSet> set = parseTermSet(cell, list);
  if (!set) reportUnclear(what, cell, course, report);
  return set.value_or(TermSet{});
}

/// A term, or "yes" for the course's current term.
void readPin(const std::string& cell, UnresolvedCourse& unresolved, const ListTerms& list,
             Report& report) {
  const std::optional<bool> yes = cell == "1" || cell == "1.0" ? std::nullopt : parseYesNo(cell);
  if (yes == false) return;
  Course& course = unresolved.course;
  const std::optional<TermSet> set = parseTermSet(cell, list);
  if (yes) {
    course.pinnedTerm = course.currentTerm;
  } else if (set && set->terms.size() == 1) {
    course.pinnedTerm = set->terms.front();
  }
  if (!course.pinnedTerm) reportUnclear("the pinned term", cell, unresolved, report);
}

void readOffer(const std::string& cell, bool numbersAreSeasons, UnresolvedCourse& unresolved,
               const ListTerms& list, Report& report) {
  const TermText text = parseTermText(cell);
  if (text.alternateYears && report.isNew("alternate")) {
    report.warn("alternate-years",
                "A course that is offered in some years only, such as " +
                    abridged(unresolved.course.label()) + " (" + inQuotes(cell) +
                    "), is planned as if it came every year. Pin it to a term in which it runs.",
                unresolved.line);
  }
  if (text.alternateYears && text.empty()) return;
  const TermSet set = readTermSet(cell, "the offered terms", unresolved, list, report);
  Course& course = unresolved.course;
  std::vector<int>& numbered = numbersAreSeasons ? course.allowedSeasons : course.allowedTerms;
  numbered.insert(numbered.end(), set.terms.begin(), set.terms.end());
  if (set.seasons.size() < list.termsPerYear)
    course.allowedSeasons.insert(course.allowedSeasons.end(), set.seasons.begin(),
                                 set.seasons.end());
  if (set.fullYear) course.span = list.termsPerYear - list.summers;
  if (set.fullYear && course.allowedSeasons.empty()) course.allowedSeasons = {1};
}

/// "Offered: 1" or "2" throughout means the first or the second semester of every year.
bool smallNumbersAreSeasons(const CourseList& list, const ListTerms& terms, Report& report) {
  const std::string heading = list.headingOf(Role::AllowedTerms);
  if (list.exported() || language::has(foldWords(heading), Meaning::Allowed)) return false;
  int highest = 0;
  for (const CourseRow& row : list.rows) {
    for (const int term : parseTermSet(row[Role::AllowedTerms], terms).value_or(TermSet{}).terms)
      highest = std::max(highest, term);
  }
  if (highest == 0 || highest > terms.termsPerYear) return false;
  report.notice("offered-yearly",
                "The numbers of the offered terms are read as terms of every year. Head the column "
                "\"Allowed Terms\" for terms of the whole plan.",
                list.headingLine);
  return true;
}

bool spansAreMeant(const CourseList& list, const ListTerms& terms, Report& report) {
  Question question{"several-terms", "several-terms"};
  for (std::size_t r = 0; r < list.rows.size(); ++r) {
    const std::string& cell = list.rows[r].section.term.text;
    if (terms.spans[r] == 1 || terms.texts[r].fullYear) continue;
    if (question.lines.empty())
      question.text = "A term such as " + inQuotes(cell) +
                      " is read as a course that runs through all of those terms. Does it, or is "
                      "it taken in one of them?";
    question.lines.push_back(list.rows[r].line);
  }
  question.answers = {{"all", "It runs through all"}, {"one", "It is taken in one"}};
  return question.lines.empty() || report.ask(std::move(question)) != "one";
}

/// The year of each row that has one but no term, unless the user frees them. Otherwise 0.
std::vector<int> yearsToKeep(const CourseList& list, const ListTerms& terms, Report& report) {
  std::vector<int> years(list.rows.size());
  const bool hasTerms = list.hasPlan();
  Question question{"years",
                    "years",
                    "Courses with a year but no term stay in their year. Must they?",
                    {{"keep", "Keep their years"}, {"free", "Any year"}}};
  for (std::size_t r = 0; r < years.size() && !list.exported(); ++r) {
    const CourseRow& row = list.rows[r];
    // A list of electives at the end of a document is below the last year's title by chance.
    const bool byChance =
        (!row.section.pool.empty() || hasTerms) && row[Role::Year].empty() &&
        row.section.term.empty() &&
        row.section.poolAmount.count.value_or(0) + row.section.poolAmount.credits.value_or(0) == 0;
    const int year = terms.texts[r].year;
    if (terms.current[r] || byChance || year < 1 || year > kMaxYearOfStudy) continue;
    years[r] = year;
    question.lines.push_back(row.line);
  }
  const bool keeps = !question.lines.empty() && report.ask(std::move(question)) != "free";
  return keeps ? years : std::vector<int>(years.size());
}

int lastYearOf(const std::vector<int>& years, const ListTerms& terms) {
  const bool hasTerms = std::any_of(terms.current.begin(), terms.current.end(),
                                    [](std::optional<int> term) { return term.has_value(); });
  const std::size_t yearless = std::count(years.begin(), years.end(), 0);
  return hasTerms || yearless * 2 >= years.size() ? 0
                                                  : *std::max_element(years.begin(), years.end());
}

/// A course that fills a year starts in the same season wherever it goes, or it would run across
/// the summer. Terms such as "2-3" show a course that does so already.
void startWithYear(Course& course, bool isCalledYearLong, const ListTerms& terms) {
  const int first = course.currentTerm.value_or(1);
  const int season = 1 + (first + terms.firstSeason - 2) % terms.termsPerYear;
  const bool fillsYear = isCalledYearLong || (course.span == terms.termsPerYear - terms.summers &&
                                              season == terms.firstSeason);
  if (course.span > 1 && fillsYear && course.allowedTerms.empty() &&
      (course.allowedSeasons.empty() || contains(course.allowedSeasons, season))) {
    course.allowedSeasons = {season};
  }
}

/// What today's plan puts in a term. With none, a summer has room for the summer's own courses.
Milli heldIn(const Curriculum& curriculum, const Program& program, int term) {
  Milli held = 0;
  for (const int c : program.courses) {
    const Course& course = curriculum.courses[c];
    const bool runs = course.currentTerm
                          ? *course.currentTerm <= term && term < *course.currentTerm + course.span
                          : course.allowedSeasons == std::vector{curriculum.seasonOf(term)};
    if (runs && !course.completed) held += (course.credits + course.span - 1) / course.span;
  }
  return held;
}

}  // namespace

int readTermRules(const CourseList& list, const ListTerms& terms,
                  std::vector<UnresolvedCourse>& courses, Report& report) {
  const auto offersSeason = [](const CourseRow& row) {
    return !parseTermText(row[Role::AllowedTerms]).seasons.empty();
  };
  const bool termMeansOffered =
      terms.areOffers && std::none_of(list.rows.begin(), list.rows.end(), offersSeason);
  if (termMeansOffered && report.answerTo("restarts").empty()) {
    report.notice(
        "seasons-offered",
        "The terms are seasons with no year, so they are read as when each course is offered.",
        list.headingLine);
  }
  const bool yearly = smallNumbersAreSeasons(list, terms, report);
  const bool spans = spansAreMeant(list, terms, report);
  const std::vector<int> years = yearsToKeep(list, terms, report);
  for (std::size_t r = 0; r < list.rows.size(); ++r) {
    const CourseRow& row = list.rows[r];
    UnresolvedCourse& course = courses[r];
    course.course.currentTerm = terms.current[r];
    const int length =
        terms.texts[r].fullYear ? 1 : parseTermText(row[roleOfField("span")]).lengthInYears();
    if (terms.spans[r] > 1 && spans) course.course.span = terms.spans[r];
    if (length > 0)
      course.course.span = std::min(length * terms.termsPerYear - terms.summers, kMaxSpan);
    const auto readOfferIn = [&](Role role, bool asSeasons) {
      const AtCell place(row, role, course, report);
      readOffer(row[role], asSeasons, course, terms, report);
    };
    readOfferIn(Role::AllowedTerms, yearly);
    if (termMeansOffered) readOffer(row.section.term.text, true, course, terms, report);
    readOfferIn(roleOfField("allowedSeasons"), true);
    if (length > 0 || terms.spans[r] > 1) startWithYear(course.course, length > 0, terms);
    if (const int year = years[r]; year > 0 && course.course.allowedTerms.empty()) {
      for (int season = 1; season <= terms.termsPerYear; ++season)
        course.course.allowedTerms.push_back((year - 1) * terms.termsPerYear + season);
    }
    TermSet set =
        readTermSet(row[Role::UndesiredTerms], "the undesired terms", course, terms, report);
    course.course.undesiredTerms = std::move(set.terms);
    course.undesiredSeasons = std::move(set.seasons);
    readPin(row[Role::PinnedTerm], course, terms, report);
  }
  return lastYearOf(years, terms);
}

void applyLateRules(const LateRules& rules, Curriculum& curriculum, Report& report) {
  for (const int course : rules.openEnded) {
    std::vector<int>& allowed = curriculum.courses[course].allowedTerms;
    while (allowed.back() < curriculum.terms) allowed.push_back(allowed.back() + 1);
  }
  std::vector<std::string> caps;
  for (int term = 1; term <= curriculum.terms; ++term) {
    const bool summer = curriculum.seasonOf(term) > curriculum.termsPerYear - rules.summers;
    if (!summer && !contains(rules.workTerms, term)) continue;
    Milli most = 0;
    for (const Program& program : curriculum.effectivePrograms())
      most = std::max(most, heldIn(curriculum, program, term));
    curriculum.lightTerms.push_back(term);
    curriculum.termLimits.push_back({term, {0, std::min(most, kMaxTermLimit * kOne)}});
    caps.push_back(formatDecimal(most) + " in term " + std::to_string(term));
  }
  if (caps.empty()) return;
  report.notice("light-terms",
                "Summers and work terms take no more credits than they hold today: " +
                    listed(caps) + ". Raise a term's limit to use it more.");
}

}  // namespace firefly
