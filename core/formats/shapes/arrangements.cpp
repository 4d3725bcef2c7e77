// The shapes that are ways to arrange a grid's cells: as they are, turned, or term by term.

#include <algorithm>
#include <map>

#include "formats/shapes/table.hpp"
#include "formats/shapes/weights.hpp"
#include "language/fold.hpp"
#include "language/strings.hpp"
#include "language/words.hpp"

namespace firefly {
namespace {

/// A plan laid out by term has no more rows than this, and a long list is not searched for one.
constexpr int kMostRowsOfPlan = 1'200;
constexpr int kMostRowsToHeadings = 3;
constexpr int kMostColumnsOfTitles = 4;

using Rows = std::vector<Row>;
using Titles = std::map<const Cell*, TermTitle>;

void append(Rows& rows, const Rows& more) { rows.insert(rows.end(), more.begin(), more.end()); }

Row titleRow(const Cell* cell, const TermTitle& title) { return {{cell}, Row::Part::Title, title}; }

bool mayBePlan(const TypedGrid& grid) {
  return !grid.source->prose && grid.height() <= kMostRowsOfPlan;
}

/// The columns at which a row of headings starts again and again. None if it does not.
std::vector<int> repeatsIn(const Row& row) {
  const auto same = [&](int a, int b) {
    return !row[a].empty() && foldWords(row[a].text) == foldWords(row[b].text);
  };
  for (int first = 0; first < row.width() && !holdsData(row); ++first) {
    std::vector<int> starts{first};
    const int second = first + std::max(row[first].columns, 1);
    for (int c = second + 1; c + second - first < row.width(); ++c) {
      if (same(first, c) && same(second, c + second - first) && !row[c].type().title)
        starts.push_back(c);
    }
    if (starts.size() > 1) return starts;
    if (!row[first].empty() && !row[first].type().title && row[first].heading().role != Role::Year)
      break;
  }
  return {};
}

/// The blank column beyond which a table of something else stands beside a few rows. Or the width.
int sideTableAt(const TypedGrid& grid) {
  for (int gap = grid.width - 2; gap > 1 && grid.height() <= kMostRowsOfPlan; --gap) {
    int left = 0;
    int right = 0;
    bool blank = true;
    bool hasTerms = false;
    bool ownRows = false;
    for (const Row& row : grid.rows) {
      blank = blank && row[gap].empty();
      if (!blank) break;
      const std::vector<const Cell*> beyond = row.slice(gap, grid.width).filled();
      const bool isRow = row.slice(0, gap).filled().size() > 1;
      left += static_cast<int>(isRow);
      right += static_cast<int>(beyond.size() > 1);
      ownRows = ownRows || (!isRow && beyond.size() > 1);
      hasTerms = hasTerms ||
                 (!beyond.empty() && beyond[0]->type().title && beyond[0]->type().title->plain) ||
                 (!beyond.empty() && !repeatsIn(row).empty() && repeatsIn(row).back() > gap);
    }
    if (blank && !hasTerms && right > 1 && left > 1 && (ownRows || right * 3 < left * 2))
      return gap;
  }
  return grid.width;
}

/// The part of a grid to the left of any side table.
TypedGrid mainPartOf(const TypedGrid& grid) {
  TypedGrid part = grid;
  part.width = sideTableAt(grid);
  for (Row& row : part.rows) row.cells.resize(std::min(row.width(), part.width));
  return part;
}

Rows slice(const TypedGrid& grid, int first, int end) {
  Rows rows;
  for (const Row& row : grid.rows) rows.push_back(row.slice(first, end));
  return rows;
}

/// Headings down the first column, and a course in each of the others.
Rows transposed(const TypedGrid& grid) {
  constexpr int kMostHeadings = 20;
  Rows rows(grid.height() <= kMostHeadings && grid.width > 2 ? grid.width : 0);
  for (int c = 0; c < rows.size(); ++c) {
    for (const Row& row : grid.rows) {
      if (row.filled().size() > 1) rows[c].cells.push_back(&row[c]);
    }
  }
  return !rows.empty() && headsColumns(rows[0]) && !holdsData(rows[0]) ? rows : Rows{};
}

/// The titles of terms that a grid has, wherever they stand.
Titles titlesIn(const TypedGrid& grid) {
  std::vector<const Cell*> cells;
  for (int r = 0; r < grid.height(); ++r) {
    const std::vector<const Cell*> filled = grid.rows[r].filled();
    const auto isNumber = [](const Cell* cell) { return cell->type().number.has_value(); };
    const bool alone = r < kMostRowsToHeadings
                           ? std::all_of(filled.begin() + std::min<std::size_t>(1, filled.size()),
                                         filled.end(), isNumber)
                           : false;
    for (const Cell* cell : filled) {
      const bool fits = cell->type().title ? cell->type().title->plain || !holdsData(grid.rows[r])
                                           : alone || !holdsData(grid.rows[r]);
      if (fits && cell->place.row == r) cells.push_back(cell);
    }
  }
  Titles titles;
  const std::vector<std::optional<TermTitle>> found = termTitlesAmong(cells);
  for (std::size_t c = 0; c < cells.size(); ++c) {
    if (found[c]) titles.emplace(cells[c], *found[c]);
  }
  return titles;
}

/// Tables that stand side by side, from the row of their titles or their headings.
struct Band {
  int top = 0;
  int end = 0;
  std::vector<int> starts;
  std::vector<int>
      titles;  ///< The column of each one's title. None where they have headings alone.
};

/// The columns of the terms that a row names, if it has little else.
std::vector<int> termsAcross(const Row& row, const Titles& titles) {
  std::vector<int> terms;
  std::vector<int> years;
  std::size_t others = 0;
  for (int c = 0; c < row.width(); ++c) {
    const CellType& type = row[c].type();
    if (const auto title = titles.find(&row[c]); title != titles.end()) {
      (title->second.term.onlyYear() ? years : terms).push_back(c);
    } else if (type.coded() || (type.words && !type.total && !(terms.empty() && years.empty()) &&
                                row[c].heading().role == Role::Ignore && type.text.size() > 4)) {
      others += type.coded() ? row.width() : 1;
    }
  }
  if (terms.empty()) terms = years;
  return terms.size() > 1 && others <= terms.size() ? terms : std::vector<int>{};
}

/// A plan with an odd number of terms has the last one by itself, with nothing but its year beside.
bool isLastTerm(const Row& row, const Band& above, const Titles& titles) {
  const auto title = titles.find(&row[above.titles[0]]);
  return title != titles.end() && !title->second.term.onlyYear() &&
         row.slice(above.starts[1], row.width()).filled().empty() &&
         !row.slice(0, above.starts[0]).filled().empty();
}

bool headsOtherTable(const Row& row) {
  const auto headsCredits = [](const Cell* cell) {
    return cell->heading().role == Role::Credits &&
           cell->heading().strength == HeadingGuess::Sure && !cell->type().total;
  };
  return headsColumns(row) || (!holdsData(row) && row.filled().size() > 1 &&
                               std::any_of(row.cells.begin(), row.cells.end(), headsCredits));
}

std::vector<Band> findBands(const TypedGrid& grid, const Titles& titles) {
  std::vector<Band> bands;
  const auto isTitled = [&](int headings) {
    const std::vector<const Cell*> above = grid.rows[headings - 1].filled();
    return titles.count(grid.rows[headings].filled()[0]) != 0 ||
           (!above.empty() && titles.count(above[0]) != 0);
  };
  for (int r = 0; r < grid.height(); ++r) {
    const std::vector<int> terms = termsAcross(grid.rows[r], titles);
    const std::vector<int> repeats = terms.empty() ? repeatsIn(grid.rows[r]) : terms;
    Band* last = bands.empty() || bands.back().end < grid.height() ? nullptr : &bands.back();
    const bool belowTitles = last != nullptr && r <= last->top + kMostRowsToHeadings;
    if (terms.empty() && belowTitles && repeats.size() > 1 &&
        repeats.size() >= last->titles.size()) {
      last->starts = repeats;
    } else if (!repeats.empty() && (!terms.empty() || !belowTitles) &&
               (!terms.empty() || last == nullptr || repeats != last->starts)) {
      // Years across, above terms across, are the years of those terms.
      if (last != nullptr) last->end = r;
      if (last != nullptr && last->top + 1 == r) bands.pop_back();
      bands.push_back({r, grid.height(), repeats, terms});
    } else if (last != nullptr && !last->titles.empty() && !belowTitles &&
               isLastTerm(grid.rows[r], *last, titles)) {
      last->end = r;
      bands.push_back({r, grid.height(), last->starts, {last->titles[0]}});
    } else if (last != nullptr && !belowTitles && repeats.empty() &&
               headsOtherTable(grid.rows[r]) &&
               (!grid.rows[r].slice(last->starts[1], grid.width).filled().empty() ||
                !isTitled(r))) {
      last->end = r;
    }
  }
  return bands;
}

/// How the cells of a band may line up below its titles.
enum class Alignment {
  Below,      ///< Each term starts at its title.
  Centred,    ///< Each starts before it, as with credits before their courses.
  Collapsed,  ///< A term with no course in a row has one blank cell there, as after pasting.
};

class BandStacker {
 public:
  BandStacker(const TypedGrid& grid, const Titles& titles, Band band, Alignment alignment)
      : grid_(grid), titles_(titles), band_(std::move(band)), alignment_(alignment) {
    std::vector<int>& starts = band_.starts;
    int lead = 0;
    for (int r = band_.top + 1;
         r < band_.end && alignment == Alignment::Centred && starts == band_.titles; ++r) {
      for (int c = std::max(0, 2 * starts[0] - starts[1] + 1); c < starts[0]; ++c) {
        if (!grid.at(r, c).empty() && titles.count(&grid.at(r, c)) == 0)
          lead = std::max(lead, starts[0] - c);
      }
    }
    int widest = 0;
    for (std::size_t t = 0; t < starts.size(); ++t) {
      starts[t] -= lead;
      if (t > 0) widest = std::max(widest, starts[t] - starts[t - 1]);
    }
    starts.push_back(starts.back() + widest);
  }

