// Reads the rows of a table whose columns have their roles.

#include <algorithm>
#include <set>

#include "formats/cells/labels.hpp"
#include "formats/shapes/records.hpp"
#include "formats/shapes/table.hpp"
#include "formats/shapes/weights.hpp"
#include "language/course_names.hpp"
#include "language/fold.hpp"
#include "language/strings.hpp"
#include "language/words.hpp"
#include "model/size_limits.hpp"

namespace firefly {
namespace {

using language::Meaning;

constexpr std::size_t kLongestLabel = 48;
constexpr std::size_t kLongestCode = 24;

/// The cells that start in this row, and are not merged down from above.
std::vector<const Cell*> ownCells(const Row& row) {
  std::vector<const Cell*> cells = row.filled();
  int own = -1;
  for (const Cell* cell : cells) own = std::max(own, cell->place.row);
  const auto across = [&](const Cell* cell) {
    return cell->place.column == cells[0]->place.column;
  };
  if (!std::all_of(cells.begin(), cells.end(), across))
    std::erase_if(cells, [&](const Cell* cell) { return cell->place.row < own; });
  return cells;
}

/// "or B" below "A", or "B" below "A or", is one requisite with it.
void continueRequisites(CourseRow& course, const CourseRow& below) {
  for (const RowCell& cell : below.cells) {
    if (!namesCourses(cell.role)) continue;
    const auto above = std::find_if(
        course.cells.begin(), course.cells.end(),
        [&](const RowCell& own) { return own.heading == cell.heading && own.role == cell.role; });
    if (above == course.cells.end() || cell.heading.empty()) {
      course.cells.push_back(cell);
    } else if (above->place != cell.place) {
      const std::string last = foldWords(above->text.substr(above->text.rfind(' ') + 1));
      const bool joined = withoutOpeningOr(cell.text) != cell.text || above->text.ends_with(',') ||
                          (last.size() > 1 && language::hasAny(last, {Meaning::Or, Meaning::And}));
      above->text += (joined ? " " : "\n") + cell.text;
      course.cells.push_back({cell.role, {}, {}, cell.line, {}, false, cell.place});
    }
  }
}

class RowReader {
 public:
  RowReader(const Table& table, const ColumnRoles& columns, const Constraints& constraints,
            Proposal& proposal)
      : table_(table),
        columns_(columns),
        constraints_(constraints),
        proposal_(proposal),
        id_(columns.column(columns.has(Role::Id) ? Role::Id : Role::Number)),
        name_(columns.column(Role::Name)) {
    for (int c = 0; c < table.width(); ++c) {
      labels_.push_back(table.label(c));
      headingWords_.push_back(separateWords(table.headings[c].text));
      // Columns that the user gave to terms count them, where their headings do not.
      const int place = static_cast<int>(
          std::count(columns.roles.begin(), columns.roles.begin() + c + 1, Role::TermMark));
      const WrittenTerm& term = table.headings[c].term;
      markTerms_.push_back(term.empty() ? WrittenTerm{std::to_string(place), {0, {place}}} : term);
    }
  }

  Records read() {
    if (hasTooManyCourses(table_.rows, [&](const Row& row) { return row[id_].text; }))
      proposal_.report.tooMany(kMaxCourses, "course");
    if (proposal_.report.failed()) return {};
    survey();
    for (const Row& row : table_.rows)
      readRow(row.part == Row::Part::Body ? unshifted(row) : row, &row);
    if (!records_.empty()) fillMerged(&Section::year, true);
    if (!records_.empty()) fillMerged(&Section::term, false);
    const auto hasTitle = [](const Record& record) {
      return record.title && (record.title->plain || record.label->type().title) &&
             !record.title->term.onlyYear();
    };
    if (!columns_.has(Role::Term) &&
        (marksArePlan_ || std::count_if(records_.begin(), records_.end(), hasTitle) > 1))
      proposal_.evidence += kWeights.titles;
    if (!columns_.has(Role::Credits) && credited_) proposal_.evidence += kWeights.creditsInText;
    return std::move(records_);
  }

