#include "formats/shapes/line.hpp"

#include <algorithm>
#include <map>
#include <set>

#include "formats/text/numbers.hpp"
#include "language/fold.hpp"
#include "language/strings.hpp"
#include "language/words.hpp"

namespace firefly {
namespace {

using language::Meaning;

constexpr std::size_t kLongestLabel = 48;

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
  for (std::size_t i = std::count_if(items.begin(), items.end(), isCredited) * 2 >= items.size() &&
                               !items.empty()
                           ? items.size() - 1
                           : 0;
       i > 0; --i) {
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
  // After a semicolon, the colon belongs to an item of the list.
  if (colon <= kLongestLabel && colon < cell.text.find(';') && !plainTitle) {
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
  const std::size_t colon = type.text.find(':');
  if (type.total || (!type.words && colon == std::string::npos)) return;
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
    if (fits && (open[t]->opensCell || !given)) open[t]->title = titles[t];
  }
}

}  // namespace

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
      if (const std::size_t at = text.rfind(mark, colon); at != std::string_view::npos)
        start = std::max(start, at + mark.size());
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
    line->course =
        line->type().prose
            ? CourseText{}
            : splitCourseText(trim(opening.substr(0, opening.rfind(' ', opening.size() - 2) + 1)));
    line->words = !line->course.credits.empty();
  }
  blank.guessed.push_back(inQuotes(uses.begin()->first) + " as prerequisites");
}

}  // namespace firefly
