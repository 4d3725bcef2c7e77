#include "formats/shapes/table.hpp"

#include <algorithm>
#include <set>

#include "formats/cells/cell_values.hpp"
#include "language/fold.hpp"
#include "language/strings.hpp"
#include "language/words.hpp"

namespace firefly {
namespace {

using language::Meaning;

constexpr std::size_t kLongestSubheading = 80;
constexpr std::size_t kMostHeadingRows = 5;
constexpr std::size_t kLinesBesideTable = 3;
constexpr std::size_t kLongestCountedTitle = 24;

bool isAmount(const Cell& cell) {
  return !cell.empty() && !isLetter(cell.text[0]) && (cell.type().credits || cell.type().number);
}

/// The number in a cell such as "3" or "III". Otherwise 0.
int bareNumber(const Cell& cell) {
  const TermText& term = cell.type().term;
  return !term.otherWords && !cell.type().title && term.numbers.size() == 1 ? term.numbers[0] : 0;
}

/// Whether the numbers of a row stand together and count from 1, as those of terms or columns do.
bool countsUp(const Row& row) {
  int last = 0;
  int count = 0;
  bool ended = false;
  for (const Cell* cell : row.filled()) {
    if (!isAmount(*cell)) {
      ended = count > 0;
      if (codeSize(cell->text) > 0) return false;
      continue;
    }
    const int number = bareNumber(*cell);
    if (ended || (number != last + 1 && (number != 1 || last < 2))) return false;
    last = number;
    ++count;
  }
  return count > 2;
}

bool mayHead(const Row& row) { return !holdsData(row) || countsUp(row); }

/// Whether `lower` names one by one the columns that a heading in `upper` spans.
bool areSubheadings(const Row& upper, const Row& lower) {
  if (lower.part != Row::Part::Body || !mayHead(lower)) return false;
  bool spans = false;
  bool standsAlone = false;
  for (int c = 0, above = -1; c < std::max(upper.width(), lower.width()); ++c) {
    if (!upper[c].empty()) above = c;
    if (lower[c].empty() || lower[c].text == upper[c].text) {
      standsAlone = standsAlone || !upper[c].empty();
      continue;
    }
    const bool isCourse = upper[c].heading().role == Role::Name && upper[c].columns == 1 &&
                          lower[c].heading().role == Role::Ignore && !upper[c + 1].empty();
    if (isCourse || lower[c].text.size() > kLongestSubheading) return false;
    spans =
        spans || (above >= 0 && (upper[above].columns > 1 || (c > above && !lower[above].empty())));
  }
  return spans && (standsAlone || headsColumns(lower));
}

/// Whether a row above the headings spans some of them, as "Hours" does "Lecture" and "Lab".
bool spansHeadings(const Row& row) {
  const std::vector<const Cell*> cells = row.filled();
  const auto spans = [&](const Cell* cell) {
    return cells.size() > 1
               ? cell->heading().role != Role::Ignore || cell->type().title || cell->columns > 1
               : cell->heading().role != Role::Ignore && !cell->type().title &&
                     cell->place.column > 1;
  };
  const auto isSum = [](const Cell* cell) { return cell->type().printed.has_value(); };
  return row.part == Row::Part::Body && !holdsData(row) &&
         std::all_of(cells.begin(), cells.end(), spans) &&
         std::none_of(cells.begin(), cells.end(), isSum);
}

/// Headings in any language are words above the numbers of the next rows.
bool standsAboveNumbers(const std::vector<Row>& rows, std::size_t r) {
  const std::vector<const Cell*> cells = rows[r].filled();
  const auto misfit = [](const Cell* cell) {
    return cell->type().prose || cell->type().placeholder;
  };
  if (cells.size() < 2 || std::any_of(cells.begin(), cells.end(), misfit)) return false;
  for (std::size_t below = r + 1; below < std::min(rows.size(), r + kMostHeadingRows + 2);
       ++below) {
    const Row& next = rows[below];
    if (mayHead(next) || next.filled().size() < 2) {
      if (headsColumns(next) && !areSubheadings(rows[r], next)) return false;
      continue;
    }
    for (int c = 0; c < next.width(); ++c) {
      if (isAmount(next[c]) && rows[r][c].type().words)
        return cells.size() * 3 >= next.filled().size();
    }
    break;
  }
  return false;
}

/// The headings above one column, from the top. A blank belongs to the heading on its left, if
/// that is merged across it or both have headings below them.
std::vector<const Cell*> headingsAbove(const std::vector<Row>& block, int column) {
  std::vector<const Cell*> path;
  for (std::size_t r = 0; r < block.size(); ++r) {
    int left = column;
    const auto startsAbove = [&](int c) {
      return std::any_of(block.begin(), block.begin() + r,
                         [&](const Row& row) { return !row[c].empty(); });
    };
    while (left > 0 && block[r][left].empty() && !startsAbove(left)) --left;
    const auto headsBelow = [&](int c) {
      return std::any_of(block.begin() + r + 1, block.end(), [&](const Row& row) {
        return !row[c].empty() && &row[c] != &block[r][c];
      });
    };
    const Cell& cell = block[r][left];
    const bool covers =
        left == column || (cell.columns > 1 ? column < left + cell.columns && block.size() > 1
                                            : headsBelow(left) && headsBelow(column));
    if (covers && !cell.empty() && (path.empty() || path.back()->text != cell.text))
      path.push_back(&cell);
  }
  return path;
}

Heading headingOf(const std::vector<const Cell*>& path,
                  const std::map<const Cell*, TermTitle>& titles) {
  Heading heading;
  TermText& term = heading.term.parts;
  std::string words;
  for (const Cell* cell : path) {
    const auto title = titles.find(cell);
    const bool namesTerm =
        language::hasAny(foldWords(heading.text), {Meaning::Term, Meaning::Level});
    const bool countsTerms = namesTerm || guessFromHeading(words).strength == HeadingGuess::None ||
                             guessFromHeading(words).role == Role::Credits;
    if (title != titles.end()) {
      const int year = term.year;
      term = title->second.term;
      term.year = std::max(year, term.year);
    } else if (bareNumber(*cell) > 0 && countsTerms && term.numbers.empty() &&
               (isAmount(*cell) || !heading.text.empty())) {
      term.numbers = {bareNumber(*cell)};
      term.namesTerm = namesTerm;
    } else {
      words.append(words.empty() ? "" : " ").append(cell->text);
    }
    heading.text.append(heading.text.empty() ? "" : " ").append(cell->text);
  }
  if (!term.empty() && !term.onlyYear()) heading.term.text = heading.text;
  if (path.empty() || words.empty()) return heading;
  const HeadingGuess own = path.back()->heading();
  heading.guess = path.size() == 1 ? own : guessFromHeading(words);
  const bool ownSaysMore =
      heading.guess.role == Role::Ignore || (own.role == Role::Credits && !term.empty());
  if (ownSaysMore && own.strength >= HeadingGuess::Likely && own.role != Role::Completed)
    heading.guess = own;
  return heading;
}

void setHeadings(std::vector<Row> block, Table& table) {
  table.headingLine = std::max(block.front().filled().back()->line, 1);
  for (Row& row : block) {
    row.part = Row::Part::Headings;
    table.headedColumns = std::max(table.headedColumns, row.width());
    table.rows.push_back(row);
  }
  const std::vector<const Cell*> last = block.back().filled();
  // A last row may number the columns themselves.

  if (block.size() > 1 && last.size() >= block.front().filled().size() &&
      last.size() >= last.back()->place.column - block.front().filled()[0]->place.column &&
      std::all_of(last.begin(), last.end(), [](const Cell* cell) { return isAmount(*cell); }))
    block.pop_back();
  std::vector<const Cell*> cells;
  for (const Row& row : block) {
    for (const Cell* cell : row.filled()) {
      if (cell->type().words &&
          (cell->type().title || cell->heading().strength == HeadingGuess::None))
        cells.push_back(cell);
    }
  }
  const std::vector<std::optional<TermTitle>> found = termTitlesAmong(cells);
  std::map<const Cell*, TermTitle> titles;
  for (std::size_t c = 0; c < cells.size(); ++c) {
    if (found[c] && (found[c]->plain || !cells[c]->type().title))
      titles.emplace(cells[c], *found[c]);
  }
  for (int c = 0; c < table.headedColumns; ++c)
    table.headings.push_back(headingOf(headingsAbove(block, c), titles));
}

/// A letter for what most of the first cells of each column are: a number, a code or words.
std::string patternOf(const Table& table) {
  constexpr int kSample = 8;
  std::vector<std::map<char, int>> counts(table.width());
  int rows = 0;
  for (const Row& row : table.rows) {
    if (row.part != Row::Part::Body || row.filled().size() < 2 || row.filled()[0]->type().total ||
        requisiteInRow(row))
      continue;
    for (int c = 0; c < table.width(); ++c) {
      const CellType& type = row[c].type();
      if (!type.nothing) ++counts[c][type.credits ? 'n' : type.coded() ? 'c' : 'w'];
    }
    if (++rows == kSample) break;
  }
  std::string pattern;
  for (const std::map<char, int>& count : counts) {
    const auto fewer = [](const auto& a, const auto& b) { return a.second < b.second; };
    pattern += count.empty() ? ' ' : std::max_element(count.begin(), count.end(), fewer)->first;
  }
  return pattern;
}

/// Tables go on from one another under the same headings. Right after one another, it is enough
/// that their columns hold the same things.
bool continues(const Table& table, const Table& next, bool adjacent) {
  int same = 0;
  int headed = 0;
  bool conflict = false;
  bool differs = false;
  for (int c = 0; c < std::max(table.width(), next.width()); ++c) {
    const Heading a = c < table.width() ? table.headings[c] : Heading{};
    const Heading b = c < next.width() ? next.headings[c] : Heading{};
    if (a.text.empty() && b.text.empty()) continue;
    ++headed;
    same += static_cast<int>(foldWords(a.text) == foldWords(b.text) ||
                             (!a.term.parts.empty() && !b.term.parts.empty() && c < 2));
    differs = differs || (!a.text.empty() && !b.text.empty() &&
                          foldWords(a.text) != foldWords(b.text) && a.guess.role != b.guess.role);
    conflict = conflict ||
               (a.guess.role != b.guess.role && a.guess.role != Role::Ignore &&
                b.guess.role != Role::Ignore) ||
               (c > 1 && !a.term.parts.sameTerm(b.term.parts));
  }
  if (headed > 0 && same == headed) return true;
  const std::string a = patternOf(table);
  const std::string b = patternOf(next);
  std::string common;
  for (std::size_t c = 0; c < std::min(a.size(), b.size()); ++c) {
    if (a[c] == b[c] && a[c] != ' ') common += a[c];
    conflict =
        conflict || (a[c] != b[c] && a[c] != ' ' && b[c] != ' ' && (a[c] == 'n' || b[c] == 'n'));
  }
  const bool bothHeaded = table.headingLine > 0 && next.headingLine > 0;
  const bool coded = common.find('c') != std::string::npos;
  const bool alike = bothHeaded ? (same * 2 > headed && (!differs || a == b)) ||
                                      (coded && a.size() == b.size() && table.grid == next.grid)
                                : coded || (common.size() + 1 >= std::min(a.size(), b.size()) &&
                                            (common.find('n') < common.size() || a == b));
  return adjacent && !conflict && alike && (common.size() > 1 || std::max(a.size(), b.size()) == 1);
}

/// A heading such as "Term / Hours" above cells such as "1/4" has two columns in one.
void splitPairs(Table& table) {
  for (int c = table.width() - 1; c >= 0; --c) {
    const std::string text = table.headings[c].text;
    const std::vector<std::string_view> parts = split(text, "/");
    if (parts.size() != 2 || guessFromHeading(parts[0]).role != Role::Term ||
        guessFromHeading(parts[1]).role != Role::Credits)
      continue;
    table.headings[c] = {std::string(parts[0]), guessFromHeading(parts[0])};
    for (Row& row : table.rows) {
      const std::size_t slash =
          row.part == Row::Part::Body ? row[c].text.find('/') : std::string_view::npos;
      if (slash != std::string_view::npos)
        row.cells[c] = row[c].with(trim(row[c].text.substr(0, slash)));
    }
  }
}

void addTable(Table table, std::vector<Table>& tables) {
  for (const Row& row : table.rows) {
    for (int c = table.width(); c < row.width() && row.part == Row::Part::Body; ++c) {
      if (!row[c].empty()) table.headings.resize(c + 1);
    }
  }
  splitPairs(table);
  constexpr std::size_t kLookBack = 4;
  for (std::size_t back = 1; back <= std::min(kLookBack, tables.size()); ++back) {
    Table& earlier = tables[tables.size() - back];
    if (!continues(earlier, table, back == 1)) continue;
    const auto known = [](const Table& some) {
      return std::count_if(some.headings.begin(), some.headings.end(), [](const Heading& heading) {
        return heading.guess.role != Role::Ignore;
      });
    };
    const int width = std::max(earlier.width(), table.width());
    if (known(table) > known(earlier) || earlier.headingLine == 0) {
      earlier.headings = table.headings;
      earlier.headingLine = table.headingLine;
    }
    earlier.headings.resize(width);
    earlier.headedColumns = std::max(earlier.headedColumns, table.headedColumns);
    earlier.rows.insert(earlier.rows.end(), table.rows.begin(), table.rows.end());
    return;
  }
  tables.push_back(std::move(table));
}

/// Cells that each stack several courses, line beside line, are as many rows.
std::vector<Row> unstacked(const Row& row) {
  std::size_t lines = 0;
  for (const Cell* cell : row.cells) {
    if (cell->text.find('\n') == std::string_view::npos || !isDigit(cell->text[0])) continue;
    const std::vector<const Cell*> parts = cell->lines();
    if (std::all_of(parts.begin(), parts.end(), [](const Cell* part) { return isAmount(*part); }))
      lines = parts.size();
  }
  const auto inStep = [&](const Cell* cell) {
    return !isDigit(cell->text[0]) && cell->lines().size() == lines;
  };
  const std::vector<const Cell*> filled = lines > 1 ? row.filled() : std::vector<const Cell*>{};
  if (std::none_of(filled.begin(), filled.end(), inStep)) return {row};
  // With an "or" between them they are the options of one course.
  const auto offers = [](const Cell* cell) {
    return cell->type().words && language::has(foldWords(cell->text), Meaning::Or);
  };
  if (std::any_of(filled.begin(), filled.end(), offers)) {
    Row options;
    for (const Cell* cell : row.cells) {
      const std::vector<const Cell*> parts = cell->lines();
      Cells codes;
      for (const Cell* part : parts) codes.emplace_back(part->text);
      options.cells.push_back(parts.size() < 2      ? cell
                              : isAmount(*parts[0]) ? parts[0]
                              : isCode(codes[0])    ? cell->with(join(codes, " or "))
                                                    : cell);
    }
    return {options};
  }
  std::vector<Row> rows(lines);
  for (const Cell* cell : row.cells) {
    const std::vector<const Cell*> parts = cell->lines();
    for (std::size_t l = 0; l < lines; ++l)
      rows[l].cells.push_back(parts.size() == lines          ? parts[l]
                              : l == 0 || cell->type().title ? cell
                                                             : cell->with(""));
  }
  return rows;
}

/// The rows of headings around row `r`, which moves on to the last. Those above it leave `table`.
std::vector<Row> takeHeadings(const std::vector<Row>& rows, std::size_t& r, Table& table) {
  const Row& row = rows[r];
  std::vector<Row> block{row};
  while (!table.rows.empty() && block.size() < 3 && r >= block.size() &&
         spansHeadings(rows[r - block.size()]) && !rows[r - block.size()].filled().empty() &&
         rows[r - block.size()].cells == table.rows.back().cells) {
    block.insert(block.begin(), table.rows.back());
    table.rows.pop_back();
  }
  for (Row upper = row; r + 1 < rows.size() && block.size() < kMostHeadingRows; ++r) {
    const Row& lower = rows[r + 1];
    const bool numbersColumns = countsUp(lower) && lower.filled().size() >= upper.filled().size() &&
                                isAmount(*lower.filled()[0]);
    const bool liesBetween = r + 2 < rows.size() && !holdsData(lower) && !lower.filled().empty() &&
                             lower[0].empty() && !lower.filled()[0]->type().title &&
                             areSubheadings(row, rows[r + 2]);
    if (!numbersColumns && !liesBetween && !areSubheadings(upper, lower) &&
        !areSubheadings(row, lower))
      break;
    block.push_back(upper = lower);
  }
  return block;
}

const TypedGrid* textBeside(const Source& source, const TypedGrid& grid, int step) {
  const auto own =
      std::find(source.grids.begin(), source.grids.end(), &grid) - source.grids.begin() + step;
  return own >= 0 && own < source.grids.size() && source.grids[own]->source->prose
             ? source.grids[own]
             : nullptr;
}

}  // namespace

std::string Table::label(int column) const {
  return headings[column].text.empty() ? "Column " + std::to_string(column + 1)
                                       : headings[column].text;
}

bool holdsData(const Row& row) {
  return std::any_of(row.cells.begin(), row.cells.end(), [](const Cell* cell) {
    return isAmount(*cell) ||
           (codeSize(cell->text) > 0 && (codeSize(cell->text) > 3 || cell->type().coded()));
  });
}

bool headsColumns(const Row& row) {
  if (row.part != Row::Part::Body) return row.part == Row::Part::Headings;
  if (!mayHead(row)) return false;
  const std::vector<const Cell*> cells = row.filled();
  std::set<Role> roles;
  std::size_t known = 0;
  for (const Cell* cell : cells) {
    const Role role = cell->heading().role;
    if (role != Role::Ignore) roles.insert(role);
    known += static_cast<std::size_t>(role != Role::Ignore || isAmount(*cell) ||
                                      (cell != cells[0] && cell->type().title));
  }
  const bool titled = cells.size() > 1 && cells[0]->type().title && cells[0]->type().title->plain &&
                      roles.count(Role::Credits) != 0;
  return titled || roles.size() > 2 ||
         (known * 2 >= cells.size() &&
          (roles.size() == 2 ||
           (roles.size() == 1 && known > 2 && cells[0]->heading().role != Role::Ignore)));
}

std::vector<Row> titlesAbove(const Source& source, const TypedGrid& grid) {
  std::vector<Row> titles;
  for (const Cell* caption : grid.captions) {
    if (!grid.source->sheet || caption->type().title || source.grids.size() > 1)
      titles.push_back({{caption}, Row::Part::Title});
  }
  const TypedGrid* text = textBeside(source, grid, -1);
  for (int r = text == nullptr ? 0 : std::max<int>(0, text->height() - kLinesBesideTable);
       text != nullptr && r < text->height(); ++r) {
    const Cell& line = text->at(r, 0);
    const bool endsEarlier = line.type().total && r == 0 && text != source.grids.front();
    const auto isCaption = [&](const Row& row) { return row[0].text == line.text; };
    // The line has a place, which its copy among the captions lacks.
    if (const auto same = std::find_if(titles.begin(), titles.end(), isCaption);
        same != titles.end()) {
      same->cells = {&line};
      std::rotate(same, same + 1, titles.end());
    } else if (!line.type().prose && !endsEarlier &&
               (line.type().title || line.type().total || line.type().elective ||
                (!line.type().term.numbers.empty() && line.type().words &&
                 line.text.size() < kLongestCountedTitle))) {
      titles.push_back({{&line}, Row::Part::Title});
    }
  }
  return titles;
}

std::vector<Row> totalsBelow(const Source& source, const TypedGrid& grid) {
  std::vector<Row> totals;
  const TypedGrid* text = textBeside(source, grid, 1);
  const auto isTotal = [](const CellType& type) { return type.total || type.printed; };
  for (int r = 0; text != nullptr && isTotal(text->at(r, 0).type()); ++r)
    totals.push_back({{&text->at(r, 0)}, Row::Part::Title});
  return totals;
}

void addTables(const std::vector<Row>& rows, int grid, const Constraints& constraints,
               std::vector<Table>& tables) {
  Table table{grid};
  const auto isLone = [](const Row& row) {
    return row.part == Row::Part::Title || row.filled().size() < 2;
  };
  bool afterGap = true;
  bool hasCells = false;
  for (std::size_t r = 0; r < rows.size(); ++r) {
    const Row& row = rows[r];
    const auto first = std::find_if(row.cells.rbegin(), row.cells.rend(),
                                    [](const Cell* cell) { return !cell->empty(); });
    if (first == row.cells.rend()) {
      afterGap = true;
      continue;
    }
    const std::optional<RowKind> chosen = constraints.kindOf(**first);
    const bool opensGrid = table.headingLine == 0 && !hasCells;
    hasCells = hasCells || !isLone(row);
    const auto isHeading = [&](const Cell* cell) {
      const auto [role, strength] = cell->heading();
      return namesCourses(role)
                 ? row.filled().size() == 2 && r + 1 < rows.size() && holdsData(rows[r + 1])
                 : strength >= HeadingGuess::Likely && role <= Role::Name;
    };
    const bool heads =
        chosen ? chosen == RowKind::Heading && !isLone(row) &&
                     !(holdsData(row) && table.headingLine > 0)
               : headsColumns(row) ||
                     (row.part == Row::Part::Body && !holdsData(row) &&
                      ((opensGrid && std::any_of(row.cells.begin(), row.cells.end(), isHeading)) ||
                       ((afterGap || table.headingLine == 0) && standsAboveNumbers(rows, r))));
    if (!heads) {
      for (Row& part : unstacked(row)) table.rows.push_back(std::move(part));
      afterGap = !holdsData(row)
                     ? isLone(row)
                     : row.filled()[0]->text.size() < 24 && !isAmount(*row.filled()[0]) &&
                           codeSize(row.filled()[0]->text) == 0 && row.filled()[0]->type().total;
      continue;
    }
    std::vector<Row> block = takeHeadings(rows, r, table);
    // The titles that end the table above belong to this one.
    auto titles = table.rows.end();
    while (titles != table.rows.begin() && isLone(titles[-1]) &&
           titles[-1].part != Row::Part::Headings && !titles[-1].filled()[0]->type().total &&
           !titles[-1].filled()[0]->type().term.workTerm && !holdsData(titles[-1]))
      --titles;
    Table next{grid, {titles, table.rows.end()}};
    table.rows.erase(titles, table.rows.end());
    if (std::all_of(table.rows.begin(), table.rows.end(), isLone) && table.headingLine == 0) {
      next.rows.insert(next.rows.begin(), table.rows.begin(), table.rows.end());
    } else {
      addTable(std::move(table), tables);
    }
    for (Row& title : next.rows)
      title.part = title.filled()[0]->type().coded() ? title.part : Row::Part::Title;
    setHeadings(std::move(block), next);
    table = std::move(next);
    afterGap = false;
  }
  if (!table.rows.empty()) addTable(std::move(table), tables);
}

}  // namespace firefly