 private:
  /// Finds what only the whole table can tell.
  void survey() {
    std::vector<const Cell*> lone;
    int rows = 0;
    int numbered = 0;
    int titled = 0;
    int credited = 0;
    int marks = 0;
    for (const Row& row : table_.rows) {
      const std::vector<const Cell*> cells = ownCells(row);
      if (cells.size() == 1 && row.part != Row::Part::Headings && !row.title)
        lone.push_back(cells[0]);
      if (cells.size() == 1) lone_.insert(cells[0]->text);
      if (row.part != Row::Part::Body || row[id_].empty() || row[id_].type().total ||
          row[id_].type().title)
        continue;
      const CellType& id = row[id_].type();
      ++rows;
      numbered += static_cast<int>(hasDigit(id.text) && id.text.size() <= kLongestCode &&
                                   split(id.text, " ").size() < 3 && (!id.words || name_ >= 0));
      titled += static_cast<int>(id.coded() && id.course.name.size() > 2);
      credited += static_cast<int>(!id.course.credits.empty());
      for (const int c : marksIn(row)) {
        ++marks;
        marksAreAmounts_ = marksAreAmounts_ || row[c].type().credits > kOne;
      }
      if (creditsIn(row)) lastCredited_ = &row;
    }
    idsAreNumbered_ = numbered * 2 > rows;
    idsHaveTitles_ =
        titled * 2 >= rows || proposal_.shape != TableShape::List || credited * 2 > rows;
    marksArePlan_ =
        marks > 0 && (marksAreAmounts_ || marks * 2 <= rows * 3) && !columns_.has(Role::Term);
    credited_ =
        columns_.has(Role::Credits) || credited * 2 > rows || (marksArePlan_ && marksAreAmounts_);
    const std::vector<std::optional<TermTitle>> titles = termTitlesAmong(lone);
    for (std::size_t c = 0; c < lone.size(); ++c) {
      // Beside a column of terms, only a plain title is one.
      const bool isCourse =
          !credited_ && lone[c]->place.row >= 0 && !idsAreNumbered_ && titled * 2 < rows;
      if (titles[c] && (titles[c]->plain || (!columns_.has(Role::Term) && !isCourse)))
        titles_.emplace(lone[c], *titles[c]);
    }
  }

  /// The marked columns of terms. Of several below one term, that is the one with its credits.
  [[nodiscard]] std::vector<int> marksIn(const Row& row) const {
    std::vector<int> marks;
    std::vector<int> zeros;
    for (int c = 0; c < table_.width(); ++c) {
      if (columns_.roles[c] != Role::TermMark) continue;
      if (row[c].type().number == 0) zeros.push_back(c);
      if (row[c].type().answer == false) continue;
      const Heading& heading = table_.headings[c];
      if (marks.empty() || !markTerms_[c].parts.sameTerm(markTerms_[marks.back()].parts)) {
        marks.push_back(c);
      } else if (heading.guess.role == Role::Credits &&
                 heading.guess.strength > table_.headings[marks.back()].guess.strength) {
        marks.back() = c;
      }
    }
    // A lone 0 among blanks is the mark of a course without credits.
    return marks.empty() && zeros.size() == 1 ? zeros : marks;
  }

  [[nodiscard]] std::optional<Milli> creditsIn(const Row& row) const {
    std::optional<Milli> sum;
    for (int c = 0; c < table_.width(); ++c) {
      if (columns_.roles[c] == Role::Credits && row[c].type().credits)
        sum = sum.value_or(0) + *row[c].type().credits;
    }
    return sum;
  }

