#include "formats/document/strict.hpp"

#include <algorithm>

#include "formats/json/read_json.hpp"
#include "language/fold.hpp"
#include "language/strings.hpp"
#include "model/contains.hpp"

namespace firefly {
namespace {

constexpr int kMostTitleRows = 50;

bool hasHeading(const Row& row, const OwnHeading& heading) {
  return std::any_of(row.cells.begin(), row.cells.end(), [&](const Cell* cell) {
    return cell->text.size() <= heading.text.size() + 2 && !cell->empty() &&
           (cell->text[0] | 0x20) == (heading.text[0] | 0x20) &&
           foldCode(cell->text) == foldCode(heading.text);
  });
}

bool headsDegreePlan(const Row& row) {
  return hasHeading(row, heading::kCourseId) && hasHeading(row, heading::kCourseName) &&
         hasHeading(row, heading::kPrefix);
}

bool headsExport(const Row& row) {
  return std::any_of(row.cells.begin(), row.cells.end(),
                     [](const Cell* cell) { return cell->text == heading::kSettings.text; });
}

/// Without the blank cells at either end.
Cells textsOf(const Row& row) {
  Cells texts;
  for (const Cell* cell : row.cells) {
    if (!texts.empty() || !cell->empty()) texts.emplace_back(cell->text);
  }
  while (!texts.empty() && texts.back().empty()) texts.pop_back();
  return texts;
}

class StrictReader {
 public:
  StrictReader(const Source& source, const TypedGrid& grid, int top)
      : source_(source),
        grid_(grid),
        top_(top),
        headings_(grid.rows[top]),
        exported_(headsExport(headings_)),
        reading_{source.blank(TableShape::List, grid.index)},
        list_(reading_.proposal.list) {
    list_.degreePlan = headsDegreePlan(headings_);
    list_.headingLine = grid.source->line(top);
  }

  StrictReading read() {
    assignRoles();
    for (int r = 0; r < top_; ++r) readTitle(grid_.rows[r]);
    skip(headings_, RowKind::Heading);
    for (int r = top_ + 1; r < grid_.height(); ++r) readRow(grid_.rows[r], r + 1 == grid_.height());
    readSettings();
    Unresolved& frame = reading_.frame;
    frame.format = list_.degreePlan ? "degree-plan" : "table";
    sheet_.columns = textsOf(headings_);
    if (list_.degreePlan) frame.frame.sheet = std::move(sheet_);
    if (list_.degreePlan && !exported_) frame.frame.name = name_;
    if (exported_ || ownPlan_) frame.plan.emplace();
    return std::move(reading_);
  }

 private:
  [[nodiscard]] int column(Role role) const {
    return list_.has(role)
               ? static_cast<int>(std::find(list_.roles.begin(), list_.roles.end(), role) -
                                  list_.roles.begin())
               : -1;
  }

  /// An export names its columns exactly, and the others are its source's extra columns.
  void assignRoles() {
    std::vector<Role>& roles = list_.roles;
    for (int c = 0; c < grid_.width; ++c) {
      list_.headings.emplace_back(headings_[c].text);
      const Role role = roleOfOwnHeading(headings_[c].text);
      const bool isExtra = !list_.degreePlan && (role == Role::Prefix || role == Role::Number);
      // Our own column follows the one that was bent to suit Curricular Analytics.
      if (exported_ && (role == Role::Id || role == Role::Term) && list_.has(role))
        roles[column(role)] = role == Role::Id ? Role::Key : Role::Remark;
      roles.push_back(isExtra || (list_.has(role) && !addsUp(role)) ? Role::Ignore : role);
    }
    for (int c = 0; c < grid_.width; ++c) {
      // People misspell the headings of a degree plan, and add their own.
      const HeadingGuess guess =
          exported_ || roles[c] != Role::Ignore ? HeadingGuess{} : headings_[c].heading();
      if (guess.strength == HeadingGuess::Sure && guess.role > Role::Name && !list_.has(guess.role))
        roles[c] = guess.role;
    }
    for (int c = 0; c < grid_.width; ++c) {
      const std::optional<Role> role = source_.constraints.roleOf({grid_.index, top_, c});
      if (!role || (role == Role::Ignore && roles[c] >= Role::Key && roles[c] <= Role::Remark))
        continue;
      if (!addsUp(*role)) std::replace(roles.begin(), roles.end(), *role, Role::Ignore);
      roles[c] = *role;
    }
  }

  void skip(const Row& row, RowKind kind) {
    for (int c = 0; c < row.width(); ++c) {
      if (!row[c].empty())
        reading_.proposal.skipped.push_back(
            {row[c].place, kind, &row == &headings_ ? list_.roles[c] : Role::Ignore});
    }
  }

  void readTitle(const Row& row) {
    const Cells texts = textsOf(row);
    if (texts.empty()) return;
    skip(row, RowKind::Heading);
    const std::string label = foldWords(texts[0]);
    const std::string value = texts.size() > 1 ? texts[1] : "";
    if (label == "curriculum") name_ = value;
    if (label == "system type") list_.systemType = value;
    ownPlan_ = ownPlan_ || (label == "degree plan" && value == kOwnPlanName);
    // Where the first section's headings are damaged, a later section's are taken for the table's.
    if (row.filled().size() > 2 && row[column(Role::Credits)].type().credits) {
      if (reading_.proposal.report.isNew("above"))
        reading_.proposal.report.repair(
            "rows-above-headings",
            "This row looks like a course, but the headings come later, in row " +
                std::to_string(list_.headingLine) + ". Put the same headings above it.",
            row.filled()[0]->line, {{}, "Leave out the rows above the headings"});
    } else if (row.filled().size() < 6) {
      sheet_.headerRows.push_back(texts);
    }
  }

