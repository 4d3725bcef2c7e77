#include "formats/table/column_doubts.hpp"

#include <algorithm>

#include "formats/table/roles.hpp"
#include "language/fold.hpp"
#include "language/strings.hpp"
#include "language/words.hpp"

namespace firefly {
namespace {

using language::Meaning;
using Guesses = std::vector<HeadingGuess>;
using Profiles = std::vector<ColumnProfile>;

void reportCredits(const Table& table, const Guesses& guesses, Report& report) {
  Cells labels;
  bool doubtful = false;
  const int credits = table.column(Role::Credits);
  for (int c = 0; c < table.width() && credits >= 0; ++c) {
    if (guesses[c].role != Role::Credits) continue;
    if (table.roles[c] == Role::Credits) labels.push_back(inQuotes(table.label(c)));
    doubtful = doubtful || (c == credits ? guesses[c].strength != HeadingGuess::Sure
                                         : guesses[c].strength == guesses[credits].strength);
  }
  if (!doubtful || labels.empty()) return;
  report.notice("credits-column",
                (labels.size() > 1 ? "The sum of " : "The column ") + listed(labels) +
                    " serves as the credits.",
                table.headingLine);
}

/// Why a column that has no role looks as if it should, or null.
const char* ruleIn(const Table& table, int column, const Profiles& profiles) {
  const ColumnProfile& cells = profiles[column];
  const HeadingGuess guess = guessFromHeading(table.headings[column]);
  const bool repeats =
      guess.role == Role::RequiredBy || guess.strength == HeadingGuess::Weak ||
      (table.has(guess.role) && guess.role != Role::Ignore && !namesCourses(guess.role));
  if (cells.filled == cells.zeros || repeats) return nullptr;
  const bool ruling = namesCourses(guess.role) || guess.role == Role::Year ||
                      guess.role == Role::AllowedTerms ||
                      (guess.role == roleOfField("span") && cells.termNames + cells.years > 0) ||
                      (fieldOf(guess.role) != nullptr && cells.filled < cells.rows);
  if (ruling || headed(table, column, Meaning::Restriction)) return "its heading suggests a rule";
  // A plan may ask for a "minimum grade", which is much the same for each course.
  if (cells.values.size() > 2 && !table.has(Role::Completed) &&
      language::is(foldWords(table.headings[column]), Meaning::Grade) &&
      !headed(table, column, Meaning::AtLeast))
    return "grades may say which courses are completed";
  const int id = table.column(Role::Id);
  const bool naming = id >= 0 && !cells.numeric() && cells.filled < cells.rows &&
                      profiles[id].hitsFrom(cells) * 2 >= std::max<int>(cells.filled, 2);
  return naming && !headed(table, column, Meaning::Recommended) ? "it names other courses"
                                                                : nullptr;
}

}  // namespace

void reportDoubts(const Table& table, const Guesses& guesses, const Profiles& profiles,
                  const ColumnChoices& choices, Report& report) {
  reportCredits(table, guesses, report);
  for (int c = 0; c < table.width(); ++c) {
    if (choices.count(c) != 0) continue;
    const std::string column = "The column " + inQuotes(table.label(c));
    const Field* field = fieldOf(table.roles[c]);
    if (field != nullptr && roleOfOwnHeading(table.headings[c]) == Role::Ignore) {
      report.notice("field-column", column + " is read as " + inQuotes(field->heading) + ".",
                    table.headingLine);
    }
    if (table.roles[c] != Role::Ignore) continue;
    if (const char* reason = table.isDegreePlan() ? nullptr : ruleIn(table, c, profiles)) {
      report.warn(
          "unused-column",
          column + " is not used, though " + reason + ". Give it a role if it should count.",
          table.headingLine);
    } else if (const HeadingGuess guess = guessFromHeading(table.headings[c]);
               !table.has(Role::Credits) && guess.role == Role::Credits &&
               guess.strength == HeadingGuess::Sure && profiles[c].filled > 0) {
      report.distrust("no-credits", column + " is headed like the credits, but holds no numbers.");
    } else if (!table.has(Role::Credits) && !table.has(Role::TermMark) && profiles[c].numeric() &&
               profiles[c].most > 1 && guesses[c].role == Role::Ignore &&
               !profiles[c].looksLikeRowNumbers()) {
      report.distrust("no-credits", column + " holds numbers, which may be the credits.");
    }
  }
}

}  // namespace firefly
