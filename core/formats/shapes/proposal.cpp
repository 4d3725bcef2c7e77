#include "formats/shapes/proposal.hpp"

#include <algorithm>
#include <set>

#include "language/course_names.hpp"
#include "language/fold.hpp"
#include "language/strings.hpp"
#include "language/words.hpp"

namespace firefly {
namespace {

using language::Meaning;
using Records = std::vector<Record>;

constexpr std::size_t kMostRowsOfTerm = 40;

bool isCourse(const Record& record) { return record.kind == RowKind::Course; }

bool isOpen(const Record& record) { return isCourse(record) && !record.chosen; }

std::string wordsOf(const Record& record) { return separateWords(record.label->type().text); }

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
    const bool fits = isOpen(record) && !row.coded && row.credits > 0 &&
                      ((rows > 1 && row.credits == run) || isWhole || (rows == 0 && row.credits == lastTwo)) &&
                      !record.label->type().placeholder && !namesOneCourse(record);
    if (fits || (rows == 0 && isOpen(record) && !row.coded && sumsRowsBelow(records, r)))
      sums[record.label->text].push_back(r);
    if (fits && (isWhole ? all : rows) > 2 && row.section.term.empty())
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
  Below below{r + 1};
  for (; below.end < records.size() && isCourse(records[below.end]); ++below.end) {
    const CourseRow& row = records[below.end].row;
    if (hasParts ? !isPart(below.end, title)
        : byTerm ? row.section.term.empty()
                 : title.coded || !row.coded)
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
    } else if (choice && !credits) {
      record.kind = RowKind::Note;
    } else if (sums && credits && below.rows > 2 && !record.label->type().placeholder &&
               (!inTerm || language::has(words, Meaning::Required))) {
      record.kind = RowKind::Note;
    }
  }
}

/// Gives each course the term, the year and the list of electives that the titles above it name.
class Sections {
 public:
  explicit Sections(const Records& records) {
    for (const Record& record : records) {
      if (record.title) lastTitle_ = &record;
      if (isCourse(record)) lastCourse_ = &record;
      credited_ = credited_ || record.row.credits.has_value();
    }
  }

  void pass(Record& record) {
    if (record.title) openTerm(record, *record.title);
    if (isCourse(record)) {
      place(record);
    } else if (!record.row.section.pool.empty()) {
      openPool(record, record.row.section.poolAmount);
    } else if (record.kind == RowKind::Total) {
      if (section_.poolAmount.given()) closePool();
      totalled_ = !section_.term.empty() && termHasCourse_;
      termsHaveTotals_ = termsHaveTotals_ || totalled_;
    } else if (!record.title && !record.headsColumns && !record.aside) {
      passNote(record);
    }
    opens_ = !isCourse(record) && (opens_ || record.kind == RowKind::Heading);
    newTable_ = !isCourse(record) && (newTable_ || record.headsColumns);
  }

 private:
  void closePool() {
    section_.pool.clear();
    section_.poolAmount = {};
  }

  void openPool(const Record& record, Amount amount) {
    section_.pool = record.label->text;
    // The same words may ask for several choices.
    if (amount.count) section_.pool += " (row " + std::to_string(record.row.line) + ")";
    section_.poolAmount = amount;
    if (totalled_) section_.term = {};
    poolHasTerms_ = false;
    opens_ = true;
  }

  void openTerm(const Record& record, const TermTitle& title) {
    if (title.term.year != 0 && (title.term.onlyYear() || title.term.year <= kMaxYearOfStudy))
      section_.year = {
          title.text,
          {title.term.year, {}, {}, false, false, true, false, false, title.term.academicYear}};
    section_.term = title.term.onlyYear() ? WrittenTerm{} : WrittenTerm{title.text, title.term};
    // A list of electives outlasts the titles of terms that the plan above it has had.
    const bool isNew = titles_.insert(foldWords(section_.year.text + " " + title.text)).second;
    poolHasTerms_ = !section_.pool.empty() && !isNew && (poolHasTerms_ || opens_);
    if (!poolHasTerms_) closePool();
    if (!title.plain && !record.headsColumns && offersElectives(record)) openPool(record, {});
    totalled_ = termHasCourse_ = false;
  }