  /// A comma without quotes parts a cell, and pushes the rest of its row to the right.
  Row unshifted(const Row& row) {
    const int extra = row.width() - table_.headedColumns;
    if (table_.headingLine == 0 || extra < 1 || proposal_.shape != TableShape::List) return row;
    const auto coded = [&](int c) { return codeSize(row[c].text) > 0; };
    const int credits = columns_.column(Role::Credits);
    // The credits show how far a title or a list before them has spread.
    int shift = 1;
    while (shift <= extra && !row[credits + shift].type().credits) ++shift;
    const bool beforeCredits =
        credits > 0 && !row[credits].empty() && !row[credits].type().credits && shift <= extra;
    if (!beforeCredits) shift = extra;
    for (int c = (beforeCredits ? credits : table_.headedColumns - 1) - 1; c >= 0; --c) {
      const Role role = columns_.roles[c];
      const Role next = columns_.roles[c + 1];
      bool lists = namesCourses(role) &&
                   (beforeCredits || (!namesCourses(next) && next != Role::Id &&
                                      next != Role::Code && !row[row.width() - 1].empty()));
      Cells parts;
      for (int part = c; part <= c + shift; ++part) {
        parts.emplace_back(row[part].text);
        lists = lists && coded(part);
      }
      if (!lists && !(beforeCredits && role == Role::Name && !coded(c + 1))) continue;
      Row whole = row;
      whole.cells[c] = row[c].with(join(parts, ", "));
      whole.cells.erase(whole.cells.begin() + c + 1, whole.cells.begin() + c + 1 + shift);
      proposal_.report.repair("extra-cells",
                              "The row has more cells than there are headings. Put quotes around " +
                                  inQuotes(whole[c].text) + ", if that is one cell.",
                              row[c].line, {"joined", "Read such cells as one"});
      return whole;
    }
    return row;
  }

  [[nodiscard]] Record recordOf(const Row& row, const std::vector<const Cell*>& own) const {
    Record record;
    const auto hasWords = [](const Cell* cell) {
      // A box to tick is a single letter of a symbol font.
      return (cell->type().words && cell->text.size() > 1) || cell->type().coded() ||
             cell->type().total;
    };
    const auto label = std::find_if(own.begin(), own.end(), hasWords);
    record.label = label == own.end() ? own[0] : *label;
    record.row.line = own[0]->line;
    for (int c = 0; c < std::min(row.width(), std::max(table_.width(), 1)); ++c) {
      if (row[c].empty()) continue;
      const Role role = row.part == Row::Part::Title ? Role::Ignore : columns_.roles[c];
      if (namesCourses(role) && row[c].type().text == columns_.nothing) continue;
      const bool asWritten = role <= Role::Name || role == Role::Program || role >= Role::Track;
      record.row.cells.push_back({role,
                                  asWritten ? std::string(row[c].text) : row[c].type().text,
                                  row.part == Row::Part::Title ? "" : labels_[c],
                                  record.row.line,
                                  {},
                                  false,
                                  row[c].place});
      if (role == Role::Credits && record.creditsCell == nullptr && row[c].type().credits)
        record.creditsCell = &row[c];
      record.row.overflows =
          record.row.overflows || (table_.headingLine > 0 && c >= table_.headedColumns &&
                                   role == Role::Ignore && proposal_.shape == TableShape::List);
    }
    return record;
  }

  /// The term that a row opens: in one cell, perhaps with its total beside it, or in several.
  [[nodiscard]] std::optional<TermTitle> titleIn(const Row& row,
                                                 const std::vector<const Cell*>& own) const {
    constexpr std::size_t kMostCells = 4;
    if (row.title) return row.title;
    if (const auto lone = titles_.find(own[0]); lone != titles_.end()) return lone->second;
    const CellType& first = own[0]->type();
    if (row.part == Row::Part::Headings) {
      for (int c = 0; c < 2 && c < table_.width(); ++c) {
        if (row[c].type().title && columns_.roles[c] != Role::TermMark) return row[c].type().title;
      }
      return std::nullopt;
    }
    if (own.size() == 1 && own[0] == &row[columns_.column(Role::Term)] && !first.term.otherWords &&
        !first.term.empty())
      return TermTitle{first.text, first.term};
    const auto isOther = [&](const Cell& cell) {
      return !cell.empty() && &cell != own[0] && !cell.type().total &&
             cell.type().term.otherWords && !cell.type().credits;
    };
    if (own.size() < 2 || isOther(row[id_]) || isOther(row[name_])) return std::nullopt;
    if (first.title && (own[1]->type().credits || own[1]->type().term.otherWords)) {
      // With credits beside it, "Summer" or "First Year Seminar" is a course.
      const bool named =
          first.title->plain && (first.term.namesTerm || first.term.namesYear ||
                                 first.title->total || proposal_.shape != TableShape::List);
      if (!named || (own[0] == &row[columns_.column(Role::Term)] && !row[id_].empty()))
        return std::nullopt;
      TermTitle title = *first.title;
      for (const Cell* cell : own)
        title.total = cell->type().printed ? cell->type().printed : title.total;
      if (creditsIn(row)) title.total = creditsIn(row);
      return title;
    }
    Cells texts;
    for (const Cell* cell : own) texts.push_back(cell->type().text);
    const std::optional<TermTitle> title =
        own.size() <= kMostCells && first.words ? parseTermTitle(join(texts, " ")) : std::nullopt;
    // "Stage" beside its credits is a course.
    const bool isCourse = title && title->term.onlyLevel && creditsIn(row);
    return title && !isCourse && title->plain && title->term.numbers.size() < 2 &&
                   (title->term.namesTerm || title->term.namesYear)
               ? title
               : std::nullopt;
  }