  /// Adds each term below the one before. Titles to the left, such as years, part the band.
  void addTo(Rows& rows) const {
    std::vector<int> tops{band_.top + 1};
    for (int r = band_.top + 2; r < band_.end; ++r) {
      const Cell* title = titleBeside(r);
      if (title != nullptr && title != titleBeside(r - 1) &&
          (titleBeside(r - 1) == nullptr || title->text != titleBeside(r - 1)->text))
        tops.push_back(r);
    }
    if (tops.size() > 1 && titleBeside(tops[0]) == nullptr && !holdsData(grid_.rows[tops[0]]) &&
        tops[1] <= tops[0] + 2)
      tops.erase(tops.begin() + 1);
    tops.push_back(band_.end);
    for (std::size_t part = 0; part + 1 < tops.size(); ++part) {
      for (std::size_t t = 0; t + 1 < band_.starts.size(); ++t) {
        addTitles(t, tops[part], tops[part + 1], rows);
        for (int r = tops[part]; r < tops[part + 1]; ++r) rows.push_back(cellsOf(r, t));
      }
    }
  }

 private:
  [[nodiscard]] std::optional<TermTitle> titleOf(const Cell& cell) const {
    if (const auto title = titles_.find(&cell); title != titles_.end()) return title->second;
    // A number counts years below a heading that says so.
    for (int r = band_.top; r < band_.top + kMostRowsToHeadings && cell.type().number; ++r) {
      if (grid_.at(r, cell.place.column).heading().role == Role::Year)
        return TermTitle{cell.type().text, {cell.type().term.yearOrNumber()}};
    }
    return std::nullopt;
  }