  [[nodiscard]] bool offersElectives(const Record& record) const {
    const CellType& type = record.label->type();
    const bool footnote =
        type.prose || (!isWordByte(type.text.front()) && type.text.front() != '[');
    const std::string words = wordsOf(record);
    const std::size_t required = language::find(words, Meaning::Required).size;
    const bool both = required > 0 && language::has(words, Meaning::And);
    return credited_ && !footnote && !both && !type.coded() &&
           language::hasAny(words, {Meaning::Elective, Meaning::ChooseFrom});
  }

  void passNote(const Record& record) {
    const std::string words = wordsOf(record);
    const Amount amount = parseAmount(record.label->type().text);
    const bool choice = credited_ && language::has(words, Meaning::Choose) && amount.given();
    const bool outlines = record.kind == RowKind::Heading;
    // The title of a whole document may speak of its electives too.
    const bool titlesAll = lastTitle_ != nullptr && titles_.empty() && record.label->place.row < 0;
    if (!outlines && !titlesAll && (choice || offersElectives(record)))
      return openPool(record, amount);
    const bool required = language::has(words, Meaning::Required);
    if (opens_ && !required && !outlines) return;  // It goes on with the title above it.
    closePool();
    // "Practicals" parts a term, as it did an earlier one, or as the terms go on below it.
    const bool repeated = !notes_.insert(record.label->text).second;
    const bool goesOn =
        (lastTitle_ != nullptr && &record < lastTitle_) || (termsHaveTotals_ && !totalled_);
    if (!required && !repeated && !goesOn) section_.term = {};
  }

  void place(Record& record) {
    CourseRow& row = record.row;
    const Amount amount = section_.poolAmount;
    // Options that have no credits of their own share those of their title.
    if (amount.count && amount.credits && row.credits) closePool();
    // What follows the last term's total or its bare list, with sentences about it, is no part of
    // it.
    const bool isAfterPlan =
        lastTitle_ < &record &&
        ((totalled_ && newTable_) ||
         (record.described && bare_ > 3 && described_ == 0 && &record != lastCourse_));
    termHasCourse_ = true;
    if (isAfterPlan) section_.term = {};
    if (!section_.term.empty()) ++(record.described ? described_ : bare_);
    Section section = section_;
    if (!section.pool.empty() && amount.count && amount.credits) {
      row.credits = *amount.credits / *amount.count;
      row.cells.push_back({Role::Credits, formatDecimal(*row.credits), {}, row.line});
      section.poolAmount.credits.reset();
    }
    if (!row.section.term.empty()) {
      if (section.term.parts.onlyLevel) section.year = section.term;
      section.term = row.section.term;
    }
    if (!row.section.year.empty()) section.year = row.section.year;
    row.section = std::move(section);
    row.opens = row.opens || opens_;
  }

  Section section_;
  const Record* lastTitle_ = nullptr;
  const Record* lastCourse_ = nullptr;
  std::set<std::string> titles_;
  std::set<std::string_view> notes_;
  int bare_ = 0;
  int described_ = 0;
  bool credited_ = false;
  bool opens_ = true;      ///< No course has come since the last title.
  bool totalled_ = false;  ///< The term has had its total.
  bool newTable_ = false;
  bool termHasCourse_ = false;
  bool termsHaveTotals_ = false;
  bool poolHasTerms_ = false;
};