  [[nodiscard]] bool isCoded(const Row& row) const {
    const auto fits = [&](const Cell& cell, bool numbered) {
      const CellType& type = cell.type();
      return type.coded() || (numbered && hasDigit(type.text) && type.text.size() <= kLongestCode &&
                              split(type.text, " ").size() < 4 && !type.total && !type.title);
    };
    return fits(row[id_], idsAreNumbered_) || fits(row[columns_.column(Role::Code)], true);
  }

  [[nodiscard]] bool isTotal(const Row& row, const std::vector<const Cell*>& own) const {
    const auto says = [](const Cell* cell) { return cell->type().total; };
    const auto isNumber = [](const Cell* cell) {
      return cell->type().credits || cell->type().printed || cell->type().nothing;
    };
    const bool named = row[name_].type().words && !row[name_].type().total;
    const bool followsTotal = !records_.empty() && records_.back().kind == RowKind::Total;
    if (followsTotal && !isCoded(row) && language::has(foldWords(own[0]->text), Meaning::Total))
      return true;
    if (row[id_].type().total) return row[columns_.column(Role::Prerequisites)].type().nothing;
    if (std::any_of(own.begin(), own.end(), says))
      return !named && (!row[id_].type().words || !idsAreWords()) && !row[id_].type().coded();
    return (row[id_].empty() || !idsAreNumbered_) &&
           std::all_of(own.begin(), own.end(), isNumber) &&
           std::any_of(own.begin(), own.end(), [](const Cell* cell) {
             return !cell->type().nothing || cell->type().credits;
           });
  }

  [[nodiscard]] bool idsAreWords() const { return name_ < 0; }

  void readTotals(const Row& row, const std::vector<const Cell*>& own, Record& record) const {
    const bool labelled = record.label->type().words || record.label->type().total || record.chosen;
    for (const int c : marksArePlan_ && (!columns_.has(Role::Credits) || sumsCredits(row))
                           ? marksIn(row)
                           : std::vector<int>{}) {
      if (row[c].type().credits)
        record.totals.push_back(
            {row[c].place, *row[c].type().credits, 0, labelled, false, markTerms_[c].parts});
    }
    std::vector<const Cell*> numbers = own;
    std::erase_if(numbers,
                  [](const Cell* cell) { return !cell->type().credits && !cell->type().printed; });
    if (record.creditsCell != nullptr) {
      record.totals.push_back({record.creditsCell->place, *creditsIn(row), 0, labelled});
    } else if (numbers.size() == 1 && record.totals.empty() && credited_) {
      const CellType& type = numbers[0]->type();
      // A number in another column is that column's total, unless it stands right after the label.
      const bool adjoins =
          type.printed ||
          numbers[0]->place.column == record.label->place.column + record.label->columns ||
          !columns_.has(Role::Credits);
      if (adjoins)
        record.totals.push_back(
            {numbers[0]->place, type.printed.value_or(type.credits.value_or(0)), 0, labelled});
    }
  }

  /// The numbers below the terms may be credits, or hours that have totals of their own.
  [[nodiscard]] bool sumsCredits(const Row& row) const {
    Milli sum = 0;
    for (const int c : marksIn(row)) sum += row[c].type().credits.value_or(0);
    return !marksAreAmounts_ || creditsIn(row) == sum;
  }

