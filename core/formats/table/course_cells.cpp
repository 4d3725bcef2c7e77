#include "formats/table/course_cells.hpp"

#include "formats/table/cell_values.hpp"
#include "formats/table/headings.hpp"
#include "formats/text/fold.hpp"
#include "language/strings.hpp"

namespace firefly {
namespace {

/// "1.68E+11": a spreadsheet took a long id for a number and lost its digits.
bool isRoundedNumber(const std::string& id) {
  return lowerCase(id).find("e+") != std::string::npos && parseNumber(id);
}

void readId(const Table& table, const Row& row, Course& course, Report& report) {
  course.id = idIn(table, row);
  if (course.id.empty() || (course.id == "-" && !table.has(Role::Settings))) {
    const std::string name = course.name.empty() ? "Course" : course.name;
    course.id = name + " (row " + std::to_string(row.line) + ")";
    report.repair("missing-id", "The course " + inQuotes(firstFilled(row)) + " has no id.",
                  row.line, {std::to_string(row.line), "Call it " + inQuotes(course.id)});
  } else if (isRoundedNumber(course.id) && !table.has(Role::Settings)) {
    report.repair("bad-id",
                  "The id " + inQuotes(course.id) +
                      " is not a whole number: a spreadsheet has rounded "
                      "it, so no requisite can name it. Type its digits again, as text.",
                  row.line, {abridged(course.id), "Keep the id as it is"});
  }
}

/// A prefix and a number make the code. Cells that the code could not give back stay as extras.
void readCode(const Table& table, const Row& row, Course& course) {
  course.code = row[table.column(Role::Code)];
  // Beside a key, an export's prefix and number only repeat its code for other programs.
  const bool repeated = table.has(Role::Key);
  if (!table.has(Role::Id) || (!repeated && !course.code.empty())) return;
  const std::string& prefix = row[table.column(Role::Prefix)];
  const std::string& number = row[table.column(Role::Number)];
  const bool whole = !prefix.empty() && !number.empty();
  if (whole && !repeated) course.code = prefix + " " + number;
  if (whole && number.find(' ') == std::string::npos) return;
  if (!prefix.empty()) course.extra.emplace_back("Prefix", prefix);
  if (!number.empty()) course.extra.emplace_back("Number", number);
}

Milli readDifficulty(const std::string& cell, const std::string& course, int line, Report& report) {
  const std::string what = "the difficulty of " + abridged(course);
  if (parseNumber(cell))
    return readDecimal({cell, what, line}, kDifficultyRange, report).value_or(kOne);
  if (meansNothing(cell)) return kOne;
  const std::string word = foldWords(cell);
  const int level = isListed(word, "hard,high,difficult,dificil*,difficile,alt*,schwer,hoch") ? 3
                    : isListed(word, "medi*,moderat*,moyen*,mittel")                          ? 2
                                                                                              : 1;
  report.repair("unclear-difficulty",
                "Expected a number for " + what + ", but found " + inQuotes(cell) + ".", line,
                {abridged(cell), "Count " + inQuotes(cell) + " as " + std::to_string(level)});
  return level * kOne;
}

bool readCompleted(const std::string& cell, const std::string& course, int line, Report& report) {
  const std::optional<bool> completed = parseYesNo(cell);
  if (!completed) {
    report.repair("unclear-completed",
                  "Cannot tell from " + inQuotes(cell) + " whether " + abridged(course) +
                      " is completed. Write \"yes\" or \"no\".",
                  line, {abridged(cell), "Plan the courses marked " + inQuotes(cell)});
  }
  return completed.value_or(false);
}

/// Cells past the last heading mean that a separator inside a cell has shifted the row.
void checkLength(const Table& table, const Row& row, Report& report) {
  for (int c = table.headedColumns; table.headingLine > 0 && c < table.width(); ++c) {
    if (row[c].empty() || table.roles[c] != Role::Ignore) continue;
    report.repair("extra-cells",
                  "The row has more cells than there are headings, from " + inQuotes(row[c]) +
                      " on. Put quotes around a cell that holds the separator.",
                  row.line, {{}, "Ignore the cells that have no heading"});
    return;
  }
}

}  // namespace

UnresolvedCourse readCourseCells(const Table& table, const Row& row, Report& report) {
  const auto cell = [&](Role role) -> const std::string& { return row[table.column(role)]; };
  UnresolvedCourse draft{{}, row.line, cell(Role::Key)};
  Course& course = draft.course;
  checkLength(table, row, report);
  course.name = cell(Role::Name);
  readId(table, row, course, report);
  if (table.has(Role::Key) && course.name == course.id) course.name.clear();
  readCode(table, row, course);
  const std::string label = describe(course);
  course.credits =
      table.has(Role::Credits) ? readCredits(cell(Role::Credits), label, row.line, report) : kOne;
  course.difficulty = readDifficulty(cell(Role::Difficulty), label, row.line, report);
  course.completed = readCompleted(cell(Role::Completed), label, row.line, report);
  for (int c = 0; c < table.width(); ++c) {
    if (table.roles[c] == Role::Ignore && !row[c].empty()) {
      course.extra.emplace_back(unescapeExtraHeading(abridged(table.label(c))), row[c]);
    }
  }
  return draft;
}

}  // namespace firefly
