// Reads cells and lines of text one after another: plans, cards, descriptions and handbooks.

#include <algorithm>
#include <set>

#include "formats/cells/labels.hpp"
#include "formats/input_limits.hpp"
#include "formats/shapes/line.hpp"
#include "formats/shapes/table.hpp"
#include "formats/shapes/weights.hpp"
#include "language/course_names.hpp"
#include "language/fold.hpp"
#include "language/strings.hpp"
#include "language/words.hpp"
#include "model/size_limits.hpp"

namespace firefly {
namespace {

constexpr int kMostRowsOfTable = 1'200;

/// How lines make courses. Each way is proposed, and the score chooses.
enum class Style {
  CodeFirst,  ///< A name without credits of its own belongs to the code above it.
  NameFirst,  ///< A code belongs to the name above it.
  EachLine,   ///< Each name and each code is a course.
  EachCell,   ///< Each cell is one course, however many lines it has, as a box of a chart is.
  Labelled,   ///< Each fact has its label, as in "Module: Logic".
};

/// What holds of all the lines.
struct Survey {
  int terms = 0;
  int codes = 0;
  int bareCodes = 0;
  int names = 0;
  int credits = 0;
  int creditsInText = 0;
  int sentences = 0;
  int labelledNames = 0;
  int furtherLines = 0;  ///< Those that do not open their cells.

  explicit Survey(const Lines& lines) {
    for (const Line& line : lines) {
      if (line.cell == nullptr) continue;
      terms += static_cast<int>(line.title && line.title->plain);
      if (line.title || line.row->part == Row::Part::Title) continue;
      furtherLines += static_cast<int>(!line.opensCell);
      const bool inText = !line.course.credits.empty() ||
                          (line.isCredits() && !line.type().number) ||
                          (line.label.role == Role::Credits && !line.value.empty());
      codes += static_cast<int>(!line.course.code.empty());
      bareCodes += static_cast<int>(!line.course.code.empty() && line.course.name.empty());
      names += static_cast<int>(line.words && line.course.code.empty() && terms > 0 &&
                                line.label.role == Role::Ignore);
      credits += static_cast<int>(inText || line.isCredits());
      creditsInText += static_cast<int>(inText);
      sentences += static_cast<int>(line.type().prose && line.course.code.empty());
      labelledNames +=
          static_cast<int>((line.label.role == Role::Code || line.label.role == Role::Name) &&
                           line.label.strength >= HeadingGuess::Likely);
    }
  }

  [[nodiscard]] bool credited() const { return credits * 3 > std::max(codes, wordy() ? 0 : names); }
  /// Amid sentences, only a code or credits tell a course from any other short line.
  [[nodiscard]] bool wordy() const { return sentences * 4 > codes + names; }
};

class LineReader {
 public:
  LineReader(const Lines& lines, const Survey& survey, Style style, const Constraints& constraints,
             bool inTable)
      : lines_(lines),
        survey_(survey),
        style_(style),
        constraints_(constraints),
        inTable_(inTable) {}

  std::vector<Record> read() {
    for (const Line& line : lines_) {
      if (line.cell == nullptr) {
        readHeadings(*line.row);
      } else {
        readLine(line, std::exchange(awaited_, {}));
      }
    }
    close();
    return std::move(records_);
  }

 private:
  [[nodiscard]] CourseRow* course() { return open_ < 0 ? nullptr : &records_[open_].row; }
  [[nodiscard]] bool lacks(Role role) { return open_ >= 0 && (*course())[role].empty(); }
  [[nodiscard]] const Line* next(const Line& line) const {
    return &line == &lines_.back() || (&line)[1].cell == nullptr ? nullptr : &line + 1;
  }