  /// Words alone in a table of credits may be a course that lacks them, or a title.
  [[nodiscard]] bool looksLikeCourse(const Row& row, const Row* source,
                                     const std::vector<const Cell*>& own) const {
    const Cell& named = row[id_].type().words || row[name_].empty() ? row[id_] : row[name_];
    const CellType& type = named.type();
    const bool hasTerm = !row[columns_.column(Role::Term)].empty() || !marksIn(row).empty();
    if (named.empty() || type.nothing ||
        (own.size() == 1 && (own[0] != &named || type.text.starts_with('#'))))
      return !row[id_].empty() && creditsIn(row);
    const int credits = columns_.column(Role::Credits);
    const auto spansCredits = [&](int c) {
      return c >= 0 && c < credits && c + row[c].columns > credits;
    };
    if ((spansCredits(id_) || spansCredits(name_)) && !type.coded() &&
        type.course.credits.empty() && !type.term.workTerm)
      return false;
    if (creditsIn(row) || !type.course.credits.empty() ||
        (own.size() > 1 && (isCoded(row) || hasTerm)))
      return true;
    if (type.prose || (own.size() == 1 && named.columns > 1 && proposal_.shape == TableShape::List))
      return false;
    if (isCoded(row) || (type.term.workTerm && !type.term.otherWords)) return true;
    if (type.text.ends_with(':') || !isWordByte(type.text.front())) return false;
    if (!credited_)
      return own.size() > 1 || (!idsAreNumbered_ && !columns_.has(Role::Term) && !marksArePlan_) ||
             type.placeholder;
    if (language::isFinalCourse(type.text) || language::isPlacement(type.text)) return true;
    if (proposal_.shape == TableShape::List && source > lastCredited_ && lastCredited_ != nullptr)
      return own.size() > 2;
    // Where a course has little but its name and its credits, a blank leaves the name alone.
    const bool narrow = proposal_.shape != TableShape::List ||
                        (table_.width() < 4 && !columns_.has(Role::Term) && !records_.empty() &&
                         records_.back().kind == RowKind::Course);
    return own.size() > 1 ||
           (narrow && lone_.count(named.text) < 2 && !idsAreNumbered_ && !idsHaveCodes() &&
            split(type.text, " ").size() < 7 && !type.elective &&
            !language::hasAny(foldWords(type.text),
                              {Meaning::Required, Meaning::Course, Meaning::Part, Meaning::Choose,
                               Meaning::Category}));
  }

  [[nodiscard]] bool idsHaveCodes() const {
    return idsHaveTitles_ && proposal_.shape == TableShape::List;
  }

  /// What a cell that has no role calls a row's list of electives, if it says that it is in one.
  [[nodiscard]] std::string electiveMarkIn(const Row& row) const {
    for (int c = 0; c < table_.width(); ++c) {
      const Role role = columns_.roles[c];
      if (row[c].empty() || row[c].text.size() > kLongestLabel ||
          (role != Role::Ignore && role != Role::Term && role != Role::Year))
        continue;
      const CellType& type = row[c].type();
      if (!type.elective && !type.answer) continue;
      const std::string heading =
          language::without(headingWords_[c], {Meaning::Filler, Meaning::Course});
      if (type.answer &&
          language::is(heading, *type.answer ? Meaning::Elective : Meaning::Required))
        return "Electives";
      // In a title or a description, the word may be there by chance.
      const bool chance =
          language::hasAny(headingWords_[c], {Meaning::Name, Meaning::Description}) &&
          !language::is(foldWords(type.text), Meaning::Elective);
      if (type.elective && !chance) return type.text;
    }
    return {};
  }

