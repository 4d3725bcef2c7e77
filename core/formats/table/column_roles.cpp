#include "formats/table/column_roles.hpp"

#include <algorithm>

#include "formats/table/content_roles.hpp"
#include "formats/table/headings.hpp"
#include "formats/table/layout.hpp"
#include "formats/table/own_headings.hpp"
#include "formats/text/fold.hpp"
#include "language/strings.hpp"

namespace firefly {
namespace {

using Strength = HeadingGuess::Strength;

constexpr std::string_view kYesWords = "yes,true,si,sim,oui,ja";
constexpr double kHighestLevel = 20;  // A "level" of 100 or 200 is no term.

bool anyValueIn(const ColumnProfile& cells, std::string_view list) {
  return std::any_of(cells.values.begin(), cells.values.end(),
                     [&](const std::string& value) { return isListed(value, list); });
}

bool cellsAgree(const HeadingGuess& guess, const ColumnProfile& cells) {
  const bool weak = guess.strength == Strength::Weak;
  if (guess.role == Role::Completed && weak) return anyValueIn(cells, kDoneWords);
  if (cells.filled == 0) return true;
  switch (guess.role) {
    case Role::Credits:
      return guess.strength == Strength::Sure ? cells.withDigits > 0 || cells.rows < 3
                                              : cells.withDigits * 2 > cells.filled;
    case Role::Term:
      return !weak || cells.most <= kHighestLevel;
    case Role::AllowedTerms:
      return !anyValueIn(cells, kYesWords) || cells.termNames > 0;
    case Role::Program:
      return !anyValueIn(cells, kYesWords);
    default:
      return !namesCourses(guess.role) || !weak || cells.withDigits > 0;
  }
}

/// The heading's guess, unless the cells speak against it.
HeadingGuess checkAgainstCells(const HeadingGuess& guess, const std::string& heading,
                               const ColumnProfile& cells) {
  if (guess.role == Role::Name && cells.numeric() && cells.most <= kHighestLevel) {
    // Over small numbers, "Curso" is the year of study and "Course unit" is the credits.
    const std::string words = separateWords(heading);
    if (words == "curso" && cells.values.size() < cells.rows) return {Role::Year, Strength::Likely};
    if (hasListedWord(words, "unit")) return {Role::Credits, Strength::Likely};
  }
  return cellsAgree(guess, cells) ? guess : HeadingGuess{};
}

/// Of several columns with one role, the best headed keeps it. Requisites may fill several.
void keepBest(Table& table, const std::vector<HeadingGuess>& guesses,
              const std::vector<ColumnProfile>& profiles) {
  const auto rank = [&](int c) {
    const int strength = guesses[c].strength * 2;
    if (namesCourses(guesses[c].role)) return strength;
    if (profiles[c].filled == 0) return 0;
    if (guesses[c].role == Role::Name) return strength + static_cast<int>(profiles[c].distinct());
    return strength + static_cast<int>(hasListedWord(separateWords(table.headings[c]), "total*"));
  };
  std::map<Role, int> best;
  for (int c = 0; c < table.width(); ++c) {
    const auto [entry, isFirst] = best.emplace(guesses[c].role, c);
    if (!isFirst && rank(c) > rank(entry->second)) entry->second = c;
  }
  for (int c = 0; c < table.width(); ++c) {
    const Role role = guesses[c].role;
    const bool several = namesCourses(role) || role == Role::Remark;
    if (best[role] == c || (several && rank(c) == rank(best[role]))) table.roles[c] = role;
  }
  if (table.has(Role::Prerequisites)) {
    std::replace(table.roles.begin(), table.roles.end(), Role::RequiredBy, Role::Ignore);
  }
  if (!table.has(Role::Term) && table.has(Role::Year)) {
    table.roles[table.column(Role::Year)] = Role::Ignore;
  }
}

/// An export names its columns exactly, and the others are its source's extra columns.
void assignOwnRoles(Table& table) {
  for (int c = 0; c < table.width(); ++c) table.roles[c] = roleOfOwnHeading(table.headings[c]);
  if (!table.isDegreePlan()) {
    const auto isExtra = [](Role role) { return role == Role::Prefix || role == Role::Number; };
    std::replace_if(table.roles.begin(), table.roles.end(), isExtra, Role::Ignore);
  }
  const int first = table.column(Role::Id);
  if (std::count(table.roles.begin(), table.roles.end(), Role::Id) > 1) {
    table.roles[first] = Role::Key;
  }
}

void applyChoices(Table& table, const ColumnChoices& choices) {
  for (const auto& [column, role] : choices) {
    if (column < 0 || column >= table.width() || shownRole(table.roles[column]) == role) continue;
    if (!namesCourses(role))
      std::replace(table.roles.begin(), table.roles.end(), role, Role::Ignore);
    table.roles[column] = role;
  }
}

void reportDoubts(const Table& table, const std::vector<HeadingGuess>& guesses, Report& report) {
  const int credits = table.column(Role::Credits);
  if (credits < 0 || guesses[credits].role != Role::Credits) return;
  const auto repeated = [&](int column) {
    return column >= 0 && !table.headings[column].empty() &&
           std::count(table.headings.begin(), table.headings.end(), table.headings[column]) > 1;
  };
  if (repeated(credits) && repeated(table.column(Role::Id))) {
    report.error("side-by-side",
                 "The headings repeat: there are several tables side by side. Put them one below "
                 "the other, with one course in each row.",
                 table.headingLine);
  }
  bool rival = false;
  for (int c = 0; c < table.width(); ++c) {
    rival = rival || (c != credits && guesses[c].role == Role::Credits &&
                      guesses[c].strength == guesses[credits].strength);
  }
  if (rival || guesses[credits].strength != Strength::Sure) {
    report.notice("credits-column",
                  "The column " + inQuotes(table.label(credits)) + " serves as the credits.",
                  table.headingLine);
  }
}

}  // namespace

void assignRoles(Table& table, const ColumnChoices& choices, Report& report) {
  table.roles.assign(table.width(), Role::Ignore);
  std::vector<HeadingGuess> guesses;
  for (const std::string& heading : table.headings) guesses.push_back(guessFromHeading(heading));
  const auto isSettings = [](const HeadingGuess& guess) { return guess.role == Role::Settings; };
  if (std::any_of(guesses.begin(), guesses.end(), isSettings)) {
    assignOwnRoles(table);
    applyChoices(table, choices);
    return;
  }
  const std::vector<ColumnProfile> profiles = profileColumns(table);
  std::vector<bool> open;
  for (int c = 0; c < table.width(); ++c) {
    guesses[c] = checkAgainstCells(guesses[c], table.headings[c], profiles[c]);
    const bool barred = guesses[c].role == Role::Ignore && guesses[c].strength == Strength::Sure;
    open.push_back(!barred && choices.count(c) == 0);
  }
  keepBest(table, guesses, profiles);
  applyChoices(table, choices);
  if (!table.isDegreePlan()) {
    for (int c = 0; c < table.width(); ++c) {
      open[c] = open[c] && guesses[c].role != Role::RequiredBy;
    }
    assignByContent(table, profiles, open, headingScore(table.headings) > 1, report);
  }
  reportDoubts(table, guesses, report);
}

}  // namespace firefly
