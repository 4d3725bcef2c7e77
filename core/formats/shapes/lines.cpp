// Reads cells and lines of text one after another: plans, cards, descriptions and handbooks.

#include <algorithm>
#include <set>
#include <unordered_set>

#include "formats/cells/labels.hpp"
#include "formats/input_limits.hpp"
#include "formats/shapes/table.hpp"
#include "formats/shapes/weights.hpp"
#include "formats/text/numbers.hpp"
#include "language/course_names.hpp"
#include "language/fold.hpp"
#include "language/strings.hpp"
#include "language/words.hpp"
#include "model/size_limits.hpp"

namespace firefly {
namespace {

using language::Meaning;

constexpr std::size_t kLongestLabel = 48;
constexpr int kMostRowsOfTable = 1'200;

/// How lines make courses. Each way is proposed, and the score chooses.
enum class Style {
  CodeFirst,  ///< A name without credits of its own belongs to the code above it.
  NameFirst,  ///< A code belongs to the name above it.
  EachLine,   ///< Each name and each code is a course.
  Labelled,   ///< Each fact has its label, as in "Module: Logic".
};

struct Line {
  const Cell* cell = nullptr;  ///< Null where a row of headings or the end of a card parts courses.
  const Row* row = nullptr;
  bool opensCell = true;
  std::optional<TermTitle> title;
  CourseText course;  ///< Of the text before any label.
  bool words = false;
  std::vector<LabelledText> labelled;
  HeadingGuess label;  ///< What the line, or its part before a colon, would mean as a heading.
  std::string value;   ///< What follows that colon.