  void readCourse(const Row& row, Record& record) {
    CourseRow& course = record.row;
    const Cell& id = row[id_];
    record.label = row[name_].empty() || (id.type().words && !isCoded(row)) ? &id : &row[name_];
    if (record.label->empty()) record.label = ownCells(row)[0];
    course.id = columns_.has(Role::Id) ? withoutPointZero(id.text)
                                       : trim(course[Role::Prefix] + " " + course[Role::Number]);
    course.coded = isCoded(row);
    course.credits = creditsIn(row);
    takeLabelledRequisites(course);
    for (RowCell& cell : course.cells) {
      if (cell.role == Role::Name || cell.role == Role::Credits)
        cell.text = withoutFootnoteMarks(cell.text);
    }
    course.id = withoutFootnoteMarks(course.id);
    std::replace(course.id.begin(), course.id.end(), '\n', ' ');
    const CourseText parts = course.id == id.text ? id.type().course : splitCourseText(course.id);
    const auto add = [&](Role role, const std::string& text) {
      if (!text.empty() && course[role].empty())
        course.cells.push_back({role, text, {}, course.line});
    };
    if (idsHaveTitles_ && (!parts.code.empty() || !parts.credits.empty())) {
      course.id = parts.code.empty() ? parts.name : parts.code;
      if (!parts.code.empty()) add(Role::Name, parts.name);
      add(Role::Credits, parts.credits);
      if (!course.credits) course.credits = leastCredits(parts.credits);
    }
    for (const auto& [role, written] : {std::pair(Role::Term, &course.section.term),
                                        std::pair(Role::Year, &course.section.year)}) {
      const CellType& type = row[columns_.column(role)].type();
      *written = {type.text, type.term};
    }
    course.programs = course[columns_.has(Role::Program) ? Role::Program : Role::Track];
    course.electiveMark = electiveMarkIn(row);
    course.marksWorkTerm = !course.credits && !hasDigit(course.id) && id.type().term.workTerm;
  }

  /// Without a column of requisites, they may follow a label in a title or a description.
  void takeLabelledRequisites(CourseRow& course) {
    if (std::any_of(columns_.roles.begin(), columns_.roles.end(), namesCourses)) return;
    std::vector<RowCell> found;
    for (RowCell& cell : course.cells) {
      const bool isTitle = cell.role == Role::Name || cell.role == Role::Id;
      if ((!isTitle && cell.role != Role::Ignore) || cell.text.find(':') == std::string::npos)
        continue;
      const Paragraph paragraph = splitAtLabels(cell.text);
      for (const auto& [role, text] : paragraph.labelled) {
        if (!namesCourses(role)) continue;
        found.push_back({role, text, {}, cell.line, {}, true});
        if (isTitle && !paragraph.opening.empty()) cell.text = paragraph.opening;
        if (cell.role == Role::Id) course.id = cell.text;
      }
    }
    if (!found.empty() && proposal_.report.isNew("labelled")) {
      proposal_.report.notice("labelled-requisites",
                              "No column holds requisites, so they are taken from text such as " +
                                  inQuotes(found.front().text) + ", where a label marks them.",
                              course.line);
    }
    course.cells.insert(course.cells.begin(), found.begin(), found.end());
  }

  /// Marks under "Fall" and "Spring" say when a course is offered, as do many under numbered terms.
  /// About one a row is a plan, and may be the credits too.
  void addWithMarks(const Row& row, const Record& record) {
    const std::vector<int> marks = marksIn(row);
    const bool areCredits = marksArePlan_ && marksAreAmounts_ && !columns_.has(Role::Credits);
    const auto differs = [&](int a, int b) {
      const TermText& first = markTerms_[a].parts;
      const TermText& next = markTerms_[b].parts;
      return row[a].text != row[b].text || first.year != next.year || first.numbers.empty() ||
             next.numbers != std::vector{first.numbers[0] + 1};
    };
    // A course with the same credits in terms that follow one another runs through them.
    const bool comesAgain =
        areCredits && std::adjacent_find(marks.begin(), marks.end(), differs) != marks.end();
    for (std::size_t first = 0; first < (comesAgain ? marks.size() : 1); ++first) {
      CourseRow& course = records_.emplace_back(record).row;
      WrittenTerm terms;
      for (std::size_t m = first; m < (comesAgain ? first + 1 : marks.size()); ++m) {
        const TermText& term = markTerms_[marks[m]].parts;
        const std::string text =
            term.seasons.empty() ? std::to_string(term.numbers[0]) : markTerms_[marks[m]].text;
        if (terms.empty()) terms.parts = term;
        if (!terms.empty() && term.year == terms.parts.year)
          terms.parts.numbers.insert(terms.parts.numbers.end(), term.numbers.begin(),
                                     term.numbers.end());
        terms.text += (terms.empty() ? "" : ", ") + text;
        if (!areCredits) continue;
        course.cells.push_back({Role::Credits,
                                row[marks[m]].type().text,
                                labels_[marks[m]],
                                course.line,
                                {},
                                false,
                                row[marks[m]].place});
        course.credits = course.credits.value_or(0) + row[marks[m]].type().credits.value_or(0);
      }
      if (marksArePlan_) course.section.term = terms;
      // Many marks below bare numbers may be of anything, such as learning outcomes.
      if (!marksArePlan_ && (terms.parts.namesTerm || !terms.parts.seasons.empty()))
        course.cells.push_back({Role::AllowedTerms, terms.text, {}, course.line});
    }
  }