  Record& add(RowKind kind, const Line& line) {
    if (kind != RowKind::Note) close();
    Record& record = records_.emplace_back(Record{kind, {{}, line.cell->line}, line.cell});
    record.chosen = constraints_.kindOf(*line.cell) == kind;
    record.aside = inTable_;
    if (kind == RowKind::Course) open_ = static_cast<int>(records_.size()) - 1;
    if (kind != RowKind::Course)
      record.row.cells.push_back({Role::Ignore, {}, {}, 0, {}, false, line.cell->place});
    return record;
  }

  void set(Role role, const std::string& text, const Line& line, bool fromCatalogue = false) {
    // Pages repeat a paragraph for small screens.
    const auto isSame = [&](const RowCell& cell) { return cell.role == role && cell.text == text; };
    if (text.empty() || open_ < 0 ||
        !(namesCourses(role) ? std::none_of(course()->cells.begin(), course()->cells.end(), isSame)
                             : lacks(role)))
      return;
    course()->cells.push_back(
        {role, text, {}, line.cell->line, {}, fromCatalogue, line.cell->place});
    if (role == Role::Credits) course()->credits = leastCredits(text);
    if (role == Role::Term) course()->section.term = {text, parseTermText(text)};
    if (role == Role::Year) course()->section.year = {text, parseTermText(text)};
  }

  void take(const Line& line) {
    set(Role::Id, line.course.code, line);
    set(Role::Name, line.course.name, line);
    set(Role::Credits, line.course.credits, line);
    if (!line.course.code.empty()) codes_.insert(line.course.code);
  }

  void close() {
    if (open_ < 0) return;
    Record& record = records_[std::exchange(open_, -1)];
    CourseRow& row = record.row;
    row.coded = !row[Role::Id].empty();
    row.id = row.coded ? row[Role::Id] : row[Role::Name];
    row.marksWorkTerm = !row.credits && !row.coded && record.label->type().term.workTerm;
    for (RowCell& cell : row.cells) {
      if (cell.role == Role::Name && !row.coded) cell.role = Role::Id;
    }
    const bool stands =
        row.marksWorkTerm ||
        (inTable_ && (language::isFinalCourse(row.id) || language::isPlacement(row.id)));
    if (!record.chosen &&
        (row.id.empty() || (!row.coded && !row.credits && survey_.credited() && !stands)))
      record.kind = RowKind::Note;
  }

  void readHeadings(const Row& row) {
    close();
    awaited_ = {};
    for (const Cell* cell : row.filled()) add(RowKind::Heading, {cell}).headsColumns = true;
  }

  void readLine(const Line& line, HeadingGuess awaited) {
    const CellType& type = line.type();
    const std::optional<RowKind> chosen = constraints_.kindOf(*line.cell);
    const bool isFact =
        style_ == Style::Labelled && (awaited.role != Role::Ignore || !line.value.empty());
    if (chosen == RowKind::Note) {
      add(RowKind::Note, line);
    } else if (style_ == Style::EachCell && !line.opensCell && open_ >= 0) {
      readRestOfCell(line);
    } else if (chosen == RowKind::Heading ||
               (line.title && !isFact && awaited.role != Role::AllowedTerms)) {
      close();
      add(line.title ? RowKind::Heading : RowKind::Note, line).title = line.title;
      inTerm_ = inTerm_ || line.title.has_value();
    } else if (type.total || chosen == RowKind::Total) {
      const std::optional<Milli> printed =
          type.printed ? type.printed : leastCredits(line.course.credits);
      Record& total = add(RowKind::Total, line);
      if (printed) total.totals.push_back({line.cell->place, *printed, 0, true});
    } else if (line.row->part == Row::Part::Title) {
      if (style_ != Style::Labelled) add(RowKind::Note, line);
    } else if (style_ == Style::Labelled) {
      readFact(line, awaited);
    } else if (line.isCredits()) {
      readCredits(line);
    } else if (line.label.strength >=
                   (line.label.role == Role::Name ? HeadingGuess::Likely : HeadingGuess::Sure) &&
               line.value.empty() && !chosen) {
      add(RowKind::Note, line).headsColumns = true;
      awaited_ = {roleLabelled(type.text)};
    } else if (awaited.role != Role::Ignore && awaited.role != Role::Credits && open_ >= 0 &&
               line.course.credits.empty()) {
      set(awaited.role, type.text, line, true);
    } else {
      readWords(line,
                chosen || (style_ == Style::EachCell && inTerm_ && (line.words || type.coded())));
      for (const auto& [role, text] : line.labelled) {
        set(role, text, line, namesCourses(role));
        if (text.empty()) awaited_ = {role};
      }
    }
  }

