#include "formats/table/course_rows.hpp"

#include <algorithm>

#include "formats/table/cell_values.hpp"
#include "formats/table/headings.hpp"
#include "formats/table/term_text.hpp"
#include "formats/text/fold.hpp"
#include "formats/text/numbers.hpp"
#include "language/strings.hpp"

namespace firefly {
namespace {

constexpr const char* kNote = "a title or a note, not a course";
constexpr std::string_view kTotalWords =
    "total,totals,totale,totales,totais,totaux,subtotal,sum,suma,soma,somme,summe,gesamt*,"
    "insgesamt";

/// "Total credits" and "Year 1 total", but not "Total Quality Management".
bool saysTotal(const std::string& cell) {
  const std::string folded = separateWords(cell);
  if (!hasListedWord(folded, kTotalWords)) return false;
  const std::vector<std::string_view> words = split(folded, " ");
  return std::all_of(words.begin(), words.end(), [](std::string_view word) {
    return isListed(word, kTotalWords) || isListed(word, kCreditWords) ||
           isListed(word, kHourWords) ||
           isListed(word,
                    "grand,sub,general,geral,for,des,da,la,degree,program*,carrera,curso*,courses,"
                    "required") ||
           !parseTermText(word).otherWords;
  });
}

class RowSorter {
 public:
  RowSorter(const Table& table, Report& report) : table_(table), report_(report) {
    for (const Row& row : table.body) {
      if (filledCells(*row.cells) < 2) continue;
      const std::string id = idIn(table, row);
      longestId_ = std::max(longestId_, id.size());
      idsWithDigits_ += hasDigit(id) ? 1 : -1;
    }
  }

  std::vector<CourseRow> sort() {
    // A lone "Fall 2025" above the headings dates the sheet; it opens a section only if others do.
    const auto opensSection = [&](const Row& row) { return takeSection(row); };
    const bool hasSections = std::any_of(table_.body.begin(), table_.body.end(), opensSection);
    term_.clear();
    year_.clear();
    additional_ = false;
    if (hasSections) std::for_each(table_.titles.begin(), table_.titles.end(), opensSection);
    std::vector<CourseRow> courses;
    for (const Row& row : table_.body) {
      if (ruledOff(*row.cells) || repeatsHeadings(row) || takeSection(row)) continue;
      if (const char* kind = kindOfOtherRow(row)) {
        if (kind == kNote) term_.clear();
        report_.notice("row-skipped",
                       "Skipped " + inQuotes(firstFilled(row)) + ", which is " + kind + ".",
                       row.line);
        continue;
      }
      const auto cellOr = [&](Role role, const std::string& section) {
        return row[table_.column(role)].empty() ? section : row[table_.column(role)];
      };
      courses.push_back({row, cellOr(Role::Term, term_), cellOr(Role::Year, year_),
                         row[table_.column(Role::Program)], additional_});
    }
    return courses;
  }

 private:
  [[nodiscard]] bool repeatsHeadings(const Row& row) const {
    int same = 0;
    for (int c = 0; c < table_.width(); ++c) {
      same +=
          static_cast<int>(!row[c].empty() && lowerCase(row[c]) == lowerCase(table_.headings[c]));
    }
    return same > 1 && same * 2 > filledCells(*row.cells);
  }

  /// Takes note of a row that opens a section.
  bool takeSection(const Row& row) {
    const std::string& text = firstFilled(row);
    int filled = filledCells(*row.cells);
    for (int c = 0; c < table_.width(); ++c) {
      const bool isRemark = table_.roles[c] == Role::Ignore && !row[c].empty() && &row[c] != &text;
      filled -= static_cast<int>(isRemark);
    }
    if (filled > 2) return false;
    const std::string folded = foldWords(text);
    if (isListed(folded, "courses,additional courses") && (filled == 1 || table_.isDegreePlan())) {
      additional_ = folded != "courses";
      return true;
    }
    // A section's title may have the sum of its credits beside it.
    const bool withSum =
        !table_.has(Role::Settings) && parseNumber(row[table_.column(Role::Credits)]);
    if (filled != (withSum ? 2 : 1)) return false;

    const TermText term = parseTermText(text.substr(0, text.find('(')));
    const bool named =
        term.namesTerm || hasListedWord(folded, kYearWords) || (!term.seasons.empty() && !withSum);
    const bool inTermColumn = &text == &row[table_.column(Role::Term)];
    if (term.otherWords || term.empty() ||
        (!inTermColumn && (!named || folded.size() < 4 || isAllDigits(folded))))
      return false;
    const bool onlyYear = term.numbers.empty() && term.seasons.empty();
    if (onlyYear) year_ = text;
    term_ = onlyYear ? "" : text.substr(0, text.find('('));
    return true;
  }