  [[nodiscard]] const CellType& type() const { return cell->type(); }
  [[nodiscard]] bool isCredits() const { return cell != nullptr && type().credits.has_value(); }
};

using Lines = std::vector<Line>;

/// The courses of "A, B, C" or "A; B", or the cell alone.
std::vector<const Cell*> itemsOf(const Cell& cell) {
  const std::string& text = cell.type().text;
  std::vector<const Cell*> items;
  std::size_t start = 0;
  int depth = 0;
  const char mark = text.find(';') == std::string::npos ? ',' : ';';
  for (std::size_t at = 0; at <= text.size(); ++at) {
    depth += static_cast<int>(text[at] == '(') - static_cast<int>(text[at] == ')');
    const bool decimal =
        at > 0 && at < text.size() && isDigit(text[at - 1]) && isDigit(text[at + 1]);
    if (at < text.size() && (text[at] != mark || depth > 0 || decimal)) continue;
    const Cell* item = cell.with(trim(text.substr(start, at - start)));
    if (!item->empty()) items.push_back(item);
    start = at + 1;
  }
  // Where the items end in their credits, one that does not is the start of a title with a comma.
  const auto isCredited = [](const Cell* item) { return !item->type().course.credits.empty(); };
  for (std::size_t i = std::count_if(items.begin(), items.end(), isCredited) * 2 >= items.size() && !items.empty() ? items.size() - 1 : 0; i > 0; --i) {
    if (isCredited(items[i - 1]) || items[i]->type().coded() || mark != ',') continue;
    items[i - 1] = cell.with(std::string(items[i - 1]->text) + ", " + std::string(items[i]->text));
    items.erase(items.begin() + i);
  }
  const auto isWhole = [](const Cell* item) {
    return item->type().coded() || !item->type().course.credits.empty();
  };
  const auto whole = std::count_if(items.begin(), items.end(), isWhole);
  const bool credited = std::any_of(items.begin(), items.end(), [](const Cell* item) {
    return item->type().credits.has_value();
  });
  return whole > 1 || (whole == 0 && items.size() > 2 && !credited && !text.ends_with('.'))
             ? items
             : std::vector{&cell};
}

/// The lines of a cell. Right after a term's title, or after its colon, a list has a line an item.
std::vector<const Cell*> linesOf(const Cell& cell, bool afterTitle) {
  std::vector<const Cell*> lines = cell.lines();
  if (lines.size() != 1) return lines;
  const std::size_t colon = cell.text.find(':');
  const bool plainTitle = cell.type().title && cell.type().title->plain;
  if (colon <= kLongestLabel && !plainTitle) {
    const Cell* title = cell.with(cell.text.substr(0, colon));
    const Cell* rest = cell.with(trim(cell.text.substr(colon + 1)));
    const bool plain = title->type().title && title->type().title->plain;
    if (plain ||
        (title->type().words && !title->type().coded() && !title->type().term.numbers.empty() &&
         split(title->text, " ").size() < 6 && splitAtLabels(cell.type().text).labelled.empty())) {
      std::vector<const Cell*> items = itemsOf(*rest);
      if (items.size() < 2 &&
          !(rest->type().coded() ||
            (plain && rest->type().words && !rest->type().course.credits.empty() &&
             !rest->type().total && title->type().title->term.numbers.empty())))
        return lines;
      items.insert(items.begin(), title);
      return items;
    }
  }
  return afterTitle && !plainTitle && splitAtLabels(cell.type().text).labelled.empty()
             ? itemsOf(cell)
             : lines;
}

/// Whether a line goes on with a sentence that was wrapped.
bool goesOn(const Line& above, const Cell& line, bool isProse) {
  if (above.cell == nullptr || above.row->part != Row::Part::Body) return false;
  const std::string_view last = above.cell->text;
  const std::string word = foldWords(last.substr(last.rfind(' ') + 1));
  const bool lower =
      line.text[0] >= 'a' && line.text[0] <= 'z' && withoutOpeningOr(line.text) == line.text;
  const bool joins =
      word.size() > 1 && (language::is(word, Meaning::And) || language::is(word, Meaning::Or));
  return last.ends_with(',') ||
         (joins && (above.type().course.credits.empty() || line.type().course.credits.empty())) ||
         (!isProse && lower && !last.ends_with('.') && above.type().words && !above.type().title);
}

/// An "or" that ends one course opens the next, which is the other option.
void moveOrDown(Line& above, Line& line) {
  const std::string_view text = above.cell == nullptr ? "" : above.cell->text;
  const std::size_t space = text.rfind(' ');
  if (space == std::string_view::npos || !line.type().coded() || text.size() - space < 3 ||
      !language::is(foldWords(text.substr(space)), Meaning::Or))
    return;
  line.cell =
      line.cell->with(std::string(text.substr(space + 1)) + " " + std::string(line.cell->text));
  above.cell = above.cell->with(text.substr(0, space));
}

void describe(Line& line) {
  const CellType& type = line.type();
  line.course = type.course;
  line.words = type.words && !type.prose && !type.total;
  if (!type.words || type.total) return;
  const std::size_t colon = type.text.find(':');
  if (const std::string label = type.text.substr(0, colon);
      label.size() <= kLongestLabel && !hasDigit(label)) {
    line.label = line.cell->with(label)->heading();
    if (colon != std::string::npos)
      line.value = trim(std::string_view(type.text).substr(colon + 1));
    if (line.label.role == Role::Id || line.label.role == Role::Number)
      line.label.role = Role::Code;
  }
  Paragraph paragraph = splitAtLabels(type.text);
  line.labelled = std::move(paragraph.labelled);
  const auto givesCredits = [](const LabelledText& text) { return text.role == Role::Credits; };
  if (!line.labelled.empty()) {
    const CellType& opening = line.cell->with(paragraph.opening)->type();
    if (line.course.credits.empty() ||
        !std::all_of(line.labelled.begin(), line.labelled.end(), givesCredits) || !opening.words)
      line.course = opening.course;
    line.words = opening.words && !opening.prose;
  }
  // Any sentence may open with a code, or end in one.
  const std::string& name = line.course.name;
  const bool sentence = (!name.empty() && name[0] >= 'a' && name[0] <= 'z' &&
                         name.find(' ') != std::string::npos && name.size() > kLongestLabel / 2) ||
                        (type.prose && !type.text.starts_with(line.course.code));
  if (!line.course.code.empty() && line.course.credits.empty() && sentence) {
    line.course = {};
    line.words = false;
  }
}

/// Where nearly every name ends in a number, that is its credits.
void takeBareCredits(Lines& lines) {
  const auto numberIn = [](const Line& line) {
    const std::string& name = line.course.name;
    const std::string number = name.substr(name.rfind(' ') + 1);
    return line.course.credits.empty() && number != name && parseNumber(number) ? number : "";
  };
  const auto counts = [](const Line& line) { return line.words && !line.title; };
  int lead = 0;
  for (const Line& line : lines) lead += !counts(line) ? 0 : numberIn(line).empty() ? -4 : 1;
  for (Line& line : lines) {
    const std::string number = counts(line) && lead > 0 ? numberIn(line) : "";
    if (number.empty()) continue;
    line.course.credits = number;
    line.course.name.resize(line.course.name.size() - number.size() - 1);
  }
}

void findTitles(Lines& lines) {
  std::vector<Line*> open;
  std::vector<const Cell*> cells;
  for (Line& line : lines) {
    const bool isFact = !line.labelled.empty() && !line.words;
    if (line.cell == nullptr || line.title || line.type().number || line.type().coded() || isFact ||
        line.type().prose)
      continue;
    open.push_back(&line);
    cells.push_back(line.cell);
  }
  const bool given = std::any_of(lines.begin(), lines.end(), [](const Line& line) {
    return line.title && !line.title->term.onlyYear();
  });
  const auto isCredited = [](const Line& line) {
    return line.isCredits() || !line.course.credits.empty();
  };
  const bool credited = std::any_of(lines.begin(), lines.end(), isCredited);
  const std::vector<std::optional<TermTitle>> titles = termTitlesAmong(cells);
  for (std::size_t t = 0; t < titles.size(); ++t) {
    const bool hasCredits =
        isCredited(*open[t]) || (open[t] != &lines.back() && open[t][1].isCredits());
    // "First Year Seminar" and "Summer Project" are courses where they could be.
    const bool fits =
        titles[t] && (titles[t]->plain ||
                      (!given && (titles[t]->term.namesTerm || !titles[t]->term.numbers.empty() ||
                                  (credited && !hasCredits))));
    if (fits) open[t]->title = titles[t];
  }
}

/// In a language that has no table, the label that often comes before courses is that of
/// requisites.
void guessRequisites(Lines& lines, Proposal& blank) {
  std::set<std::string_view> names;
  std::map<std::string, std::vector<std::pair<Line*, std::string>>> uses;
  for (Line& line : lines) {
    const auto isRequisite = [](const LabelledText& text) { return namesCourses(text.role); };
    if (std::any_of(line.labelled.begin(), line.labelled.end(), isRequisite)) return;
    if (line.cell == nullptr || line.title) continue;
    if (!line.course.credits.empty()) names.insert(line.course.name);
    std::string_view text = line.type().text;
    if (text.ends_with('.')) text.remove_suffix(1);
    const std::size_t colon = text.rfind(": ");
    if (colon == std::string_view::npos) continue;
    std::size_t start = 0;
    for (const std::string_view mark : {". ", " - ", " – ", " ("}) {
      if (const std::size_t at = text.rfind(mark, colon); at != std::string_view::npos) start = std::max(start, at + mark.size());
    }
    const std::string_view label = text.substr(start, colon - start);
    std::string_view value = trim(text.substr(colon + 1));
    if (text.substr(0, start).ends_with('(') && value.ends_with(')')) value.remove_suffix(1);
    const bool cites = codeSize(value) > 0 ||
                       (value.size() > 4 && isAllDigits(value.substr(0, 5))) ||
                       names.count(value.substr(0, value.find_first_of(",;"))) != 0;
    if (cites && !hasDigit(label) &&
        line.cell->with(label)->heading().strength == HeadingGuess::None &&
        !language::hasAny(foldWords(label), {Meaning::Of, Meaning::ProseFiller, Meaning::Elective,
                                             Meaning::Recommended, Meaning::NotOpen}))
      uses[std::string(label)].emplace_back(&line, value);
  }
  if (uses.size() != 1 || uses.begin()->second.size() < 3) return;
  for (const auto& [line, value] : uses.begin()->second) {
    line->labelled = {{Role::Prerequisites, value}};
    const std::string& text = line->type().text;
    const std::string opening = text.substr(0, text.rfind(uses.begin()->first));
    line->course = line->type().prose ? CourseText{} : splitCourseText(trim(opening.substr(0, opening.rfind(' ', opening.size() - 2) + 1)));
    line->words = !line->course.credits.empty();
  }
  blank.guessed.push_back(inQuotes(uses.begin()->first) + " as prerequisites");
}

Lines linesIn(const Source& source, const std::vector<Row>& rows) {
  Lines lines;
  for (const Row& row : rows) {
    if (row.part == Row::Part::Headings) lines.push_back({nullptr, &row});
    const std::vector<const Cell*> cells =
        row.part == Row::Part::Headings ? std::vector<const Cell*>{} : row.filled();
    for (const Cell* cell : cells) {
      const bool isRepeat = &row != rows.data() && row.part == Row::Part::Body &&
                            std::count((&row)[-1].cells.begin(), (&row)[-1].cells.end(), cell) > 0;
      if (isRepeat) continue;
      const Line* last = lines.empty() || lines.back().cell == nullptr ? nullptr : &lines.back();
      const bool afterTitle =
          last != nullptr && (last->title || (last->type().title && last->type().title->plain));
      const bool isProse = source.document.grids[cell->place.grid].source->prose;
      bool opensCell = true;
      for (const Cell* line :
           row.part == Row::Part::Title ? std::vector{cell} : linesOf(*cell, afterTitle)) {
        const bool below =
            !opensCell ||
            (cells.size() == 1 && source.document.grids[cell->place.grid].width == 1) || isProse;
        if (below && !lines.empty() && row.part == Row::Part::Body &&
            goesOn(lines.back(), *line, isProse)) {
          lines.back().cell = lines.back().cell->with(std::string(lines.back().cell->text) + " " +
                                                      std::string(line->text));
        } else {
          lines.push_back({line, &row, opensCell, row.title});
          if (lines.size() > 1) moveOrDown(lines[lines.size() - 2], lines.back());
        }
        opensCell = false;
      }
    }
  }
  for (Line& line : lines) {
    if (line.cell != nullptr) describe(line);
  }
  findTitles(lines);
  takeBareCredits(lines);
  return lines;
}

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

