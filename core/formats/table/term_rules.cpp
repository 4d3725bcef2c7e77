#include "formats/table/term_rules.hpp"

#include <algorithm>

#include "formats/table/cell_values.hpp"
#include "formats/table/current_terms.hpp"
#include "formats/text/fold.hpp"
#include "language/strings.hpp"

namespace firefly {
namespace {

struct TermSet {
  std::vector<int> terms;
  std::vector<int> seasons;
};

bool meansAnyTerm(const std::string& cell) {
  return meansNothing(cell) || meansAll(cell) ||
         isListed(
             foldWords(cell),
             "any*,both*,all *,always,either,every,every sem*,every term,each sem*,each term,yes,"
             "ambos*,ambas,cualquier*,qualquer*,siempre,sempre,cada sem*,semestral,chaque sem*,"
             "les deux,jedes semester,beide*,immer");
}

/// Nothing if the cell is not all about terms that exist.
std::optional<TermSet> parseTermSet(const std::string& cell, const SheetTerms& sheet) {
  TermSet set;
  for (const std::string_view piece : split(cell, ";,\n")) {
    const TermText text = parseTermText(piece);
    const auto exists = [](int term) { return term >= 1 && term <= kMaxTerms; };
    if (text.otherWords || text.empty() || text.year != 0 || piece.starts_with('-') ||
        !std::all_of(text.numbers.begin(), text.numbers.end(), exists)) {
      return std::nullopt;
    }
    const bool range = text.numbers.size() == 2 && (piece.find('-') != std::string_view::npos ||
                                                    piece.find("–") != std::string_view::npos);
    set.terms.insert(set.terms.end(), text.numbers.begin(), text.numbers.end());
    for (int term = range ? text.numbers[0] + 1 : 0; range && term < text.numbers[1]; ++term) {
      set.terms.push_back(term);
    }
    for (const Season season : text.seasons) {
      const int position = sheet.calendar.position(season, sheet.termsPerYear);
      if (position > 0) set.seasons.push_back(position);
    }
    if (set.terms.size() + set.seasons.size() > kMaxTerms) return std::nullopt;
  }
  if (set.terms.empty() && set.seasons.empty()) return std::nullopt;
  return set;
}

void reportUnclear(const std::string& what, const std::string& cell, const UnresolvedCourse& draft,
                   Report& report) {
  report.repair("unclear-term",
                "Cannot tell " + what + " of " + abridged(draft.course.label()) + " from " +
                    inQuotes(cell) +
                    ". Write term numbers, or a season of the plan such as \"Fall\".",
                draft.line, {abridged(cell), "Ignore " + inQuotes(cell)});
}

TermSet readTermSet(const std::string& cell, const char* what, const UnresolvedCourse& draft,
                    const SheetTerms& sheet, Report& report) {
  if (meansAnyTerm(cell)) return {};
  const std::optional<TermSet> set = parseTermSet(cell, sheet);
  if (!set) reportUnclear(what, cell, draft, report);
  return set.value_or(TermSet{});
}

/// A term, or "yes" for the course's current term.
void readPin(const std::string& cell, UnresolvedCourse& draft, const SheetTerms& sheet,
             Report& report) {
  const std::optional<bool> yes = cell == "1" || cell == "1.0" ? std::nullopt : parseYesNo(cell);
  if (yes == false) return;
  const std::optional<TermSet> set = parseTermSet(cell, sheet);
  if (yes) {
    draft.course.pinnedTerm = draft.course.currentTerm;
  } else if (set && set->terms.size() == 1) {
    draft.course.pinnedTerm = set->terms.front();
  }
  if (!draft.course.pinnedTerm) reportUnclear("the pinned term", cell, draft, report);
}

/// "Offered: 1" or "2" throughout means the first or the second semester of every year.
void readSmallNumbersAsSeasons(const Table& table, Unresolved& draft, Report& report) {
  const int column = table.column(Role::AllowedTerms);
  if (column < 0 || table.has(Role::Settings) ||
      hasListedWord(foldWords(table.headings[column]), "allowed*,permitido*")) {
    return;
  }
  int highest = 0;
  for (const UnresolvedCourse& course : draft.courses) {
    for (const int term : course.course.allowedTerms) highest = std::max(highest, term);
  }
  if (highest == 0 || highest > draft.frame.termsPerYear) return;
  for (UnresolvedCourse& course : draft.courses) {
    for (const int term : course.course.allowedTerms) course.allowedSeasons.push_back(term);
  }
  report.notice("offered-yearly",
                "The numbers under " + inQuotes(table.label(column)) +
                    " are read as terms of every year. Head the column \"Allowed Terms\" for terms "
                    "of the whole plan.",
                table.headingLine);
}

}  // namespace

void readTermColumns(const Table& table, const std::vector<CourseRow>& rows, Unresolved& draft,
                     Report& report) {
  SheetTerms sheet = readSheetTerms(table, rows, report);
  if (table.has(Role::Settings)) sheet.termsPerYear = draft.frame.termsPerYear;
  draft.frame.termsPerYear = sheet.termsPerYear;
  const bool termMeansOffered = sheet.onlySeasons && !table.has(Role::AllowedTerms);
  if (termMeansOffered) {
    report.notice(
        "seasons-offered",
        "The terms are seasons with no year, so they are read as when each course is offered.",
        table.headingLine);
  }
  for (std::size_t r = 0; r < rows.size(); ++r) {
    const Row& row = rows[r].row;
    UnresolvedCourse& course = draft.courses[r];
    course.course.currentTerm = sheet.current[r];
    const std::string& offered =
        termMeansOffered ? rows[r].term : row[table.column(Role::AllowedTerms)];
    TermSet set = readTermSet(offered, "the offered terms", course, sheet, report);
    course.course.allowedTerms = std::move(set.terms);
    course.allowedSeasons = std::move(set.seasons);
    set = readTermSet(row[table.column(Role::UndesiredTerms)], "the undesired terms", course, sheet,
                      report);
    course.course.undesiredTerms = std::move(set.terms);
    course.undesiredSeasons = std::move(set.seasons);
    readPin(row[table.column(Role::PinnedTerm)], course, sheet, report);
  }
  readSmallNumbersAsSeasons(table, draft, report);
}

}  // namespace firefly