  [[nodiscard]] const Cell* titleBeside(int row) const {
    for (int c = band_.starts[0] - 1; c >= 0; --c) {
      if (titleOf(grid_.at(row, c))) return &grid_.at(row, c);
    }
    return nullptr;
  }

  void addTitles(std::size_t term, int first, int end, Rows& rows) const {
    Row headings = grid_.rows[band_.top].slice(band_.starts[term], band_.starts[term + 1]);
    const auto within =
        std::lower_bound(band_.titles.begin(), band_.titles.end(), band_.starts[term]);
    const bool titled = band_.titles.size() + 1 == band_.starts.size() ||
                        (within != band_.titles.end() && *within < band_.starts[term + 1]);
    const int column = !titled                                          ? band_.starts[term]
                       : band_.titles.size() + 1 == band_.starts.size() ? band_.titles[term]
                                                                        : *within;
    std::vector<const Cell*> path;
    for (int r = band_.top - kMostRowsToHeadings; r <= band_.top; ++r) {
      // A year may stand anywhere above the first of its terms.
      for (int c = r == band_.top                    ? column - 1
                   : term + 2 == band_.starts.size() ? grid_.width
                                                     : band_.starts[term + 1] - 1;
           c >= 0 && r >= 0; --c) {
        const std::optional<TermTitle> title = titleOf(grid_.at(r, c));
        if (!title || !title->term.onlyYear()) continue;
        path.push_back(&grid_.at(r, c));
        break;
      }
      const std::vector<const Cell*> alone =
          r < 0 ? std::vector<const Cell*>{} : grid_.rows[r].filled();
      if (alone.size() == 1 && titleOf(*alone[0]) && titleOf(*alone[0])->term.onlyYear())
        path.push_back(alone[0]);
    }
    if (titled) path.push_back(&grid_.at(band_.top, column));
    for (int r = first; r < end; ++r) {
      if (titleBeside(r) == nullptr) continue;
      path.push_back(titleBeside(r));
      break;
    }
    std::stable_partition(path.begin(), path.end(),
                          [&](const Cell* cell) { return titleOf(*cell)->term.onlyYear(); });
    for (const Cell* cell : path) {
      TermTitle title = *titleOf(*cell);
      if (title.term.onlyYear() && cell != path.back() && term > 0) title.total.reset();
      rows.push_back(titleRow(cell, title));
    }
    for (const Cell*& cell : headings.cells) {
      if (titles_.count(cell) != 0) cell = cell->with("");
    }
    // A number beside the title is the term's total.
    if (!holdsData(headings)) headings.part = Row::Part::Headings;
    rows.push_back(std::move(headings));
  }