  [[nodiscard]] RowKind kindOf(const Row& row, bool isLast) {
    const std::vector<const Cell*> cells = row.filled();
    const Cell& id = row[column(Role::Id)];
    const std::string words = cells.size() < 3 ? foldWords(cells[0]->text) : "";
    const bool titles = list_.degreePlan && (!exported_ || id.empty() || &id == cells[0]);
    if (titles && (words == "courses" || words == "additional courses")) {
      additional_ = words != "courses";
      return RowKind::Heading;
    }
    if (list_.degreePlan && (!sheet_.footerRows.empty() ||
                             (cells.size() == 1 && words.ends_with("learning outcomes")))) {
      sheet_.footerRows.push_back(textsOf(row));
      return RowKind::Heading;
    }
    if (cells.size() > 2 && cells[0]->text == headings_.filled()[0]->text &&
        cells[1]->text == headings_.filled()[1]->text)
      return RowKind::Heading;
    if (const std::optional<RowKind> chosen = source_.constraints.kindOf(*cells[0])) return *chosen;
    const std::optional<Milli> credits = leastCredits(row[column(Role::Credits)].text);
    // The ids in an export may be any text, so a total that the user added there must add up.
    if (exported_ && !id.empty())
      return isLast && list_.rows.size() > 1 && credits == sum_ && id.type().total
                 ? RowKind::Total
                 : RowKind::Course;
    if (cells[0]->text.starts_with('#')) return RowKind::Note;
    const Cell& name = row[column(Role::Name)];
    if (isAllDigits(id.text) && cells.size() > 1) return RowKind::Course;
    if (id.type().total || (id.empty() && credits && (name.type().total || !name.type().words)))
      return RowKind::Total;
    return cells.size() > 1 && (!id.empty() || !name.empty()) ? RowKind::Course : RowKind::Note;
  }

  void readRow(const Row& row, bool isLast) {
    if (row.filled().empty()) return;
    const RowKind kind = kindOf(row, isLast);
    const int line = row.filled()[0]->line;
    if (kind != RowKind::Heading && !row[column(Role::Settings)].empty()) {
      settings_ += row[column(Role::Settings)].text;
      if (settingsLine_ == 0) settingsLine_ = line;
    }
    if (kind != RowKind::Course) {
      if (kind != RowKind::Heading && row[column(Role::Settings)].empty())
        reading_.proposal.report.notice(
            "row-skipped", "Skipped " + inQuotes(row.filled()[0]->text) + ", which is no course.",
            line);
      return skip(row, kind);
    }
    const std::string_view id = row[column(Role::Id)].text;
    CourseRow& course = list_.rows.emplace_back(
        CourseRow{std::string(exported_ ? id : withoutPointZero(id)), line});
    for (int c = 0; c < row.width(); ++c) {
      if (row[c].empty()) continue;
      const std::string& heading = list_.headings[c];
      course.cells.push_back({list_.roles[c],
                              std::string(row[c].text),
                              heading.empty() ? "Column " + std::to_string(c + 1) : heading,
                              line,
                              {},
                              false,
                              row[c].place});
      course.overflows = course.overflows || c >= headings_.width();
    }
    course.section = {{course[Role::Term], row[column(Role::Term)].type().term}};
    course.section.additional = additional_;
    course.programs = course[Role::Program];
    course.credits = leastCredits(course[Role::Credits]);
    sum_ += course.credits.value_or(0);
  }

  /// An export's settings are curriculum JSON without courses, cut into cells that Excel can hold.
  void readSettings() {
    if (settings_.empty()) return;
    Report own;
    std::optional<Unresolved> settings = unresolvedFromJson(settings_, own, JsonContent::Settings);
    if (settings && !own.failed()) {
      reading_.frame = std::move(*settings);
    } else {
      reading_.proposal.report.repair(
          "bad-settings", "The planner's settings are damaged. " + own.messages().front().text,
          settingsLine_, {{}, "Read the courses without them"});
    }
  }

  const Source& source_;
  const TypedGrid& grid_;
  int top_;
  const Row& headings_;
  bool exported_;
  StrictReading reading_;
  CourseList& list_;
  SheetLayout sheet_;
  std::string name_;
  std::string settings_;
  int settingsLine_ = 0;
  Milli sum_ = 0;
  bool additional_ = false;
  bool ownPlan_ = false;
};

}  // namespace

std::optional<StrictReading> readStrictly(const Source& source, const TypedGrid& grid) {
  for (int r = 0; r < std::min(grid.height(), kMostTitleRows); ++r) {
    if (headsExport(grid.rows[r]) || headsDegreePlan(grid.rows[r]))
      return StrictReader(source, grid, r).read();
  }
  return std::nullopt;
}

}  // namespace firefly
