#include "formats/document/strict_map.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <map>
#include <set>
#include <string>
#include <utility>

#include "formats/curriculum_json.hpp"
#include "formats/export/degree_map.hpp"
#include "formats/requisites/linker.hpp"
#include "formats/resolve/resolve.hpp"
#include "language/fold.hpp"
#include "model/contains.hpp"
#include "model/renumber.hpp"
#include "rules/phrases.hpp"

namespace firefly {
namespace {

constexpr std::array kHeadings{"Code",    "Title", "Course", "Prerequisites",
                               "Offered", "Notes", "Credits"};

/// A word processor may change the spaces of a text.
bool isSameText(std::string_view one, std::string_view other) {
  return split(withPlainMarks(one), " \t\n") == split(withPlainMarks(other), " \t\n");
}

/// A row of an edited table, and the one that it was when the map was written.
struct EditedRow {
  const MapTable* table;
  std::map<std::string, std::string> cells;  ///< By heading.
  const MapCourse* was = nullptr;

  /// `unchanged` stands in for a column that the table does not have.
  [[nodiscard]] std::string cell(const char* heading, const std::string& unchanged = "") const {
    const auto found = cells.find(heading);
    return found == cells.end() ? unchanged : found->second;
  }
  /// A map in which no course has both a code and a title has one column for the two.
  [[nodiscard]] CodeAndTitle nameBeside(const CodeAndTitle& old) const {
    if (old.code.empty()) return {cell("Code"), cell("Title", cell("Course"))};
    return {cell("Code", cell("Course")), cell("Title")};
  }
  [[nodiscard]] bool isTotal() const {
    const std::string label = cell("Title", cell("Course"));
    return cell("Code").empty() && (label == "Total" || label.ends_with(" total"));
  }
};

class MapEdits {
 public:
  explicit MapEdits(const Curriculum& degree) : map_(degreeMap({degree})), degree_(degree) {
    for (const MapYear& year : map_.years) {
      for (const MapTable& term : year.terms) tables_.push_back(&term);
    }
    for (const MapTable& table : map_.termless) tables_.push_back(&table);
    for (const MapTable& table : map_.electives) tables_.push_back(&table);
  }

  std::optional<Curriculum> read(const std::vector<std::vector<Cells>>& tables) {
    if (tables.size() != tables_.size()) return std::nullopt;
    for (int at = 0; at < tables.size(); ++at) {
      if (!addRows(tables[at], *tables_[at])) return std::nullopt;
    }
    for (const Match match : {Match::InPlace, Match::Moved, Match::Repeated, Match::Renamed})
      matchRows(match);
    for (Course& course : degree_.courses) {
      course.currentTerm.reset();
      course.completed = false;
    }
    for (ElectiveGroup& group : degree_.electives) group.courses.clear();
    for (const EditedRow& row : rows_) {
      if ((row.was != nullptr || !row.isTotal()) && !apply(row)) return std::nullopt;
    }
    if (!readRequisites()) return std::nullopt;
    std::vector<int> listed;
    for (const auto& [index, terms] : termsOf_) {
      if (!isSound(degree_.courses[index], terms)) return std::nullopt;
      listed.push_back(index);
    }
    const Curriculum kept = keepCourses(degree_, listed, LeftOut::NotTaken);
    return readCurriculumJson(writeCurriculumJson(kept)).curriculum;
  }

 private:
  /// An elective that is put into a term repeats its row among the options.
  enum class Match { InPlace, Moved, Repeated, Renamed };

  /// The first row has the table's name, and the second its headings.
  bool addRows(const std::vector<Cells>& rows, const MapTable& table) {
    if (rows.size() < 2 || rows[0].empty() || !contains(rows[1], "Credits")) return false;
    const auto isOwn = [](const std::string& heading) { return contains(kHeadings, heading); };
    if (!std::all_of(rows[1].begin(), rows[1].end(), isOwn)) return false;
    if (!isSameText(rows[0][0], table.name)) {
      if (table.term == kNoTerm) return false;
      degree_.termNames.resize(std::max<std::size_t>(degree_.termNames.size(), table.term));
      degree_.termNames[table.term - 1] = rows[0][0];
    }
    for (int at = 2; at < rows.size(); ++at) {
      if (join(rows[at], "").empty()) continue;
      EditedRow& row = rows_.emplace_back(EditedRow{&table});
      for (int column = 0; column < rows[1].size(); ++column)
        row.cells[rows[1][column]] = column < rows[at].size() ? rows[at][column] : "";
    }
    return true;
  }

  /// A row that keeps its table and one of its code and its title is the same course.
  static bool fits(const EditedRow& row, const MapTable& table, const MapCourse& old, Match match) {
    if ((match == Match::InPlace || match == Match::Renamed) && row.table != &table) return false;
    const CodeAndTitle now = row.nameBeside(old);
    const bool sameCode = isSameText(now.code, old.code);
    const bool sameTitle = isSameText(now.title, old.title);
    if (match != Match::Renamed) return sameCode && sameTitle;
    return (sameCode && !old.code.empty()) || (sameTitle && !old.title.empty());
  }

  void matchRows(Match match) {
    for (EditedRow& row : rows_) {
      for (const MapTable* table : tables_) {
        for (const MapCourse& old : table->courses) {
          if (row.was != nullptr || !fits(row, *table, old, match)) continue;
          const bool mayRepeat = match == Match::Repeated && !degree_.courses[old.course].flexible;
          if (matched_.insert(&old).second || mayRepeat) row.was = &old;
        }
      }
    }
  }

