#include "formats/table/heading_checks.hpp"

#include <algorithm>

#include "formats/cells/cell_values.hpp"
#include "formats/cells/term_text.hpp"
#include "formats/table/roles.hpp"
#include "language/fold.hpp"
#include "language/words.hpp"

namespace firefly {
namespace {

using language::Meaning;

using enum HeadingGuess::Strength;

constexpr double kHighestLevel = 20;  // A "level" of 100 or 200 is no term.
constexpr double kLongestSpan = 4;

bool anyValueIs(const ColumnProfile& cells, Meaning meaning) {
  return std::any_of(cells.values.begin(), cells.values.end(),
                     [&](const std::string& value) { return language::is(value, meaning); });
}

bool fieldAgrees(const Field& field, const ColumnProfile& cells) {
  if (field.type == Field::Type::Flag) return cells.answers == cells.filled;
  if (field.key == std::string_view("span")) {
    return cells.numbers + cells.termNames + cells.years == cells.filled &&
           cells.most <= kLongestSpan;
  }
  const bool counts = field.type == Field::Type::Decimal || field.type == Field::Type::Rate;
  const bool lists = cells.pieces.size() > 2 * static_cast<std::size_t>(cells.filled);
  return !counts || (cells.withDigits * 2 > cells.filled && !lists);
}

bool cellsAgree(const HeadingGuess& guess, const ColumnProfile& cells) {
  const bool weak = guess.strength == Weak;
  const bool flags = cells.answers == cells.filled && cells.numbers < cells.filled;
  if (guess.role == Role::Completed && weak) {
    return anyValueIs(cells, Meaning::Done) || anyValueIs(cells, Meaning::Failed);
  }
  if (cells.filled == 0) return true;
  if (const Field* field = fieldOf(guess.role)) return fieldAgrees(*field, cells);
  switch (guess.role) {
    case Role::Credits:
      return guess.strength == Sure ? cells.withDigits > 0 || cells.rows < 3
                                    : cells.withDigits * 2 > cells.filled;
    case Role::Difficulty:
      return cells.numbers > 0 || anyValueIs(cells, Meaning::Hardness);
    case Role::Term:
      return !weak || cells.most <= kHighestLevel;
    case Role::AllowedTerms:
      return !flags || cells.termNames > 0;
    case Role::Track:
      return !flags && !cells.numeric() &&
             cells.filled < cells.rows + static_cast<int>(anyValueIs(cells, Meaning::Common) ||
                                                          anyValueIs(cells, Meaning::All));
    case Role::ElectiveGroup:
      // A "slot" of its own for each row makes no groups.
      if (cells.rows > 4 && cells.values.size() == cells.rows) return false;
      [[fallthrough]];
    case Role::Program:
      return !flags || cells.letters <= cells.filled;
    default:
      return !namesCourses(guess.role) ||
             (weak ? cells.withDigits > 0 : !flags || cells.letters <= cells.filled);
  }
}

HeadingGuess checkAgainstCells(const std::string& heading, const ColumnProfile& cells) {
  const HeadingGuess guess = guessFromHeading(heading);
  const std::string words = separateWords(heading);
  if (guess.role == Role::Name && cells.numeric() && cells.most <= kHighestLevel) {
    // Over small numbers, "Curso" is the year of study and "Course unit" is the credits.
    if (language::is(words, Meaning::YearOrCourse) && cells.values.size() < cells.rows)
      return {Role::Year, Likely};
    if (language::has(words, Meaning::CreditsOrCourse)) return {Role::Credits, Likely};
  }
  if (guess.role == Role::Term && guess.strength == Weak && cells.least > kHighestLevel)
    return {Role::Number, Weak};
  if (guess.role == roleOfField("span") && cells.laterTerms > 0) return {Role::Term, Likely};
  const TermText term = parseTermText(heading);
  const bool marks = cells.numbers + cells.answers >= cells.filled;
  if (marks && !termTitle(heading).empty() && !term.onlyYear()) return {Role::TermMark, Likely};
  return cellsAgree(guess, cells) ? guess : HeadingGuess{};
}

/// A threshold is more than any one course is worth, and the first courses have none.
void settleThresholds(std::vector<HeadingGuess>& guesses,
                      const std::vector<ColumnProfile>& profiles) {
  const Role threshold = roleOfField("creditsBefore");
  double largest = -1;
  int requisites = 0;
  for (std::size_t c = 0; c < guesses.size(); ++c) {
    if (guesses[c].role == Role::Credits && (largest < 0 || guesses[c].strength == Sure))
      largest = profiles[c].most;
    requisites += static_cast<int>(guesses[c].role == Role::Prerequisites &&
                                   !profiles[c].numeric() && profiles[c].filled > 0);
  }
  for (std::size_t c = 0; c < guesses.size(); ++c) {
    const ColumnProfile& cells = profiles[c];
    const Role role = guesses[c].role;
    const bool sparse = cells.filled - cells.zeros < cells.rows;
    const bool fits =
        largest >= 0 && cells.numeric() && sparse && cells.most > std::max(largest, 1.0);
    const auto namedHere = [&](const ColumnProfile& ids) {
      return &ids != &cells && ids.distinct() && ids.hitsFrom(cells) > 0;
    };
    const bool counts =
        role == Role::Completed || (role == Role::Prerequisites && requisites > 0 &&
                                    std::none_of(profiles.begin(), profiles.end(), namedHere));
    if (fits && counts) guesses[c] = {threshold, Weak};
    if (role == threshold && guesses[c].strength != Sure && !fits) {
      guesses[c] =
          largest < 0 ? HeadingGuess{Role::Credits, Likely} : HeadingGuess{Role::Ignore, Sure};
    }
  }
}

/// With nothing else for credits, "Theory" and "Lab" are their parts, and "Total" is their sum.
void takePartsAsCredits(const Table& table, const std::vector<ColumnProfile>& profiles,
                        std::vector<HeadingGuess>& guesses) {
  std::vector<int> columns;
  for (int c = 0; c < table.width(); ++c) {
    if (guesses[c].role == Role::Credits) return;
    const std::string words = foldWords(table.headings[c]);
    if (profiles[c].numeric() &&
        (language::is(words, Meaning::Part) || language::is(words, Meaning::Total)))
      columns.push_back(c);
  }
  for (const int c : columns) {
    if (columns.size() > 1) guesses[c] = {Role::Credits, Weak};
  }
}

}  // namespace

std::vector<HeadingGuess> checkHeadings(const Table& table,
                                        const std::vector<ColumnProfile>& profiles) {
  std::vector<HeadingGuess> guesses;
  guesses.reserve(table.width());
  for (int c = 0; c < table.width(); ++c)
    guesses.push_back(checkAgainstCells(table.headings[c], profiles[c]));
  // "Lp." counts the rows in one language, and heads the credits in another.
  if (!guesses.empty() && guesses[0].role == Role::Credits && profiles[0].steps > 2 &&
      profiles[0].steps * 2 > profiles[0].numbers)
    guesses[0] = {Role::Number, Weak};
  takePartsAsCredits(table, profiles, guesses);
  settleThresholds(guesses, profiles);
  const auto count = [&](Role role) {
    return std::count_if(guesses.begin(), guesses.end(),
                         [&](const HeadingGuess& guess) { return guess.role == role; });
  };
  const bool oneMark = count(Role::TermMark) == 1;
  const bool credits = count(Role::Credits) > 0;
  for (int c = 0; c < table.width(); ++c) {
    if (guesses[c].role == Role::TermMark && oneMark) guesses[c] = {};
    // A "Requirement" on every row that names no course is a category.
    const auto namedHere = [&](const ColumnProfile& ids) {
      return &ids != &profiles[c] && ids.hitsFrom(profiles[c]) > 0;
    };
    if (credits && guesses[c].role == Role::Prerequisites && guesses[c].strength == Weak &&
        profiles[c].filled == profiles[c].rows &&
        std::none_of(profiles.begin(), profiles.end(), namedHere))
      guesses[c] = {Role::Ignore, Sure};
    const bool load = guesses[c].role == roleOfField("workload") && profiles[c].numeric();
    if (load && !credits) guesses[c] = {Role::Credits, Weak};
  }
  return guesses;
}

}  // namespace firefly