  explicit Survey(const Lines& lines) {
    for (const Line& line : lines) {
      if (line.cell == nullptr) continue;
      terms += static_cast<int>(line.title && line.title->plain);
      if (line.title || line.row->part == Row::Part::Title) continue;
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
      readWords(line, chosen.has_value());
      for (const auto& [role, text] : line.labelled) {
        set(role, text, line, namesCourses(role));
        if (text.empty()) awaited_ = {role};
      }
    }
  }

  void readCredits(const Line& line) {
    Record* last = records_.empty() ? nullptr : &records_.back();
    const bool alone = line.row->filled().size() == 1 || !line.type().number;
    if (last != nullptr && last->kind == RowKind::Total && last->totals.empty()) {
      last->totals.push_back({line.cell->place, *line.type().credits, 0, true});
      last->row.cells.push_back({Role::Ignore, {}, {}, 0, {}, false, line.cell->place});
    } else if (lacks(Role::Credits)) {
      set(Role::Credits, line.type().text, line);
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

bool hasTooManyCodes(const std::vector<Row>& rows) {
  std::unordered_set<std::string_view> codes;
  for (std::size_t r = 0; r < rows.size() && rows.size() > kMaxCourses; ++r)
    codes.insert(rows[r][0].text.substr(0, codeSize(rows[r][0].text)));
  return codes.size() > kMaxCourses + 1;
}

}  // namespace

void proposeSequence(const Source& source, const std::vector<Row>& rows, Proposal blank,
                     std::vector<Proposal>& proposals) {
  if (hasTooManyCodes(rows))
    return proposals.emplace_back(blank).report.tooMany(kMaxCourses, "course");
  Lines lines = linesIn(source, rows);
  guessRequisites(lines, blank);
  const Survey survey(lines);
  const bool inTable = blank.shape != TableShape::Lines;
  for (const Style style : {Style::CodeFirst, Style::NameFirst, Style::EachLine, Style::Labelled}) {
    const bool differs = style == Style::Labelled ? survey.labelledNames > 0 && !inTable
                         : style == Style::NameFirst
                             ? survey.bareCodes > 1
                             : style == Style::CodeFirst || (inTable || survey.terms > 1);
    if (!differs) continue;
    Proposal proposal = blank;
    proposal.list.roles = {Role::Id, Role::Name};
    proposal.detail = style == Style::CodeFirst   ? "names follow their codes"
                      : style == Style::NameFirst ? "codes follow their names"
                      : style == Style::EachLine  ? "each line is a course"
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
    proposeSequence(source, rows, blank, proposals);
    const bool isSplitText =
        widest > 1 && source.grids[0]->source->sheet && source.grids[0]->source->name.empty();
    if (isSplitText) proposeSequence(source, rejoined(rows), blank, proposals);
    const auto isPlan = [](const Proposal& proposal) {
      return proposal.list.hasPlan() && proposal.list.has(Role::Credits);
    };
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