  int addCourse(const CodeAndTitle& name) {
    Course course{name.label(), name.code.empty() ? "" : name.title};
    const auto hasId = [&](const Course& other) { return other.id == course.id; };
    for (int use = 2; std::any_of(degree_.courses.begin(), degree_.courses.end(), hasId); ++use)
      course = {name.label() + " (" + std::to_string(use) + ")", name.title, name.code};
    degree_.courses.push_back(course);
    return static_cast<int>(degree_.courses.size()) - 1;
  }

  bool apply(const EditedRow& row) {
    const int index = row.was != nullptr ? row.was->course : addCourse(row.nameBeside({}));
    const MapCourse old = row.was != nullptr ? *row.was : MapCourse{row.nameBeside({}), -1};
    Course& course = degree_.courses[index];
    const CodeAndTitle now = row.nameBeside(old);
    if (!isSameText(now.code, old.code)) course.code = now.code;
    if (!isSameText(now.title, old.title)) {
      if (course.name == now.code) course.code = now.code;
      course.name = now.title;
    }
    const std::optional<double> credits = parseNumber(row.cell("Credits"));
    if (!credits || *credits < 0 || *credits > kCreditRange.most) return false;
    const int parts = row.table->term == kNoTerm ? 1 : course.span;
    if (std::llround(*credits * kOne) != std::llround(old.credits * kOne))
      course.credits = std::llround(*credits * kOne * parts);
    const std::string requisites = join(old.requisites, "\n");
    if (!isSameText(row.cell("Prerequisites", requisites), requisites))
      requisites_[index] = row.cell("Prerequisites");
    place(index, *row.table);
    const std::string offered = row.cell("Offered", old.offered);
    return isSameText(offered, old.offered) || readSeasons(offered, course);
  }

  void place(int index, const MapTable& table) {
    std::vector<int>& terms = termsOf_[index];
    if (table.term != kNoTerm) terms.push_back(table.term);
    Course& course = degree_.courses[index];
    if (table.term != kNoTerm && !course.currentTerm) course.currentTerm = table.term;
    course.completed = course.completed || table.completed;
    for (int group = 0; group < map_.electives.size(); ++group) {
      if (&table == &map_.electives[group]) degree_.electives[group].courses.push_back(index);
    }
  }

  /// Whether it has one row in each term that it runs through, and needs no deleted course.
  [[nodiscard]] bool isSound(const Course& course, const std::vector<int>& terms) const {
    for (int part = 0; part < terms.size(); ++part) {
      if (terms.size() != course.span || terms[part] != terms[0] + part) return false;
    }
    std::vector<int> needed = course.strictCorequisites;
    for (const auto* clauses : {&course.prerequisites, &course.corequisites}) {
      for (const AnyOf& clause : *clauses)
        needed.insert(needed.end(), clause.begin(), clause.end());
    }
    for (const SomeOf& requisite : course.someOfRequisites) {
      for (const Option& option : requisite.options) needed.push_back(option.course);
    }
    return std::all_of(needed.begin(), needed.end(),
                       [&](int other) { return termsOf_.count(other) > 0; });
  }

  bool readSeasons(const std::string& text, Course& course) const {
    course.allowedTerms.clear();
    course.allowedSeasons.clear();
    const std::vector<std::string_view> names = split(text, ",");
    for (int season = 1; season <= degree_.termsPerYear; ++season) {
      const auto isIt = [&](std::string_view name) {
        return foldWords(name) == foldWords(seasonName(degree_, season));
      };
      if (std::any_of(names.begin(), names.end(), isIt)) course.allowedSeasons.push_back(season);
    }
    return course.allowedSeasons.size() == names.size();
  }

  /// The cells that changed go through the grammar, in a list of the courses' names alone.
  bool readRequisites() {
    Unresolved bare{"table"};
    bare.terms = degree_.terms;
    for (const Course& course : degree_.courses)
      bare.courses.push_back({{course.id, course.name, course.code, course.credits}});
    Report report;
    CourseFinder finder(bare.courses);
    RequisiteParser parser(finder, report);
    RequisiteLinker linker(bare.courses, false, finder, report);
    for (const auto& [index, text] : requisites_)
      linker.add(index, parser.parse(text, index, 0), {Role::Prerequisites});
    const std::vector<int> standings = linker.finish();
    const Reading reading = resolve(bare, report);
    if (!reading.curriculum || !reading.warnings.empty()) return false;
    for (const auto& [index, text] : requisites_) {
      const Course& read = reading.curriculum->courses[index];
      Course& course = degree_.courses[index];
      course.prerequisites = read.prerequisites;
      course.corequisites = read.corequisites;
      course.strictCorequisites = read.strictCorequisites;
      course.someOfRequisites = read.someOfRequisites;
      course.creditsBefore = read.creditsBefore;
      if (standings[index] > 0 || !read.excludes.empty()) return false;
    }
    return true;
  }

  DegreeMap map_;
  Curriculum degree_;
  std::vector<const MapTable*> tables_;
  std::vector<EditedRow> rows_;
  std::set<const MapCourse*> matched_;
  std::map<int, std::vector<int>> termsOf_;  ///< Of each course that is still listed.
  std::map<int, std::string> requisites_;    ///< The cells that changed, by course.
};

}  // namespace

std::optional<Curriculum> withMapEdits(const Curriculum& degree,
                                       const std::vector<std::vector<Cells>>& tables) {
  std::size_t rows = 0;
  for (const std::vector<Cells>& table : tables) rows += table.size();
  // Matching compares every row with every other.
  constexpr std::size_t kMostRows = 2000;
  if (rows > kMostRows || degree.courses.size() > kMostRows) return std::nullopt;
  return MapEdits(degree).read(tables);
}

}  // namespace firefly