  /// What a row is, if it is no course.
  [[nodiscard]] const char* kindOfOtherRow(const Row& row) const {
    const std::string id = idIn(table_, row);
    const std::string& name = row[table_.column(Role::Name)];
    const Cells& cells = *row.cells;
    // The ids in an export may be any text, so a total that the user added there must add up.
    const bool exported = table_.has(Role::Settings);
    if (exported && !id.empty() &&
        !(&row == &table_.body.back() && saysTotal(id) && sumsRowsAbove(row)))
      return nullptr;
    if (saysTotal(id) && row[table_.column(Role::Prerequisites)].empty()) return "a total";
    const bool unnamed = id.empty() && (name.empty() || saysTotal(name) || parseNumber(name));
    const auto isNumber = [](const std::string& cell) { return cell.empty() || parseNumber(cell); };
    if (unnamed && (std::any_of(cells.begin(), cells.end(), saysTotal) ||
                    std::all_of(cells.begin(), cells.end(), isNumber))) {
      return "a total";
    }
    if (filledCells(cells) > 1) return nullptr;
    // Alone in its row, only something like the other ids is a course with blank cells.
    const bool likeId = idsWithDigits_ > 0
                            ? hasDigit(id) && id.size() <= longestId_ + 2
                            : id.find(':') == std::string::npos && split(id, " ").size() < 7;
    return !id.empty() && id.front() != '#' && likeId ? nullptr : kNote;
  }

  /// Whether a row has a number under "Credits" that is the sum of those above it.
  [[nodiscard]] bool sumsRowsAbove(const Row& row) const {
    const int column = table_.column(Role::Credits);
    double sum = 0;
    for (const Row* above = table_.body.data(); above != &row; ++above)
      sum += parseNumber((*above)[column]).value_or(0);
    return &row - table_.body.data() > 1 && sum > 0 && parseNumber(row[column]) == sum;
  }

  static bool ruledOff(const Cells& cells) {
    return std::all_of(cells.begin(), cells.end(), [](const std::string& cell) {
      return cell.find_first_not_of("-=_:") == std::string::npos;
    });
  }

  const Table& table_;
  Report& report_;
  std::size_t longestId_ = 0;
  int idsWithDigits_ = 0;  ///< Less those without.
  std::string term_;
  std::string year_;
  bool additional_ = false;
};

/// A merged cell has its value in the first row of each group, and the groups differ.
void fillMergedCells(std::vector<CourseRow>& rows, std::string CourseRow::*field, const char* what,
                     Report& report) {
  if (rows.empty() || (rows.front().*field).empty()) return;
  std::size_t groups = 0;
  const std::string* last = nullptr;
  for (const CourseRow& row : rows) {
    if ((row.*field).empty()) continue;
    if (last != nullptr && *last == row.*field) return;
    last = &(row.*field);
    ++groups;
  }
  if (groups < 2 || groups * 2 > rows.size()) return;
  for (std::size_t r = 1; r < rows.size(); ++r) {
    if ((rows[r].*field).empty()) rows[r].*field = rows[r - 1].*field;
  }
  report.notice(
      "merged-cells",
      "A row without a " + std::string(what) + " takes that of the row above, as in a merged cell.",
      rows.front().row.line);
}

}  // namespace

std::string idIn(const Table& table, const Row& row) {
  if (table.has(Role::Id)) {
    const std::string& id = row[table.column(Role::Id)];
    return table.has(Role::Settings) ? id : std::string(withoutPointZero(id));
  }
  return std::string(trim(row[table.column(Role::Prefix)] + " " + row[table.column(Role::Number)]));
}

std::vector<CourseRow> findCourseRows(const Table& table, Report& report) {
  std::vector<CourseRow> rows = RowSorter(table, report).sort();
  if (!table.has(Role::Settings) && !table.isDegreePlan()) {
    fillMergedCells(rows, &CourseRow::term, "term", report);
    fillMergedCells(rows, &CourseRow::year, "year", report);
    fillMergedCells(rows, &CourseRow::programs, "program", report);
  }
  return rows;
}

}  // namespace firefly
