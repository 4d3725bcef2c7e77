#include <set>

#include "formats/shapes/records.hpp"
#include "language/strings.hpp"
#include "language/words.hpp"

namespace firefly {
namespace {

using language::Meaning;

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
    record.row.belowNote = std::exchange(afterNote_, record.kind == RowKind::Note);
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
    poolHasTerms_ = poolHasCourse_ = false;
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
    poolHasTerms_ = !section_.pool.empty() && (poolHasTerms_ || (!isNew && opens_));
    // A year comes again above each of its terms, so a new term shows that the plan goes on.
    if (isNew && !poolHasCourse_) poolHasTerms_ = false;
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
    termHasCourse_ = poolHasCourse_ = true;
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
  bool afterNote_ = false;
  bool termHasCourse_ = false;
  bool termsHaveTotals_ = false;
  bool poolHasTerms_ = false;
  bool poolHasCourse_ = false;
};

/// Rows that share one cell of credits, or have an "or" between them, are a choice of one.
void findChoices(Records& records) {
  for (std::size_t r = 1; r < records.size(); ++r) {
    Record& record = records[r];
    Record& other = records[r - (record.followsOr && !isCourse(records[r - 1]) ? 2 : 1)];
    Section& above = other.row.section;
    const bool shares = record.creditsCell != nullptr && record.creditsCell == other.creditsCell;
    if (!isCourse(record) || !isCourse(other) || !(shares || record.followsOr) ||
        (!above.pool.empty() && above.poolAmount.count != 1))
      continue;
    if (above.pool.empty()) above.pool = "Options from row " + std::to_string(other.row.line);
    above.poolAmount = {1};
    above.poolIsSure = record.followsOr;
    record.row.section = above;
  }
}

}  // namespace

void placeInSections(Records& records) {
  Sections sections(records);
  for (Record& record : records) sections.pass(record);
  findChoices(records);
}

}  // namespace firefly