/// Rows that share one cell of credits are a choice of one.
void findSharedCredits(Records& records) {
  for (std::size_t r = 1; r < records.size(); ++r) {
    Section& above = records[r - 1].row.section;
    if (!isCourse(records[r]) || !isCourse(records[r - 1]) || records[r].creditsCell == nullptr ||
        records[r].creditsCell != records[r - 1].creditsCell ||
        (!above.pool.empty() && above.poolAmount.count != 1))
      continue;
    if (above.pool.empty())
      above.pool = "Options from row " + std::to_string(records[r - 1].row.line);
    above.poolAmount = {1};
    records[r].row.section = above;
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

/// A table whose title was lost or is a picture has the term that its neighbours leave out.
void fillMissingTitles(Records& records) {
  int last = 0;
  std::vector<std::size_t> untitled;
  bool closed = true;
  for (std::size_t r = 0; r < records.size(); ++r) {
    const Record& record = records[r];
    if (record.title && record.title->term.numbers.size() == 1) {
      const int number = record.title->term.numbers[0];
      const bool fits = number - last - 1 == untitled.size() && (last > 0 || number == 2);
      for (std::size_t u = 0; u < untitled.size() && fits; ++u) {
        const int term = last + 1 + static_cast<int>(u);
        records.insert(records.begin() + untitled[u] + u,
                       {RowKind::Heading,
                        {},
                        records[untitled[u] + u].label,
                        TermTitle{std::to_string(term), {0, {term}}}});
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

/// Where another plan or list starts: its courses have come already, or its terms start again.
std::vector<std::size_t> findRestarts(const Records& records) {
  std::vector<std::size_t> starts{0};
  std::set<std::string_view> seen;
  std::vector<const Section*> terms;
  for (std::size_t r = 0, end = 0; r < records.size(); r = end) {
    std::size_t first = r;
    while (first < records.size() && !isCourse(records[first])) ++first;
    if (first == records.size()) break;
    std::vector<std::string_view> ids;
    for (end = first; end < records.size() && (end == first || !records[end].row.opens); ++end) {
      if (isCourse(records[end]) && !records[end].label->type().placeholder)
        ids.push_back(records[end].row.id);
    }
    while (records[end - 1].kind == RowKind::Heading || records[end - 1].kind == RowKind::Note)
      --end;
    const CourseRow& row = records[first].row;
    const Section& section = row.section;
    const auto again = std::count_if(ids.begin(), ids.end(),
                                     [&](std::string_view id) { return seen.count(id) != 0; });
    const auto isSame = [&](const Section* other) {
      return other->term.parts.sameTerm(section.term.parts) &&
             other->year.parts.year == section.year.parts.year;
    };
    const bool repeats = again > 1 && again * (section.term.empty() ? 2 : 3) >= ids.size();
    const auto counts = [](const Section* other) {
      return other->year.parts.year > 1 || other->term.parts.yearOrNumber() >= kMostTermsInYear;
    };
    const bool titled = row[Role::Term].empty() && row[Role::TermMark].empty();
    const bool restarts = section.term.empty() || terms.empty()
                              ? repeats
                              : isSame(terms.front()) &&
                                    ((titled && std::any_of(terms.begin(), terms.end(), counts)) ||
                                     again * 3 > ids.size() * 2);
    // Names with a total of their own above the first term are a summary by category.
    const bool endsSummary = terms.empty() && r > 0 && records[r - 1].kind == RowKind::Total && titled && section.term.parts.yearOrNumber() == 1 &&
        std::none_of(records.begin(), records.begin() + r, [](const Record& record) { return record.row.coded; });
    if ((restarts || endsSummary) && section.pool.empty() && row.programs.empty()) {
      starts.push_back(r);
      seen.clear();
      terms.clear();
    }
    seen.insert(ids.begin(), ids.end());
    if (!section.term.empty()) terms.push_back(&section);
  }
  starts.push_back(records.size());
  return starts;
}

void reportSkipped(const Record& record, Report& report) {
  if (record.kind == RowKind::Heading || record.label->line == 0 ||
      (!record.label->type().words && record.kind == RowKind::Note))
    return;
  const std::string opening = "Skipped " + inQuotes(record.label->text) + ", which is ";
  if (record.kind == RowKind::Total && record.label->type().words && !record.totals.empty() &&
      !record.totals[0].labelled) {
    report.warn("row-skipped", opening + "taken for a total: it is the sum of the rows above it.",
                record.row.line);
  } else {
    report.notice(
        "row-skipped",
        opening + (record.kind == RowKind::Total ? "a total." : "a title or a note, not a course."),
        record.row.line);
  }
}

void add(Record& record, Proposal& proposal) {
  std::vector<CourseRow>& rows = proposal.list.rows;
  if (record.title && record.title->total)
    record.totals.push_back({record.label->place, *record.title->total, 0, true, true});
  for (PrintedTotal& total : record.totals) {
    total.after = static_cast<int>(rows.size());
    if (total.place.row >= 0) proposal.totals.push_back(total);
  }
  if (isCourse(record)) {
    const CellType& name = record.label->type();
    record.row.placeholder = name.placeholder || language::isPlaceholder(record.row.id);
    const bool listsSeveral =
        name.text.find(';') < name.text.size() &&
        (codesIn(name.text).size() > 2 || !name.course.credits.empty() || name.prose);
    record.row.odd =
        listsSeveral || (!record.row.coded && !record.row.marksWorkTerm &&
                         (!name.words || (name.title && name.title->plain) ||
                          (name.answer && name.text.size() > 1) || name.prose ||
                          (!name.term.otherWords &&
                           (name.term.namesTerm || name.term.namesYear || !name.term.empty()) &&
                           name.text.size() > 1)));
    if (rows.empty()) proposal.grid = record.label->place.grid;
    rows.push_back(std::move(record.row));
    return;
  }
  for (const RowCell& cell : record.row.cells)
    proposal.skipped.push_back(
        {cell.place, record.kind, record.headsColumns ? cell.role : Role::Ignore});
  const CellType& type = record.label->type();
  proposal.unread +=
      static_cast<int>(record.kind == RowKind::Note && !record.chosen && !type.prose &&
                       (type.coded() || !type.course.credits.empty()));
  if (proposal.shape == TableShape::List) reportSkipped(record, proposal.report);
}

}  // namespace

bool Proposal::listsLinks() const {
  return shape == TableShape::Links || (shape == TableShape::List && list.hasRequisites() &&
                                        !list.has(Role::Credits) && !list.hasPlan());
}

void proposeRecords(const Proposal& blank, Records records, std::vector<Proposal>& proposals) {
  findUnlabelledTotals(records);
  findTitlesWithCredits(records);
  dropLoneDates(records);
  fillMissingTitles(records);
  Sections sections(records);
  for (Record& record : records) sections.pass(record);
  findSharedCredits(records);
  const std::vector<std::size_t> starts = findRestarts(records);
  for (std::size_t part = 0; part + 1 < starts.size(); ++part) {
    Proposal proposal = blank;
    for (std::size_t r = starts[part]; r < starts[part + 1]; ++r) add(records[r], proposal);
    CourseList& list = proposal.list;
    list.byTerm = blank.shape != TableShape::List && list.hasPlan();
    if (!list.has(Role::Credits) && list.fills(Role::Credits)) list.roles.push_back(Role::Credits);
    if (!list.rows.empty() || list.headingLine > 0) proposals.push_back(std::move(proposal));
  }
}

Constraints::Constraints(const TypedDocument& document, const GridChoices& choices)
    : choices_(choices) {
  for (const auto& [grid, row, kind] : choices.rows) {
    if (grid < 0 || grid >= document.grids.size() || row < 0 ||
        row >= document.grids[grid].height())
      continue;
    rows_[{grid, row}] = kind;
    const std::vector<const Cell*> cells = document.grids[grid].rows[row].filled();
    // A code, a number or a term opens rows of every kind.
    const bool tells = !cells.empty() && cells[0]->type().words && !cells[0]->type().coded() &&
                       !cells[0]->type().title &&
                       std::none_of(cells.begin() + 1, cells.end(), [](const Cell* cell) {
                         return cell->type().words || cell->type().coded();
                       });
    if (tells) labels_[cells[0]->text] = kind;
  }
}

std::optional<RowKind> Constraints::kindOf(const Cell& first) const {
  if (const auto row = rows_.find({first.place.grid, first.place.row}); row != rows_.end())
    return row->second;
  const auto label = labels_.find(first.text);
  return label == labels_.end() ? std::nullopt : std::optional(label->second);
}

std::optional<Role> Constraints::roleOf(const Place& place) const {
  std::optional<Role> role;
  for (const GridChoices::Column& choice : choices_.columns) {
    if (choice.grid == place.grid && choice.column == place.column) role = roleNamed(choice.role);
  }
  return role;
}

bool Constraints::allows(int grid, TableShape shape, bool hasColumns) const {
  const auto otherShape = [&](const Region& region) {
    return region.grid == grid && region.shape.value_or(shape) != shape;
  };
  const auto givesRole = [&](const GridChoices::Column& choice) { return choice.grid == grid; };
  return std::none_of(choices_.regions.begin(), choices_.regions.end(), otherShape) &&
         (hasColumns || std::none_of(choices_.columns.begin(), choices_.columns.end(), givesRole));
}

Proposal Source::blank(TableShape shape, int grid) const {
  Proposal proposal{shape, grid};
  proposal.report = Report(options, document.grids[grid].source->file);
  return proposal;
}

}  // namespace firefly