  void readRestOfCell(const Line& line) {
    const CellType& type = line.type();
    const bool adds = type.text.starts_with('&') || type.text.starts_with('+');
    if (adds && !line.course.credits.empty() && !lacks(Role::Credits)) {
      add(RowKind::Course, line);
      return take({line.cell, line.row, false, {}, splitCourseText(trim(type.text.substr(1)))});
    }
    for (const auto& [role, text] : line.labelled) set(role, text, line, namesCourses(role));
    if (line.isCredits() && lacks(Role::Credits)) return readCredits(line);
    if (line.isCredits()) return;
    if (language::is(foldWords(type.text), language::Meaning::Elective) && !lacks(Role::Id))
      course()->electiveMark = type.text;
    if (line.value.empty() && line.labelled.empty() && (lacks(Role::Id) || !type.coded()))
      take(line);
  }

  void readCredits(const Line& line) {
    Record* last = records_.empty() ? nullptr : &records_.back();
    const bool alone = line.row->filled().size() == 1 || !line.type().number;
    if (last != nullptr && last->kind == RowKind::Total && last->totals.empty()) {
      last->totals.push_back({line.cell->place, *line.type().credits, 0, true});
      last->row.cells.push_back({Role::Ignore, {}, {}, 0, {}, false, line.cell->place});
    } else if (lacks(Role::Credits)) {
      // On a line of its own, as after a name, "(3)" is 3.
      const std::string& text = line.type().text;
      set(Role::Credits,
          !line.opensCell && text.starts_with('(') ? text.substr(1, text.size() - 2) : text, line);
    } else if (last != nullptr && last->title && !last->title->total &&
               !last->title->term.onlyYear()) {
      last->title->total = line.type().credits;
    } else if (alone && inTerm_) {
      add(RowKind::Total, line).totals.push_back({line.cell->place, *line.type().credits});
    }
  }

  /// Whether a code below a course is one of its prerequisites, as in a copied table or a card.
  [[nodiscard]] bool isCited(const Line& line) {
    if (open_ < 0 || style_ == Style::EachLine || !line.course.credits.empty() ||
        lacks(Role::Name) || (lacks(Role::Credits) && survey_.credited()))
      return false;
    // What opens a row of a table is that row's course.
    if (const std::vector<const Cell*> cells = line.row->filled();
        cells.size() > 1 && cells[0] == line.cell)
      return false;
    const Line* below = next(line);
    const bool lists = codeSize(line.course.name) > 0;
    if (!line.course.name.empty() && !lists) return false;
    const bool goesOn = below != nullptr && !below->title &&
                        (below->isCredits() || (below->words && below->course.code.empty() &&
                                                style_ == Style::CodeFirst));
    return lists || codes_.count(line.course.code) != 0 ||
           (!goesOn && !lacks(Role::Id) && survey_.credited());
  }