  /// Whether a row goes on with the course above it, which then has what it says.
  bool continuesCourse(const Row& row, const std::vector<const Cell*>& own, const Record& record) {
    if (records_.empty() || records_.back().kind != RowKind::Course) return false;
    CourseRow& course = records_.back().row;
    const auto keepPlaces = [&](Role role) {
      for (const Cell* cell : own)
        course.cells.push_back({role, {}, {}, cell->line, {}, false, cell->place});
    };
    const auto isRequisite = [&](const Cell* cell) {
      return std::any_of(record.row.cells.begin(), record.row.cells.end(),
                         [&](const RowCell& other) {
                           return other.place == cell->place && namesCourses(other.role);
                         });
    };
    const bool merged = !row[id_].empty() && &row[id_] == lastId_ &&
                        (row[name_].empty() || &row[name_] == lastName_);
    if (const std::optional<RowCell> requisite = requisiteInRow(row)) {
      course.cells.push_back(*requisite);
      keepPlaces(requisite->role);
    } else if (merged || (std::all_of(own.begin(), own.end(), isRequisite) &&
                          !namesCourses(columns_.roles.front()))) {
      continueRequisites(course, record.row);
    } else if (withoutOpeningOr(row[id_].text) != row[id_].text &&
               codeSize(withoutOpeningOr(row[id_].text)) > 0) {
      course.id.append(" ").append(row[id_].text);
      for (RowCell& cell : course.cells) {
        if (cell.role == Role::Name && !row[name_].empty())
          cell.text.append("\n").append(row[name_].text);
      }
      keepPlaces(Role::Id);
    } else {
      return false;
    }
    return true;
  }

  void readRow(const Row& row, const Row* source) {
    const std::vector<const Cell*> own = ownCells(row);
    if (own.empty()) return;
    Record record = recordOf(row, own);
    const std::optional<RowKind> chosen = constraints_.kindOf(*own[0]);
    record.chosen = chosen.has_value();
    record.headsColumns = row.part == Row::Part::Headings;
    if (chosen.value_or(RowKind::Heading) == RowKind::Heading) record.title = titleIn(row, own);
    const bool inBody = row.part == Row::Part::Body;
    if (!chosen && !record.title && inBody && continuesCourse(row, own, record)) return;
    const bool total =
        inBody ? isTotal(row, own) : record.label->type().total || record.label->type().printed;
    record.kind = chosen && row.part != Row::Part::Title        ? *chosen
                  : record.title || record.headsColumns         ? RowKind::Heading
                  : total                                       ? RowKind::Total
                  : inBody && looksLikeCourse(row, source, own) ? RowKind::Course
                                                                : RowKind::Note;
    // A title that names no term may open a list of electives, as a note does.
    if (record.kind == RowKind::Heading && !record.title && !record.headsColumns)
      record.kind = RowKind::Note;
    if (record.kind == RowKind::Total) readTotals(row, own, record);
    if (record.kind != RowKind::Course) return records_.push_back(std::move(record));
    readCourse(row, record);
    const Cell& term = row[columns_.column(Role::Term)];
    record.row.opens = !term.empty() && term.place.row == own[0]->place.row &&
                       source + 1 < table_.rows.data() + table_.rows.size() &&
                       &source[1][columns_.column(Role::Term)] == &term;
    lastId_ = &row[id_];
    lastName_ = &row[name_];
    addWithMarks(row, record);
  }

