#include "formats/courses/amounts.hpp"

#include <algorithm>
#include <cmath>

#include "formats/table/roles.hpp"
#include "language/strings.hpp"

namespace firefly {
namespace {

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

}  // namespace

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

}  // namespace firefly