  void readWords(const Line& line, bool isCourse) {
    const CellType& type = line.type();
    const Line* below = next(line);
    const bool coded = !line.course.code.empty();
    const bool hasCredits =
        !line.course.credits.empty() ||
        (below != nullptr &&
         (below->isCredits() || (below->label.role == Role::Credits && !below->value.empty())));
    const bool unfinished = lacks(Role::Credits) && &records_[open_] == &records_.back();
    const std::string_view option = withoutOpeningOr(type.text);
    if (isCourse) {
      add(RowKind::Course, line);
      take(line);
    } else if (open_ >= 0 && option != type.text && codeSize(option) > 0 && !lacks(Role::Id)) {
      const CourseText other = line.cell->with(option)->type().course;
      for (RowCell& cell : course()->cells) {
        if (cell.role == Role::Id) cell.text += " or " + other.code;
        if (cell.role == Role::Name) cell.text += "\n" + other.name;
      }
      set(Role::Credits, other.credits, line);
    } else if (coded && isCited(line)) {
      set(Role::Prerequisites, type.text, line, inTable_);
    } else if (coded) {
      const bool completes =
          open_ >= 0 &&
          (line.course.code == (*course())[Role::Id] && survey_.wordy()
               ? true
               : style_ == Style::NameFirst && lacks(Role::Id) && line.course.name.empty() &&
                     (unfinished || (!line.opensCell && line.course.credits.empty())));
      if (!completes) add(RowKind::Course, line);
      take(line);
    } else if (!line.words || type.text.starts_with('(') ||
               (!line.value.empty() && line.course.credits.empty() && line.labelled.empty() &&
                !hasCredits)) {
      if (open_ >= 0 && type.prose) records_[open_].described = true;
      if (open_ < 0 ||
          (!type.prose && line.labelled.empty() && !type.nothing && !type.text.starts_with('(')))
        add(RowKind::Note, line);
    } else {
      readName(line, hasCredits, unfinished);
    }
  }

  void readName(const Line& line, bool hasCredits, bool unfinished) {
    const bool placeholder = line.type().placeholder;
    const bool namesCode =
        style_ == Style::CodeFirst && open_ >= 0 && &records_[open_] == &records_.back() &&
        lacks(Role::Name) && (unfinished || !hasCredits) &&
        (!placeholder || (hasCredits && unfinished) || records_[open_].label->type().placeholder);
    const bool wraps = style_ != Style::EachLine && unfinished && !line.opensCell &&
                       survey_.credited() && !lacks(Role::Name);
    const Line* below = next(line);
    const bool codeFollows = style_ == Style::NameFirst && below != nullptr &&
                             !below->course.code.empty() && below->course.name.empty();
    const bool mayBe = inTerm_ || survey_.terms == 0;
    if (namesCode) {
      take(line);
    } else if (wraps) {
      for (RowCell& cell : course()->cells) {
        if (cell.role == Role::Name) cell.text += " " + line.course.name;
      }
      set(Role::Credits, line.course.credits, line);
    } else if (codeFollows ||
               (hasCredits && (inTerm_ || (mayBe && line.value.empty() &&
                                           survey_.codes * 2 < survey_.credits))) ||
               (inTerm_ && !survey_.wordy() &&
                (!survey_.credited() ||
                 (inTable_ && (style_ == Style::EachLine || !unfinished))))) {
      add(RowKind::Course, line);
      take(line);
    } else {
      add(RowKind::Note, line);
    }
  }

  void readFact(const Line& line, HeadingGuess awaited) {
    const bool isLabel =
        line.label.strength >= HeadingGuess::Weak && line.label.role != Role::Ignore &&
        (awaited.role == Role::Ignore || !line.value.empty() || line.cell == line.row->filled()[0]);
    const auto [role, strength] = isLabel ? line.label : awaited;
    std::string value = isLabel ? line.value : line.type().text;
    if (isLabel && value.empty()) awaited_ = line.label;
    while (value.ends_with('.')) value.pop_back();
    const bool known =
        (role >= Role::Code && role <= Role::AllowedTerms && role != Role::Difficulty) &&
        (strength > HeadingGuess::Weak || role == Role::Credits);
    if (!known || value.empty()) return;
    const Role own = role == Role::Code ? Role::Id : role;
    if (opener_ == Role::Ignore && role <= Role::Name) opener_ = role;
    // A second title, as in another language, comes right after the first.
    if (role == opener_ && (lastFact_ != role || open_ < 0)) add(RowKind::Course, line);
    if (role == Role::Credits && open_ >= 0 && strength > creditsStrength_)
      std::erase_if(course()->cells,
                    [](const RowCell& cell) { return cell.role == Role::Credits; });
    if (role == Role::Credits || role == opener_)
      creditsStrength_ =
          role == opener_ ? HeadingGuess::None : std::max(strength, creditsStrength_);
    set(own, value, line);
    lastFact_ = role;
  }