  [[nodiscard]] Row cellsOf(int r, std::size_t term) const {
    const Row& row = grid_.rows[r];
    const std::vector<int>& starts = band_.starts;
    int shift = 0;
    for (std::size_t t = 0; alignment_ == Alignment::Collapsed && t <= term; ++t) {
      if (!row[starts[t] - shift].empty() || row[starts[t] - shift + 1].type().credits) continue;
      if (t == term) return {};
      shift += starts[t + 1] - starts[t] - 1;
    }
    Row cells = row.slice(starts[term] - shift, starts[term + 1] - shift);
    // The year of the next band is no part of this one.
    const std::vector<const Cell*> filled = cells.filled();
    const std::optional<TermTitle> title = filled.empty() ? std::nullopt : titleOf(*filled[0]);
    if (title && !title->plain && !title->term.onlyYear() && !holdsData(cells) &&
        !filled[0]->type().title)
      return titleRow(filled[0], *title);
    return title && title->term.onlyYear() && r + kMostRowsToHeadings >= band_.end &&
                   band_.end < grid_.height()
               ? Row{}
               : cells;
  }

  const TypedGrid& grid_;
  const Titles& titles_;
  Band band_;
  Alignment alignment_;
};

bool sameCells(const Rows& a, const Rows& b) {
  return std::equal(a.begin(), a.end(), b.begin(), b.end(), [](const Row& one, const Row& other) {
    return one.filled() == other.filled();
  });
}

/// The titles down one column, by row: in words, or as numbers below a heading such as "Term".
std::map<int, TermTitle> termsDown(const TypedGrid& grid, int column) {
  std::vector<const Cell*> cells;
  for (int r = 0; r < grid.height(); ++r) {
    if (!grid.at(r, column).empty() && grid.at(r, column).place.row == r)
      cells.push_back(&grid.at(r, column));
  }
  std::vector<std::optional<TermTitle>> found = termTitlesAmong(cells);
  std::map<int, TermTitle> titles;
  Role headed = Role::Ignore;
  for (std::size_t c = 0; c < cells.size(); ++c) {
    const CellType& type = cells[c]->type();
    const int number = type.term.otherWords ? 0 : type.term.yearOrNumber();
    if (!type.title && number > 0 && headed != Role::Ignore)
      found[c] = {type.text, headed == Role::Year ? TermText{number} : type.term};
    if (c > 0 && found[c] && cells[c]->text == cells[c - 1]->text) continue;
    if (found[c]) titles.emplace(cells[c]->place.row, *found[c]);
    const Role role = cells[c]->heading().role;
    if (role == Role::Term || role == Role::Year) headed = role;
    // Codes such as "A1" and "A2" count up too.
    if (titles.empty() && (role == Role::Id || role == Role::Code)) break;
  }
  return titles;
}

/// The cells of each term to the right of `column`, column by column or row by row.
Rows rowsOfTermsDown(const TypedGrid& grid, int column, bool byColumn) {
  const std::map<int, TermTitle> terms = termsDown(grid, column);
  const std::map<int, TermTitle> years =
      column > 0 ? termsDown(grid, column - 1) : std::map<int, TermTitle>{};
  Rows rows;
  int tallest = 1;
  std::size_t widest = 0;
  for (auto term = terms.begin(); term != terms.end(); ++term) {
    const int top = term->first;
    const bool isMerged = &grid.at(top + 1, column) == &grid.at(top, column) ||
                          &grid.at(top + 2, column) == &grid.at(top, column);
    int end =
        std::next(term) == terms.end() ? top + (isMerged ? 1 : tallest) : std::next(term)->first;
    for (int r = end; std::next(term) == terms.end() && r < grid.height(); ++r) {
      const bool adjoins =
          isMerged && r == end && r < top + tallest && grid.rows[r].filled().size() > 2;
      if (adjoins || &grid.at(r, column) == &grid.at(top, column)) end = r + 1;
    }
    while (std::next(term) == terms.end() && !isMerged && end < grid.height() &&
           !grid.rows[end].filled().empty() && grid.at(end, column).empty())
      ++end;
    end = std::min(end, grid.height());
    tallest = std::max(tallest, end - top);
    if (const auto year = years.upper_bound(top); year != years.begin())
      rows.push_back(
          titleRow(&grid.at(std::prev(year)->first, column - 1), std::prev(year)->second));
    rows.push_back(titleRow(&grid.at(top, column), term->second));
    Rows cards(byColumn ? grid.width : 1);
    for (int r = top; r < end; ++r) {
      widest = std::max(widest, grid.rows[r].slice(column + 1, grid.width).filled().size());
      for (int c = grid.at(r, column).type().total ? column : column + 1; c < grid.width; ++c) {
        if (grid.at(r, c).place.row == r) cards[byColumn ? c : 0].cells.push_back(&grid.at(r, c));
      }
    }
    for (Row& card : cards) {
      rows.push_back(std::move(card));
      rows.push_back({{}, Row::Part::Headings});
    }
  }
  return terms.size() > 1 && widest > 0 ? rows : Rows{};
}

}  // namespace

void proposeLists(const Source& source, std::vector<Proposal>& proposals) {
  std::vector<Table> tables;
  std::vector<Table> others;
  for (const TypedGrid* grid : source.grids) {
    if (grid->source->prose || !source.constraints.allows(grid->index, TableShape::List, true))
      continue;
    const int gap = sideTableAt(*grid);
    Rows rows = titlesAbove(source, *grid);
    append(rows, gap < grid->width ? slice(*grid, 0, gap) : grid->rows);
    append(rows, totalsBelow(source, *grid));
    addTables(rows, grid->index, source.constraints, tables);
    if (gap < grid->width)
      addTables(slice(*grid, gap, grid->width), grid->index, source.constraints, others);
    addTables(transposed(*grid), grid->index, source.constraints, others);
  }
  for (const Table& table : tables) proposeTable(source, table, TableShape::List, proposals);
  for (const Table& table : others) proposeTable(source, table, TableShape::List, proposals);
}

void proposeTermsAcross(const Source& source, std::vector<Proposal>& proposals) {
  std::map<Alignment, Rows> stacks;
  int first = -1;
  bool sequential = true;
  bool banded = false;
  for (const TypedGrid* grid : source.grids) {
    if (!mayBePlan(*grid) || !source.constraints.allows(grid->index, TableShape::TermsAcross, true))
      continue;
    const TypedGrid part = mainPartOf(*grid);
    const Titles titles = titlesIn(part);
    const std::vector<Band> bands = findBands(part, titles);
    // The last of an odd number of terms may have a table to itself.
    const std::vector<const Cell*> top = part.rows[0].filled();
    const bool isLast =
        bands.empty() && std::exchange(banded, false) && !top.empty() && titles.count(top[0]) != 0;
    for (auto& [alignment, rows] : stacks) {
      if (!isLast) break;
      append(rows, titlesAbove(source, *grid));
      append(rows, part.rows);
      append(rows, totalsBelow(source, *grid));
    }
    if (bands.empty()) continue;
    banded = true;
    if (first < 0) first = grid->index;
    sequential =
        sequential && source.constraints.allows(grid->index, TableShape::TermsAcross, false);
    for (const Alignment alignment : {Alignment::Below, Alignment::Centred, Alignment::Collapsed}) {
      Rows rows = titlesAbove(source, *grid);
      for (const Band& band : bands) BandStacker(part, titles, band, alignment).addTo(rows);
      append(rows, totalsBelow(source, *grid));
      append(stacks[alignment], rows);
    }
  }
  for (const auto& [alignment, rows] : stacks) {
    if (alignment != Alignment::Below && sameCells(rows, stacks[Alignment::Below])) continue;
    const std::size_t before = proposals.size();
    std::vector<Table> cut;
    addTables(rows, first, source.constraints, cut);
    for (const Table& table : cut) proposeTable(source, table, TableShape::TermsAcross, proposals);
    if (sequential)
      proposeSequence(source, rows, source.blank(TableShape::TermsAcross, first), proposals);
    for (std::size_t p = before; p < proposals.size() && alignment != Alignment::Below; ++p) {
      proposals[p].evidence += kWeights.otherAlignment;
      proposals[p].detail = alignment == Alignment::Centred
                                ? "each term starts left of its title"
                                : "a blank cell stands for a whole term";
    }
  }
}

void proposeTermsDown(const Source& source, std::vector<Proposal>& proposals) {
  std::vector<std::pair<const TypedGrid*, TypedGrid>> parts;
  for (const TypedGrid* grid : source.grids) {
    if (mayBePlan(*grid) && source.constraints.allows(grid->index, TableShape::TermsDown, false))
      parts.emplace_back(grid, mainPartOf(*grid));
  }
  for (int column = 0; column < kMostColumnsOfTitles; ++column) {
    for (const bool byColumn : {true, false}) {
      Rows rows;
      int first = -1;
      for (const auto& [grid, part] : parts) {
        const Rows own = rowsOfTermsDown(part, column, byColumn);
        if (own.empty()) continue;
        if (first < 0) first = grid->index;
        append(rows, titlesAbove(source, *grid));
        append(rows, own);
      }
      if (first >= 0)
        proposeSequence(source, rows, source.blank(TableShape::TermsDown, first), proposals);
    }
  }
}

}  // namespace firefly