  /// A cell that was merged has its value in one row of each group. It becomes the group's title.
  void fillMerged(WrittenTerm Section::*part, bool isYear) {
    std::vector<std::size_t> labelled;
    std::vector<std::size_t> groups;
    std::size_t courses = 0;
    bool opens = true;
    for (std::size_t r = 0; r < records_.size(); ++r) {
      const bool isCourse = records_[r].kind == RowKind::Course;
      if (isCourse && opens) groups.push_back(r);
      opens =
          !isCourse && (opens || records_[r].kind == RowKind::Total || records_[r].headsColumns);
      const WrittenTerm& written = records_[r].row.section.*part;
      courses += static_cast<std::size_t>(isCourse);
      if (!isCourse || written.empty()) continue;
      if (!labelled.empty() && (records_[labelled.back()].row.section.*part).text == written.text &&
          !(isYear && labelled.back() + 1 < r))
        return;
      labelled.push_back(r);
    }
    if (labelled.size() < 2 || (labelled.size() * 4 > courses * 3 && !yearsWereMerged_) ||
        labelled.size() == courses)
      return;
    // A value in the middle of its group is known by the totals or the headings around the group.
    bool centred = groups.size() == labelled.size();
    for (std::size_t g = 1; g < groups.size() && centred; ++g)
      centred = labelled[g - 1] < groups[g] && groups[g] <= labelled[g];
    // Blanks that all come at the end are courses without a term, such as electives.
    if (!centred && (labelled[0] != groups[0] ||
                     (labelled.back() - labelled[0] < labelled.size() && !yearsWereMerged_)))
      return;
    for (std::size_t g = labelled.size(); g-- > 0;) {
      const WrittenTerm written = std::exchange(records_[labelled[g]].row.section.*part, {});
      TermText term = written.parts;
      if (isYear)
        term = {term.yearOrNumber(), {}, {}, false, false, true, false, false, term.academicYear};
      const std::size_t first = centred ? groups[g] : labelled[g];
      if (term.empty()) records_[labelled[g]].row.section.*part = written;
      records_.insert(records_.begin() + first,
                      {RowKind::Heading, {}, records_[first].label, TermTitle{written.text, term}});
    }
    yearsWereMerged_ = isYear;
    proposal_.report.notice("merged-cells",
                            std::string("A row without a ") + (isYear ? "year" : "term") +
                                " takes that of its group, as in a merged cell.",
                            records_[labelled[0] + 1].row.line);
  }

  const Table& table_;
  const ColumnRoles& columns_;
  const Constraints& constraints_;
  Proposal& proposal_;
  int id_;
  int name_;
  Cells labels_;
  Cells headingWords_;
  std::vector<WrittenTerm> markTerms_;
  std::map<const Cell*, TermTitle> titles_;
  std::multiset<std::string_view> lone_;  ///< The texts that stand alone in their rows.
  Records records_;
  const Row* lastCredited_ = nullptr;
  const Cell* lastId_ = nullptr;
  const Cell* lastName_ = nullptr;
  bool credited_ = false;
  bool idsAreNumbered_ = false;
  bool idsHaveTitles_ = false;
  bool marksArePlan_ = false;
  bool marksAreAmounts_ = false;
  bool yearsWereMerged_ = false;
};

}  // namespace

std::optional<RowCell> requisiteInRow(const Row& row) {
  const std::vector<const Cell*> cells = ownCells(row);
  if (cells.empty() || cells.size() > 2) return std::nullopt;
  const std::string_view first = cells[0]->text;
  std::string_view label = first.substr(0, first.find(':'));
  std::string text(trim(first.substr(std::min(label.size() + 1, first.size()))));
  if (cells.size() == 2) {
    const bool coded = codeSize(first) > 0 && first.size() > codeSize(first);
    text = coded ? cells[0]->type().course.code : cells[1]->text;
    if (coded) label = cells[1]->text;
  }
  if (label.size() > kLongestLabel || hasDigit(label) || !hasDigit(text)) return std::nullopt;
  const HeadingGuess guess = language::has(foldWords(label), Meaning::Concurrent)
                                 ? HeadingGuess{Role::Corequisites, HeadingGuess::Sure}
                                 : guessFromHeading(label);
  if (!namesCourses(guess.role) || guess.strength != HeadingGuess::Sure) return std::nullopt;
  return RowCell{guess.role, text, {}, cells[0]->line};
}

std::vector<Record> readRows(const Table& table, const ColumnRoles& columns,
                             const Constraints& constraints, Proposal& proposal) {
  return RowReader(table, columns, constraints, proposal).read();
}

}  // namespace firefly
