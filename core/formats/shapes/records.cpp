#include "formats/shapes/records.hpp"

#include <algorithm>
#include <set>

#include "language/course_names.hpp"
#include "language/strings.hpp"
#include "language/words.hpp"

namespace firefly {
namespace {

using language::Meaning;

constexpr std::size_t kMostRowsOfTerm = 40;

bool isOpen(const Record& record) { return isCourse(record) && !record.chosen; }

bool namesOneCourse(const Record& record) {
  const std::string& name = record.label->type().text;
  return language::isFinalCourse(name) || language::isPlacement(name);
}

void makeTotal(Record& record) {
  record.kind = RowKind::Total;
  const Cell* cell = record.creditsCell == nullptr ? record.label : record.creditsCell;
  record.totals = {{cell->place, record.row.credits.value_or(0), 0, true}};
}

bool sumsRowsBelow(const Records& records, std::size_t r) {
  Milli sum = 0;
  std::size_t end = r + 1;
  for (; end < records.size() && end < r + kMostRowsOfTerm && records[end].kind != RowKind::Heading;
       ++end)
    sum += records[end].row.credits.value_or(0);
  return end > r + 2 && records[r].row.credits == sum && !records[r].label->type().placeholder;
}

/// Whether the rows below count a row among its term's courses: the term goes on, or its total is
/// the sum of the courses above and of this row.
bool isCountedBelow(const Records& records, std::size_t r) {
  if (r + 1 == records.size()) return false;
  const Record& next = records[r + 1];
  const auto hasTitle = [](const Record& record) { return record.title.has_value(); };
  if (isCourse(next)) return std::any_of(records.begin(), records.begin() + r, hasTitle);
  return !next.totals.empty() && next.totals[0].value == 2 * records[r].row.credits.value_or(0);
}

/// Words that no language table has are a total if they stand beside the sum of the rows above.
/// One such row may be a course by chance, so it takes several, or other courses with codes.
void findUnlabelledTotals(Records& records) {
  std::map<std::string_view, std::vector<std::size_t>> sums;
  int codedLead = 0;
  Milli run = 0;
  Milli whole = 0;
  Milli doubtful = 0;
  Milli lastRun = 0;
  Milli lastTwo = 0;  ///< The total of a year follows those of its terms.
  int rows = 0;
  int all = 0;
  std::size_t lastCourse = 0;
  std::vector<std::pair<std::size_t, bool>> convincing;
  for (std::size_t r = 0; r < records.size(); ++r) {
    const Record& record = records[r];
    const CourseRow& row = record.row;
    if (record.kind == RowKind::Note) continue;
    // A course that was the sum of those above it by chance counts toward the whole.
    const bool isWhole = all > 1 && (row.credits == whole || row.credits == whole + doubtful);
    const bool fits =
        isOpen(record) && !row.coded && row.credits > 0 &&
        ((rows > 1 && row.credits == run) || isWhole || (rows == 0 && row.credits == lastTwo)) &&
        !record.label->type().placeholder && !namesOneCourse(record);
    if (fits || (rows == 0 && isOpen(record) && !row.coded && sumsRowsBelow(records, r)))
      sums[record.label->text].push_back(r);
    if (fits && (isWhole ? all : rows) > 2 && row.section.term.empty() &&
        (isWhole || !isCountedBelow(records, r)))
      convincing.emplace_back(r, isWhole && all > kMostRowsOfTerm / 4);
    const bool sameTerm = row.section.term.empty() ||
                          row.section.term.text == records[lastCourse].row.section.term.text;
    if (fits && rows > 0) lastTwo = std::exchange(lastRun, run) + run;
    if (!isCourse(record) || fits || !sameTerm) {
      run = 0;
      rows = 0;
    }
    if (fits) doubtful += row.credits.value_or(0);
    if (!isCourse(record) || fits) continue;
    codedLead += row.coded ? 1 : -1;
    run += row.credits.value_or(0);
    whole += row.credits.value_or(0);
    ++rows;
    ++all;
    lastCourse = r;
  }
  for (Record& record : records) {
    const auto same = isOpen(record) ? sums.find(record.label->text) : sums.end();
    if (same != sums.end() && same->second.size() > 1) makeTotal(record);
  }
  for (const auto& [r, ofDegree] : convincing) {
    if (!isCourse(records[r]) || (codedLead <= 0 && !ofDegree &&
                                  (r < lastCourse || all < 4 || records[r].row.credits != whole)))
      continue;
    makeTotal(records[r]);
    records[r].totals[0].labelled = false;
  }
}

/// Where each term has a column, a row of totals has as many credits as all the other rows. A
/// project in every term might too, so this is a doubt.
void findRowOfTermTotals(Records& records, Report& report) {
  struct Marks {
    Milli credits = 0;
    std::size_t terms = 0;
  };
  std::map<const Cell*, Marks> byRow;
  Milli whole = 0;
  for (const Record& record : records) {
    if (!isCourse(record)) continue;
    const CourseRow& row = record.row;
    whole += row.credits.value_or(0);
    if (!isOpen(record) || row.coded || row.section.term.empty()) continue;
    Marks& marks = byRow[record.label];
    marks.credits += row.credits.value_or(0);
    marks.terms += std::max<std::size_t>(row.section.term.parts.numbers.size(), 1);
  }
  if (whole == 0 || records.size() < kMostRowsOfTerm / 2) return;
  for (Record& record : records) {
    const auto marks = isOpen(record) ? byRow.find(record.label) : byRow.end();
    if (marks == byRow.end() || marks->second.terms < 2 || 2 * marks->second.credits != whole ||
        namesOneCourse(record))
      continue;
    if (report.isNew("term-totals")) {
      report.warn("unlabelled-total",
                  inQuotes(record.label->text) +
                      " has as many credits as all the other rows, so it is read as their total. "
                      "If it is a course, mark its row as one.",
                  record.row.line);
    }
    makeTotal(record);
    const TermText& term = record.row.section.term.parts;
    if (term.numbers.size() < 2) record.totals[0].term = term;
  }
}

/// The rows that a row could be the title of, since they have a code or a term where it has none,
/// or ids such as "M1.1" below its "M1".
struct Below {
  std::size_t end = 0;
  int rows = 0;
  Milli credits = 0;
};

Below rowsBelow(const Records& records, std::size_t r) {
  const CourseRow& title = records[r].row;
  const auto isPart = [&](std::size_t part, const CourseRow& whole) {
    return part < records.size() && records[part].row.id.starts_with(whole.id + ".");
  };
  const bool hasParts = isPart(r + 1, title);
  const bool byTerm = r + 1 < records.size() && title.section.term.empty() && !title.coded &&
                      !records[r + 1].row.section.term.empty();
  // A row that is planned for one term is no title of the courses of another.
  const TermText& term = title.section.term.parts;
  const auto isElsewhere = [&](const CourseRow& row) {
    return !hasParts && term.numbers.size() == 1 && !row.section.term.empty() &&
           !term.sameTerm(row.section.term.parts);
  };
  Below below{r + 1};
  for (; below.end < records.size() && isCourse(records[below.end]); ++below.end) {
    const CourseRow& row = records[below.end].row;
    if (hasParts ? !isPart(below.end, title)
        : byTerm ? row.section.term.empty()
                 : title.coded || !row.coded || isElsewhere(row))
      break;
    ++below.rows;
    if (!isPart(below.end + 1, row)) below.credits += row.credits.value_or(0);
  }
  return below;
}

void makePoolTitle(Record& record, Amount amount) {
  record.kind = RowKind::Heading;
  record.row.section.pool = record.label->text;
  record.row.section.poolAmount = amount;
}

/// In an outline, each row without a term is a title with the credits that are taken below it.
/// Lists that each ask for all the credits of the title above them are alternatives.
void readOutline(Records& records) {
  for (std::size_t r = 0; r < records.size(); ++r) {
    Record& title = records[r];
    if (!isOpen(title) || !title.row.section.term.empty() || !title.row.credits) continue;
    const Below below = rowsBelow(records, r);
    std::vector<std::size_t> lists;
    for (std::size_t next = r + 1; below.rows == 0 && next < records.size();) {
      const Below list = rowsBelow(records, next);
      if (list.rows == 0 || records[next].row.credits != title.row.credits) break;
      lists.push_back(std::exchange(next, list.end));
    }
    title.kind = RowKind::Heading;
    if (lists.size() > 1 || (below.rows > 0 && below.credits != title.row.credits))
      makePoolTitle(title, {std::nullopt, title.row.credits});
    for (const std::size_t list : lists) {
      if (lists.size() < 2) continue;
      records[list].kind = RowKind::Note;
      records[list].aside = true;
    }
  }
}

/// A row with credits is no course where they are the sum of the rows below it, or where it offers
/// a choice among them.
void findTitlesWithCredits(Records& records) {
  int outlined = 0;
  bool hasParts = false;
  bool inTerm = false;
  for (std::size_t r = 0; r < records.size(); ++r) {
    const Below below = isOpen(records[r]) ? rowsBelow(records, r) : Below{};
    outlined += static_cast<int>(below.rows > 0 && below.credits == records[r].row.credits &&
                                 !records[r].row.coded && records[r].row.section.term.empty() &&
                                 !records[r + 1].row.section.term.empty());
  }
  if (outlined > 3) return readOutline(records);
  for (std::size_t r = 0; r + 1 < records.size(); ++r) {
    Record& record = records[r];
    inTerm = inTerm || record.title.has_value();
    if (!isOpen(record)) continue;
    const Below below = rowsBelow(records, r);
    if (below.rows == 0 && record.row.coded) continue;
    const std::optional<Milli> credits = record.row.credits;
    const bool sums = below.credits > 0 && credits.value_or(below.credits) == below.credits;
    const std::string words = wordsOf(record);
    const Amount amount = parseAmount(record.label->type().text);
    const bool choice = language::has(words, Meaning::Choose) && amount.given();
    const bool bareOptions = credits && below.rows > 0 && !records[r + 1].row.credits;
    if (records[r + 1].row.id.starts_with(record.row.id + ".")) {
      // One such row may be a lab with the credits of its lecture.
      hasParts = hasParts || (sums && below.rows > 1);
      if (!hasParts || !sums) continue;
      record.kind = RowKind::Heading;
      const WrittenTerm& term = record.row.section.term;
      if (!term.empty()) record.title = TermTitle{term.text, term.parts};
    } else if (bareOptions && (choice || record.label->type().elective)) {
      makePoolTitle(record, {std::max(amount.count.value_or(1), 1), credits});
    } else if ((choice && !credits) ||
               (sums && credits && below.rows > 2 && !record.label->type().placeholder &&
                (!inTerm || language::has(words, Meaning::Required)))) {
      record.kind = RowKind::Note;
    }
  }
}

/// A lone "Fall 2025" or "2024-25" dates the document. It opens a term only if others do.
void dropLoneDates(Records& records) {
  std::map<bool, std::set<std::string>> dates;
  const auto isDate = [](const Record& record) {
    return record.title && record.title->term.year > kMaxYearOfStudy &&
           record.title->term.numbers.empty();
  };
  for (const Record& record : records) {
    if (isDate(record)) dates[record.title->term.onlyYear()].insert(record.title->text);
  }
  for (Record& record : records) {
    if (!isDate(record) || dates[record.title->term.onlyYear()].size() > 1) continue;
    record.title.reset();
    record.aside = true;
  }
}

/// "Term 1: 30" below the courses of each term closes the term. It moves above them.
void liftClosingTitles(Records& records) {
  std::vector<std::pair<std::size_t, std::size_t>> closed;
  std::size_t first = 0;
  Milli sum = 0;
  int misfits = 0;
  for (std::size_t r = 0; r < records.size(); ++r) {
    const Record& record = records[r];
    if (isCourse(record) && sum == 0) first = r;
    if (isCourse(record)) sum += record.row.credits.value_or(0);
    if (!record.title || record.title->term.onlyYear()) continue;
    if (sum == 0 || !record.title->total) break;
    misfits += static_cast<int>(record.title->total != std::exchange(sum, 0));
    closed.emplace_back(first, r);
  }
  if (closed.size() < 2 || misfits * 2 >= closed.size()) return;
  for (auto term = closed.rbegin(); term != closed.rend(); ++term) {
    Record& total = records[term->second];
    Record title{RowKind::Heading, {}, total.label, std::exchange(total.title, {})};
    total.row.credits = std::exchange(title.title->total, {});
    makeTotal(total);
    records.insert(records.begin() + term->first, std::move(title));
  }
}

void insertTerm(Records& records, std::size_t at, int term) {
  const TermTitle title{std::to_string(term), {0, {term}}};
  records.insert(records.begin() + at, {RowKind::Heading, {}, records[at].label, title});
}

/// A table whose title was lost or is a picture has the term that its neighbours leave out.
void fillMissingTitles(Records& records) {
  int last = 0;
  std::vector<std::size_t> untitled;
  bool closed = true;
  for (std::size_t r = 0; r < records.size(); ++r) {
    const Record& record = records[r];
    if (record.title && record.title->term.numbers.size() == 1) {
      const int number = record.title->term.numbers[0];
      if (last == 0 && untitled.size() == 1 && closed) last = std::max(number - 2, 0);
      const bool fits = number - last - 1 == untitled.size() && (last > 0 || number == 2);
      for (std::size_t u = 0; u < untitled.size() && fits; ++u) {
        insertTerm(records, untitled[u] + u, last + 1 + static_cast<int>(u));
        ++r;
      }
      last = number;
      untitled.clear();
      closed = false;
    } else if (isCourse(record) && closed) {
      untitled.push_back(r);
      closed = false;
    } else if (record.kind == RowKind::Total) {
      closed = true;
    }
  }
}

/// An "or" between two courses stands in a row of its own, or ends the name of the first.
void findOrs(Records& records) {
  const auto isOr = [](std::string_view word) {
    return word.size() > 1 && word.size() < 9 && language::is(foldWords(word), Meaning::Or);
  };
  for (std::size_t r = 1; r < records.size(); ++r) {
    Record& above = records[r - 1];
    if (!isCourse(records[r]) || !records[r].row.credits) continue;
    if (r > 1 && isCourse(records[r - 2]) && !above.chosen && !above.row.credits &&
        isOr(above.label->text)) {
      above.kind = RowKind::Note;
      above.aside = records[r].followsOr = true;
    }
    for (RowCell& cell : above.row.cells) {
      const std::size_t space = cell.text.find_last_of(" \n");
      if (cell.role != Role::Name || !isCourse(above) || space == std::string::npos ||
          !isOr(std::string_view(cell.text).substr(space + 1)))
        continue;
      cell.text.resize(space);
      records[r].followsOr = true;
    }
  }
}

/// Where each part of a year starts, if totals alone close them and they are of like size.
std::vector<std::size_t> partsOfYear(const Records& records, std::size_t year) {
  std::vector<std::size_t> starts;
  std::vector<Milli> totals;
  for (std::size_t r = year + 1; r < records.size() && !records[r].title; ++r) {
    const Record& record = records[r];
    const bool isClosed = starts.size() == totals.size();
    if (!record.row.section.term.empty()) return {};
    if (record.kind == RowKind::Total && !isClosed && !record.totals.empty())
      totals.push_back(record.totals[0].value);
    if (!isCourse(record) || !isClosed) continue;
    // A part with a title of its own is a category.
    if (records[r - 1].kind == RowKind::Note && records[r - 1].label->place.row >= 0) return {};
    starts.push_back(r);
  }
  const auto [least, most] = std::minmax_element(totals.begin(), totals.end());
  const bool areTerms = starts.size() == totals.size() && starts.size() > 1 &&
                        starts.size() <= kMostTermsInYear && *most * 2 <= *least * 3;
  return areTerms ? starts : std::vector<std::size_t>{};
}

/// Years may name no terms, and show them only by a total below each.
void splitYearsAtTotals(Records& records, Report& report) {
  std::vector<std::pair<std::size_t, int>> terms;
  std::set<int> years;
  std::set<int> split;
  for (std::size_t r = 0; r < records.size(); ++r) {
    if (!records[r].title || !records[r].title->term.onlyYear()) continue;
    years.insert(records[r].title->term.year);
    int number = 0;
    for (const std::size_t start : partsOfYear(records, r)) terms.emplace_back(start, ++number);
    if (number > 0) split.insert(records[r].title->term.year);
  }
  if (split.size() < 2 || split.size() + 1 < years.size()) return;
  report.warn(
      "untitled-terms",
      "The years name no terms, so each part of a year that ends in a total is read as one.",
      records[terms[0].first].row.line);
  for (auto term = terms.rbegin(); term != terms.rend(); ++term)
    insertTerm(records, term->first, term->second);
}

}  // namespace

void findTotalsAndTitles(Records& records, Report& report) {
  findOrs(records);
  findUnlabelledTotals(records);
  findRowOfTermTotals(records, report);
  findTitlesWithCredits(records);
  dropLoneDates(records);
  liftClosingTitles(records);
  fillMissingTitles(records);
  splitYearsAtTotals(records, report);
}

}  // namespace firefly
