#include "formats/courses/course_cells.hpp"

#include <algorithm>
#include <cmath>
#include <set>

#include "formats/cells/course_code.hpp"
#include "formats/cells/term_text.hpp"
#include "formats/courses/in_file.hpp"
#include "formats/fields.hpp"
#include "language/course_names.hpp"
#include "language/fold.hpp"
#include "language/strings.hpp"
#include "language/words.hpp"

namespace firefly {
namespace {

using language::Meaning;

/// "1.68E+11": a spreadsheet took a long id for a number and lost its digits.
bool isRoundedNumber(const std::string& id) {
  return lowerCase(id).find("e+") != std::string::npos && parseNumber(id);
}

void readId(const CourseList& list, const CourseRow& row, Course& course, Report& report) {
  const bool commented =
      list.exported() && list.degreePlan && !list.has(Role::Key) && row.id.starts_with('#');
  course.id = row.id.substr(commented ? 1 : 0);
  const bool missing = course.id.empty() || (foldCode(course.id).empty() && !list.exported());
  if (missing && !course.name.empty() && !row.section.term.empty() && !list.exported() &&
      !list.degreePlan) {
    // With a term it is no note.
    course.id = course.name;
    if (!language::isPlaceholder(course.name) && report.isNew("named-only"))
      report.notice("missing-id",
                    "A course with no id, such as " + inQuotes(course.name) + ", goes by its name.",
                    row.line);
  } else if (missing) {
    course.id =
        (course.name.empty() ? "Course" : course.name) + " (row " + std::to_string(row.line) + ")";
    report.repair(
        "missing-id",
        "The course " + inQuotes(row.cells.empty() ? "" : row.cells.front().text) + " has no id.",
        row.line, {std::to_string(row.line), "Call it " + inQuotes(course.id)});
    if (list.has(Role::Term) && row.section.term.empty() && !list.degreePlan &&
        report.isNew("unplaced"))
      report.warn("missing-id",
                  inQuotes(course.name) +
                      " has neither an id nor a term. Mark its row as a total or a note if it is "
                      "no course.",
                  row.line);
  } else if (isRoundedNumber(course.id) && !list.exported()) {
    report.repair("bad-id",
                  "The id " + inQuotes(course.id) +
                      " is not a whole number: a spreadsheet has rounded "
                      "it, so no requisite can name it. Type its digits again, as text.",
                  row.line, {abridged(course.id), "Keep the id as it is"});
  }
}

/// A prefix and a number make the code. Cells that the code could not give back stay as extras.
void readCode(const CourseList& list, const CourseRow& row, Course& course) {
  course.code = row[Role::Code];
  // Beside a key, an export's prefix and number only repeat its code for other programs.
  const bool repeated = list.has(Role::Key);
  if (!list.has(Role::Id) || (!repeated && !course.code.empty())) return;
  const std::string& prefix = row[Role::Prefix];
  const std::string& number = row[Role::Number];
  const bool whole = !prefix.empty() && !number.empty();
  if (whole && !repeated) course.code = prefix + " " + number;
  if (whole && number.find(' ') == std::string::npos) return;
  if (!prefix.empty()) course.extra.emplace_back("Prefix", prefix);
  if (!number.empty()) course.extra.emplace_back("Number", number);
}

Milli readCreditCell(const std::string& cell, const std::string& course, int line, bool printed,
                     Report& report) {
  const std::string what = "the credits of " + abridged(course);
  const auto value = [&](std::string_view text) {
    return readDecimal({text, what, line}, kCreditRange, report).value_or(0);
  };
  if (cell.starts_with('(') && creditsText(cell) == "0" && report.isNew("bracketed")) {
    report.notice("bracketed-credits",
                  "Credits in brackets, such as " + inQuotes(cell) + ", count as 0.", line);
  }
  if (printed && isBracketedBySheet(cell)) {
    report.repair("unclear-credits",
                  "The credits of " + abridged(course) + " are " + cell +
                      ", which is how a spreadsheet keeps a number in brackets.",
                  line, {abridged(course), "Count it as " + cell.substr(1)});
    return value(cell.substr(1));
  }
  if (const std::optional<std::string_view> text = creditsText(cell)) return value(*text);
  if (meansNothing(cell) || language::is(foldWords(cell), Meaning::Undecided) || cell == "?") {
    report.repair("blank-credits", "The credits of " + abridged(course) + " are blank.", line,
                  {abridged(course), "Count it as 0 credits"});
    return 0;
  }
  const std::string_view leading = leadingNumber(cell);
  const std::string_view rest = trim(std::string_view(cell).substr(leading.size()));
  Milli credits = parseNumber(leading) ? value(leading) : 0;
  if (rest.starts_with('+') && parseNumber(trim(rest.substr(1)))) {
    credits = std::min(credits + value(trim(rest.substr(1))), kMaxCourseCredits);
  }
  // "5/3" gives the credits of two options.
  if (rest.starts_with('/') && parseNumber(trim(rest.substr(1))))
    credits = std::min(credits, value(trim(rest.substr(1))));
  if (printed && leastCredits(cell)) {
    if (report.isNew("range"))
      report.warn("credit-range",
                  "A range of credits counts as its least, such as " + inQuotes(cell) + " for " +
                      abridged(course) + ".",
                  line);
    return credits;
  }
  report.repair("unclear-credits",
                "Expected one number for " + what + ", but found " + inQuotes(cell) + ".", line,
                {abridged(course), "Count it as " + formatDecimal(credits)});
  return credits;
}

/// In a `printed` plan or catalogue, a range of credits is no slip.
Milli readCredits(const CourseRow& row, bool printed, UnresolvedCourse& course, Report& report) {
  const AtCell place(row, Role::Credits, course, report);
  Cells cells;
  for (const RowCell& cell : row.cells) {
    if (cell.role == Role::Credits && (cell.text == "0" || !meansNothing(cell.text)))
      cells.push_back(cell.text);
  }
  if (cells.empty()) cells.push_back(row[Role::Credits]);
  Milli sum = 0;
  for (const std::string& cell : cells)
    sum += readCreditCell(cell, describe(course.course), course.line, printed, report);
  return std::min(sum, kMaxCourseCredits);
}

Milli readDifficulty(const std::string& cell, const std::string& course, int line, Report& report) {
  const std::string what = "the difficulty of " + abridged(course);
  if (parseNumber(cell))
    return readDecimal({cell, what, line}, kDifficultyRange, report).value_or(kOne);
  if (meansNothing(cell)) return kOne;
  const int level = language::find(foldWords(cell), Meaning::Hardness).value;
  if (level > 0 && report.isNew("hardness")) {
    report.notice("difficulty-words",
                  "Difficulty in words counts as 1 for easy, 2 for medium and 3 for hard.", line);
  } else if (level == 0) {
    report.repair("unclear-difficulty",
                  "Expected a number for " + what + ", but found " + inQuotes(cell) + ".", line,
                  {abridged(cell), "Count " + inQuotes(cell) + " as 1"});
  }
  return std::max(level, 1) * kOne;
}

bool readCompleted(const std::string& cell, const std::string& course, int line, Report& report) {
  const std::optional<bool> completed = parsePassed(cell);
  if (!completed) {
    report.repair("unclear-completed",
                  "Cannot tell from " + inQuotes(cell) + " whether " + abridged(course) +
                      R"( is completed. Write "yes" or "no".)",
                  line, {abridged(cell), "Plan the courses marked " + inQuotes(cell)});
  }
  return completed.value_or(false);
}

/// People write "150 hours" or "2 semesters" where an export has the number alone. But "50%" is no
/// number of credits, and "6 months" no number of terms.
void readField(const Field& field, const std::string& cell, UnresolvedCourse& course,
               Report& report) {
  const TermText term = parseTermText(cell);
  const bool counts = field.type == Field::Type::Whole ? term.namesTerm
                                                       : field.type == Field::Type::Decimal &&
                                                             cell.find('%') == std::string::npos;
  const std::string_view number = leadingNumber(cell);
  const bool withUnit = counts && parseNumber(number) && !hasDigit(cell.substr(number.size()));
  if (field.type == Field::Type::Whole &&
      (term.lengthInYears() > 0 || (term.namesTerm && number.empty())))
    return;
  readCell(field, withUnit ? std::string(number) : cell, course, report);
}

constexpr std::size_t kGroupSize = 3;

/// The place of the mark in a number such as "1,200" that opens the cell. Otherwise 0.
std::size_t doubtfulMark(const std::string& cell) {
  const std::string_view number = leadingNumber(cell);
  const std::size_t mark = number.find_first_of(".,");
  const bool fits = mark <= kGroupSize && number.size() == mark + 1 + kGroupSize &&
                    number.front() != '0' && parseNumber(number);
  return fits ? mark : 0;
}

/// Of a list that is not empty.
Milli medianOf(std::vector<Milli> values) {
  std::sort(values.begin(), values.end());
  return values[values.size() / 2];
}

void joinThousands(CourseList& list, Role role, Report& report) {
  std::vector<RowCell*> doubtful;
  std::vector<Milli> others;
  for (CourseRow& row : list.rows) {
    for (RowCell& cell : row.cells) {
      if (cell.role != role) continue;
      const std::size_t mark = doubtfulMark(cell.text);
      // The points in an export are our own.
      if (mark > 0 && !(list.exported() && cell.text[mark] == '.')) {
        doubtful.push_back(&cell);
      } else if (const Milli other = parseCredits(cell.text).value_or(0); other > 0) {
        others.push_back(other);
      }
    }
  }
  // With nothing to compare, 7,500 credits are 7.5, and 1,200 hours are 1200.
  if (others.empty() && role == Role::Credits) return;
  const double usual = others.empty() ? kMaxWorkload : toDouble(medianOf(others));
  for (RowCell* cell : doubtful) {
    const double small = parseNumber(leadingNumber(cell->text)).value_or(0);
    if (usual / small <= 1000 * small / usual) continue;
    const std::string written = inQuotes(cell->text);
    cell->text.erase(doubtfulMark(cell->text), 1);
    if (!report.isNew("thousands " + cell->heading)) continue;
    const InFile scope(cell->file, report);
    const std::string text = "Read " + written + " under " + inQuotes(cell->heading) + " as " +
                             std::string(leadingNumber(cell->text));
    if (others.empty()) {
      report.warn("thousands", text + ". If it is a fraction, write another number of decimals.",
                  cell->line);
    } else {
      report.notice("thousands", text + ", which is nearer to the other numbers there.",
                    cell->line);
    }
  }
}

/// Brackets set apart credits that do not count, which takes others that do.
void dropCommonBrackets(CourseList& list) {
  std::vector<std::string*> bracketed;
  for (CourseRow& row : list.rows) {
    for (RowCell& cell : row.cells) {
      if (cell.role != Role::Credits) continue;
      if (leastCredits(cell.text) > 0) return;
      if (cell.text.starts_with('(') && cell.text.ends_with(')')) bracketed.push_back(&cell.text);
    }
  }
  for (std::string* text : bracketed) *text = text->substr(1, text->size() - 2);
}

Milli weightedCredits(const Course& course) { return course.credits * course.difficulty / kOne; }

constexpr std::size_t kFewest = 3;

void reportMissingCredits(const CourseList& list, Report& report) {
  std::vector<const CourseRow*> lacking;
  for (const CourseRow& row : list.rows) {
    if (!hasDigit(row[Role::Credits])) lacking.push_back(&row);
  }
  const auto alone = std::find_if(lacking.begin(), lacking.end(), [](const CourseRow* row) {
    return row->cells.size() == 1 && !row->placeholder && !row->marksWorkTerm &&
           codeSize(row->id) < 5;
  });
  if (lacking.size() >= kFewest && lacking.size() * 10 > list.rows.size()) {
    const std::string text = std::to_string(lacking.size()) + " of " +
                             counted(list.rows.size(), "course") +
                             " have no credits, so the columns or the rows may be misread.";
    report.warn("few-credits", text, lacking.front()->line);
    if (lacking.size() * 2 <= list.rows.size()) return;
    report.distrust("blank-credits", text);
    report.distrust("unclear-credits", text);
  } else if (alone != lacking.end() && list.fills(Role::Name)) {
    report.warn("few-credits",
                inQuotes((*alone)->id) +
                    " stands alone in its row, and is read as a course. Mark the row as a heading "
                    "if it is one.",
                (*alone)->line);
  }
}

}  // namespace

UnresolvedCourse readCourseCells(const CourseList& list, const CourseRow& row, Report& report) {
  UnresolvedCourse unresolved{{}, row.line, row[Role::Key]};
  Course& course = unresolved.course;
  // An export hides an elective that is not taken from Curricular Analytics as a comment.
  if (unresolved.key.starts_with('#')) unresolved.key.erase(0, 1);
  if (row.overflows) {
    report.repair("extra-cells",
                  "The row has more cells than there are headings, such as " +
                      inQuotes(row.cells.back().text) +
                      ". Put quotes around a cell that holds the separator.",
                  row.line, {{}, "Ignore the cells that have no heading"});
  }
  course.name = row[Role::Name];
  readId(list, row, course, report);
  if (list.has(Role::Key) && course.name == course.id) course.name.clear();
  readCode(list, row, course);
  const std::string label = describe(course);
  const bool printed = (!row.section.term.empty() && !list.degreePlan && !list.exported()) ||
                       list.byTerm ||
                       std::any_of(row.cells.begin(), row.cells.end(),
                                   [](const RowCell& cell) { return cell.fromCatalogue; });
  course.credits = list.has(Role::Credits) ? readCredits(row, printed, unresolved, report) : kOne;
  course.difficulty = readDifficulty(row[Role::Difficulty], label, row.line, report);
  course.completed = readCompleted(row[Role::Completed], label, row.line, report);
  for (const RowCell& cell : row.cells) {
    // Without a term, nothing else would give a year back to exports.
    if (cell.role == Role::Ignore ||
        (cell.role == Role::Year && !list.has(Role::Term) && row.section.term.empty()))
      course.extra.emplace_back(unescapeExtraHeading(abridged(cell.heading)), cell.text);
    const Field* field = fieldOf(cell.role);
    const bool readLater =
        field == nullptr || field->type == Field::Type::Season ||
        (field->type == Field::Type::Course && field->isList() && !list.exported());
    if (readLater) continue;
    // The courses that a field names are resolved later, under the name of the list's own file.
    std::optional<AtCell> place;
    if (field->type < Field::Type::Course) place.emplace(cell, unresolved, report);
    readField(*field, cell.text, unresolved, report);
  }
  return unresolved;
}

CourseList withNumbersSettled(CourseList list, Report& report) {
  dropCommonBrackets(list);
  for (const Role role : {Role::Credits, roleOfField("workload"), roleOfField("creditsBefore")})
    joinThousands(list, role, report);
  return list;
}

void scaleBlankWorkloads(std::vector<UnresolvedCourse>& courses, Report& report) {
  std::vector<Milli> rates;
  std::vector<Course*> blank;
  Question question{"workloads", "workloads"};
  for (UnresolvedCourse& listed : courses) {
    Course& course = listed.course;
    if (weightedCredits(course) == 0) continue;
    if (course.workload) {
      rates.push_back(*course.workload * kOne / weightedCredits(course));
    } else if (!course.completed) {
      blank.push_back(&course);
      question.lines.push_back(listed.line);
    }
  }
  if (rates.empty() || blank.empty()) return;
  const Milli rate = medianOf(rates);
  // A few workloads of about the size of credits only mark the hard courses, as in the template.
  constexpr Milli kHardest = 3 * kOne;
  if (rates.size() < blank.size() && rate <= kHardest) return;
  question.text = "A blank workload, such as that of " + abridged(blank.front()->label()) +
                  ", counts as " + formatDecimal(rate) +
                  " for each credit, as is usual for the other courses. Is that right?";
  question.answers = {{"scale", "Scale it from the credits"},
                      {"credits", "Count just the credits"}};
  if (report.ask(std::move(question)) == "credits") return;
  for (Course* course : blank) {
    const double scaled = toDouble(rate) * static_cast<double>(weightedCredits(*course));
    course->workload = std::llround(std::min<double>(scaled, kMaxWorkload * kOne));
  }
}

void reportSuspectCells(const CourseList& list, Report& report) {
  if (list.exported() || list.rows.empty()) return;
  if (list.has(Role::Credits)) reportMissingCredits(list, report);
  const auto completed = [](const CourseRow& row) {
    return parsePassed(row[Role::Completed]) == true;
  };
  if (!std::all_of(list.rows.begin(), list.rows.end(), completed)) return;
  report.warn("all-completed",
              inQuotes(list.headingOf(Role::Completed)) +
                  " marks every course as completed, so none is planned. Ignore that column to "
                  "plan them all.",
              list.headingLine);
}

}  // namespace firefly
