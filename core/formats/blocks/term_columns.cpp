#include <algorithm>

#include "formats/blocks/shapes.hpp"
#include "formats/cells/cell_values.hpp"
#include "formats/cells/course_code.hpp"
#include "formats/cells/term_text.hpp"
#include "formats/table/heading_row.hpp"
#include "formats/text/numbers.hpp"
#include "language/fold.hpp"
#include "language/strings.hpp"
#include "language/words.hpp"

namespace firefly {
namespace {

using language::Meaning;

/// A row of term titles, and the rows below it.
struct Band {
  int top = 0;
  int end = 0;
  std::vector<int> columns;  ///< Where each term starts, and then where the last ends.
  PlacedCell year;
};

bool isAmountTitle(const std::string& text) {
  return saysTotal(text) ||
         language::without(foldWords(text), {Meaning::Credits, Meaning::Hours, Meaning::Term})
             .empty();
}

std::optional<Band> bandAt(const GridView& view, int row, int width) {
  Band band{row};
  std::vector<int> years;
  int end = width;
  for (int c = 0; c < width; ++c) {
    const std::string& text = view.text(row, c);
    if (text.empty()) continue;
    const std::string title = termTitle(text);
    if (!title.empty()) (parseTermText(title).onlyYear() ? years : band.columns).push_back(c);
    if (title.empty() && !isAmountTitle(text) && !parseNumber(text)) return std::nullopt;
    if (!title.empty()) end = width;
    if (title.empty() && is(foldWords(text), Meaning::Total)) end = c;
  }
  if (band.columns.empty()) std::swap(band.columns, years);
  if (band.columns.size() < 2) return std::nullopt;
  if (!years.empty()) band.year = view.cell(row, years.front());

  band.columns.push_back(end);
  return band;
}

/// The year that a band's own row or the rows above it name, or else the band's number.
PlacedCell yearOf(const GridView& view, const Band& band, int number, int column) {
  if (!band.year.text.empty()) return band.year;
  for (int row = band.top - 1; row >= std::max(0, band.top - 2); --row) {
    for (int c = column; c >= 0; --c) {
      if (parseTermText(termTitle(view.text(row, c))).onlyYear()) return view.cell(row, c);
    }
  }
  const std::vector<std::string_view> captions = split(view.grid.name, "\n");
  const auto namesYear = [](std::string_view text) {
    return parseTermText(termTitle(text)).onlyYear();
  };
  if (std::any_of(captions.begin(), captions.end(), namesYear)) return {};
  return {"Year " + std::to_string(number)};
}

/// The words and the first number in one term's part of a row.
struct Entry {
  PlacedCell course;
  PlacedCell name;
  PlacedCell credits;
  int line = 0;
};

Entry entryIn(const PlacedRow& cells, int line) {
  Entry entry{{}, {}, {}, line};
  for (const PlacedCell& cell : cells) {
    if (cell.text.empty() || !entry.credits.text.empty()) continue;
    const bool range =
        cell.text.size() < 6 && isDigit(cell.text.front()) && isDigit(cell.text.back());
    PlacedCell& part = range || parseCredits(cell.text) ? entry.credits
                       : entry.course.text.empty()      ? entry.course
                                                        : entry.name;
    if (part.text.empty()) part = cell;
  }
  return entry;
}

/// Where courses have credits, words without any continue a title, or take those of the next line.
void addEntries(const std::vector<Entry>& entries, bool withCredits, Block& block) {
  std::vector<Entry> joined;
  for (const Entry& entry : entries) {
    const std::string& text = entry.course.text;
    const bool bare = withCredits && entry.credits.text.empty() && termTitle(text).empty() &&
                      !saysTotal(text) && !parseTermText(text).workTerm;
    Entry* last = joined.empty() || entry.line > joined.back().line + 2 ? nullptr : &joined.back();
    if (bare && last != nullptr && last->course.text.empty() && codeSize(text) > 0) {
      last->course = entry.course;
    } else if (!bare || codeSize(text) > 0) {
      joined.push_back(entry);
    } else if (last != nullptr && last->name.text.empty() && !last->course.text.empty()) {
      last->name = entry.course;
    }
  }
  for (const Entry& entry : joined)
    block.add({entry.course, entry.name, entry.credits}, entry.line);
}

bool hasOwnHeadings(const GridView& view, const Band& band) {
  Cells cells;
  for (int c = band.columns[0]; c < band.columns[1]; ++c)
    cells.push_back(view.text(band.top + 1, c));
  return isHeadingRow(cells);
}

/// How many cells below the titles hold words and numbers.
std::pair<int, int> countCells(const GridView& view, const std::vector<Band>& bands) {
  int words = 0;
  int numbers = 0;
  for (const Band& band : bands) {
    for (int row = band.top + 1; row < band.end; ++row) {
      for (const PlacedCell& cell : view.cells(row, band.columns.front(), band.columns.back())) {
        numbers += static_cast<int>(parseCredits(cell.text).has_value());
        words += static_cast<int>(!parseCredits(cell.text) && !parseYesNo(cell.text));
      }
    }
  }
  return {words, numbers};
}

/// Moves "Total hours: 128" and the like, wherever they stand in a row, to `totals`.
bool takeGrandTotal(const GridView& view, int row, Block& totals) {
  const Entry entry =
      entryIn(view.cells(row, 0, static_cast<int>(view.grid.rows[row].size())), view.line(row));
  const PlacedCell& label = saysTotal(entry.name.text) ? entry.name : entry.course;
  if (filledCells(view.grid.rows[row]) > 2 ||
      !language::has(foldWords(label.text), Meaning::Total) || !saysTotal(label.text) ||
      (!trailingNumber(label.text) && foldWords(label.text).size() < 9)) {
    return false;
  }
  totals.add({label, {}, entry.credits}, entry.line);
  return true;
}

std::vector<Band> findBands(const GridView& view) {
  std::vector<Band> bands;
  const int width = view.width();
  for (int row = 0; row < view.height(); ++row) {
    if (std::optional<Band> band = bandAt(view, row, width)) {
      // Years across, above terms across, are the years of those terms.
      if (!bands.empty() && bands.back().top + 1 == row) bands.pop_back();
      bands.push_back(std::move(*band));
    }
  }
  for (std::size_t b = 0; b < bands.size(); ++b) {
    bands[b].end = b + 1 < bands.size() ? bands[b + 1].top : view.height();
  }
  return bands;
}

}  // namespace

std::optional<Block> readTermColumns(const GridView& view) {
  const std::vector<Band> bands = findBands(view);
  const auto [words, numbers] = countCells(view, bands);
  if (words < 2 || words * 8 < numbers) return std::nullopt;
  const bool listed = hasOwnHeadings(view, bands.front());
  const bool withCredits = numbers * 2 > words;
  Block block = view.startBlock(Block::Shape::Terms);
  if (!listed) block.add({{"Code"}, {"Name"}, {withCredits ? "Credits" : ""}}, 0);
  Block totals;
  std::vector<bool> isTotal(view.height());
  for (int row = 0; row < view.height() && !listed; ++row)
    isTotal[row] = takeGrandTotal(view, row, totals);
  int years = 0;
  for (const Band& band : bands) {
    Cells titles;
    for (std::size_t t = 0; t + 1 < band.columns.size(); ++t) {
      const int first = band.columns[t];
      // A second "Fall" in a band is in the next year.
      const std::string& title = view.text(band.top, first);
      if (std::count(titles.begin(), titles.end(), title) > 0) titles.clear();
      years += static_cast<int>(titles.empty());
      titles.push_back(title);
      const PlacedCell year = yearOf(view, band, years, first);
      if (!year.text.empty()) block.add({year}, 0);
      block.add({view.cell(band.top, first)}, view.line(band.top));
      std::vector<Entry> entries;
      for (int row = band.top + 1; row < band.end; ++row) {
        const PlacedRow cells = view.cells(row, first, band.columns[t + 1]);
        const Entry entry = entryIn(cells, view.line(row));
        if (isTotal[row] || parseTermText(termTitle(entry.course.text)).onlyYear()) continue;
        if (listed) block.add(cells, entry.line);
        if (!listed && entry.course.text.size() + entry.credits.text.size() > 0)
          entries.push_back(entry);
      }
      addEntries(entries, withCredits, block);
    }
  }
  block.append(totals);
  return block;
}

}  // namespace firefly