  const Lines& lines_;
  const Survey& survey_;
  Style style_;
  const Constraints& constraints_;
  bool inTable_;
  std::vector<Record> records_;
  std::set<std::string> codes_;
  int open_ = -1;  ///< The course that the next line may go on with.
  HeadingGuess awaited_;
  bool inTerm_ = false;
  Role opener_ = Role::Ignore;  ///< The fact that opens each labelled course.
  Role lastFact_ = Role::Ignore;
  HeadingGuess::Strength creditsStrength_ = HeadingGuess::None;
};

/// Lines of text whose commas or spaces were taken for separators.
std::vector<Row> rejoined(std::vector<Row> rows) {
  for (Row& row : rows) {
    const std::vector<const Cell*> cells = row.filled();
    std::string line;
    for (const Cell* cell : cells) {
      const bool runsOn =
          line.rfind('(') + 1 > line.rfind(')') + 1 || cell->text.starts_with('(') || isCode(line);
      line.append(line.empty() ? "" : runsOn ? " " : ", ").append(cell->text);
    }
    const auto isNumber = [](const Cell* cell) {
      return cell->type().number && !cell->type().coded();
    };
    // A row with several numbers is one of a table.
    if (cells.size() > 1 && std::count_if(cells.begin(), cells.end(), isNumber) < 3)
      row.cells = {cells[0]->with(line)};
  }
  return rows;
}

bool isPlan(const Proposal& proposal) {
  return proposal.list.hasPlan() && proposal.list.has(Role::Credits);
}

/// A plan may be written out in lines above or below a table, such as that of its electives.
void proposeLinesAround(const Source& source, const TypedGrid& grid,
                        std::vector<Proposal>& proposals) {
  const auto isWide = [](const Row& row) { return row.filled().size() > 1; };
  const auto first = std::find_if(grid.rows.begin(), grid.rows.end(), isWide);
  if (grid.source->prose || first == grid.rows.end() ||
      !source.constraints.allows(grid.index, TableShape::Lines, false))
    return;
  const auto end = std::find_if(grid.rows.rbegin(), grid.rows.rend(), isWide).base();
  for (const std::vector<Row>& rows :
       {std::vector(grid.rows.begin(), first), std::vector(end, grid.rows.end())}) {
    std::vector<Proposal> found;
    proposeSequence(source, rows, source.blank(TableShape::Lines, grid.index), found);
    std::copy_if(found.begin(), found.end(), std::back_inserter(proposals), isPlan);
  }
}

}  // namespace

void proposeSequence(const Source& source, const std::vector<Row>& rows, Proposal blank,
                     std::vector<Proposal>& proposals) {
  const auto codeOf = [](const Row& row) { return row[0].text.substr(0, codeSize(row[0].text)); };
  if (hasTooManyCourses(rows, codeOf))
    return proposals.emplace_back(blank).report.tooMany(kMaxCourses, "course");
  Lines lines = linesIn(source, rows);
  guessRequisites(lines, blank);
  const Survey survey(lines);
  const bool inTable = blank.shape != TableShape::Lines;
  for (const Style style :
       {Style::CodeFirst, Style::NameFirst, Style::EachLine, Style::EachCell, Style::Labelled}) {
    const bool differs = style == Style::Labelled   ? survey.labelledNames > 0 && !inTable
                         : style == Style::EachCell ? inTable && survey.furtherLines > survey.terms

                         : style == Style::NameFirst
                             ? survey.bareCodes > 1
                             : style == Style::CodeFirst || (inTable || survey.terms > 1);
    if (!differs) continue;
    Proposal proposal = blank;
    proposal.list.roles = {Role::Id, Role::Name};
    proposal.detail = style == Style::CodeFirst   ? "names follow their codes"
                      : style == Style::NameFirst ? "codes follow their names"
                      : style == Style::EachLine  ? "each line is a course"
                      : style == Style::EachCell  ? "each cell is a course"
                                                  : "each fact has its label";
    proposal.evidence += kWeights.noColumns + (survey.terms > 1 ? kWeights.titles : 0) +
                         (survey.creditsInText * 2 > survey.credits ? kWeights.creditsInText : 0);
    std::vector<Proposal> parts;
    proposeRecords(proposal, LineReader(lines, survey, style, source.constraints, inTable).read(),
                   parts);
    for (Proposal& part : parts) {
      const CourseList& list = part.list;
      // Any text may have a few codes in it, and one labelled record describes the degree itself.
      const bool described =
          (list.has(Role::Credits) && (list.rows.size() > 1 || style != Style::Labelled)) ||
          list.hasRequisites();
      if (list.hasPlan() ? list.rows.size() > 2 : described && !inTable)
        proposals.push_back(std::move(part));
    }
  }
}

void proposeLines(const Source& source, std::vector<Proposal>& proposals) {
  // Text is tried alone, then with the tables of two columns, then with all that have no headings.
  double doubt = 0;
  for (const std::size_t widest : {std::size_t{1}, std::size_t{2}, kMaxColumns}) {
    std::vector<Row> rows;
    int first = -1;
    bool adds = false;
    for (const TypedGrid* grid : source.grids) {
      std::size_t width = 1;
      for (const Row& row : grid->rows)
        width = std::max(width, grid->source->prose ? 1 : row.filled().size());
      const auto heads = [&](const Row& row) {
        return width > 2 ? headsColumns(row)
                         : &row == grid->rows.data() && !holdsData(row) &&
                               row[1].heading().role == Role::Credits;
      };
      if (width > widest || !source.constraints.allows(grid->index, TableShape::Lines, false) ||
          (width > 1 && (grid->height() > kMostRowsOfTable ||
                         std::any_of(grid->rows.begin(), grid->rows.end(), heads)))) {
        if (widest == kMaxColumns) proposeLinesAround(source, *grid, proposals);
        rows.push_back({{}, Row::Part::Headings});
        continue;
      }
      adds = adds || width == widest || width > 2;
      if (first < 0) first = grid->index;
      for (const Row& title :
           grid->source->prose ? std::vector<Row>{} : titlesAbove(source, *grid)) {
        if (title[0].place.row < 0) rows.push_back(title);
      }
      rows.insert(rows.end(), grid->rows.begin(), grid->rows.end());
    }
    if (!adds) continue;
    const std::size_t before = proposals.size();
    Proposal blank = source.blank(TableShape::Lines, first);
    blank.evidence = doubt;
    const bool isSplitText =
        widest > 1 && source.grids[0]->source->sheet && source.grids[0]->source->name.empty();
    // The pieces of a line may each pass for a line, and lose a part of a title or of a list.
    Proposal inPieces = blank;
    if (isSplitText) inPieces.evidence += kWeights.otherAlignment;
    proposeSequence(source, rows, inPieces, proposals);
    if (isSplitText) proposeSequence(source, rejoined(rows), blank, proposals);

    // Only its terms make a wide table's cells a text about courses.
    const auto isLoose = [&](const Proposal& proposal) {
      return widest > 2 && !proposal.list.hasPlan() && !isSplitText;
    };
    proposals.erase(std::remove_if(proposals.begin() + before, proposals.end(), isLoose),
                    proposals.end());
    if (std::any_of(proposals.begin() + before, proposals.end(), isPlan))
      doubt = 2 * kWeights.noColumns;
  }
}

}  // namespace firefly
