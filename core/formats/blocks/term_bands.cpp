#include "formats/blocks/term_bands.hpp"

#include <algorithm>

#include "formats/cells/cell_values.hpp"
#include "formats/cells/term_text.hpp"
#include "formats/text/numbers.hpp"
#include "language/fold.hpp"
#include "language/strings.hpp"
#include "language/words.hpp"

namespace firefly {
namespace {

using language::Meaning;

/// The corner of a grid says what its rows are.
bool headsRows(const std::string& words) {
  return is(words, Meaning::Year) || is(words, Meaning::Area) || is(words, Meaning::Category);
}

bool isAmountTitle(const std::string& text) {
  return saysTotal(text) ||
         language::without(foldWords(text), {Meaning::Credits, Meaning::Hours, Meaning::Term})
             .empty();
}

/// "1, 2, 3" or "I, II, III", from the first or the second column to the last.
bool countsTerms(const GridView& view, int row, int width) {
  const int first = view.text(row, 0).empty() ? 1 : 0;
  for (int c = first; c < width; ++c) {
    const TermText term = parseTermText(view.text(row, c));
    if (term.otherWords || term.numbers != std::vector{c - first + 1}) return false;
  }
  return width - first > 3;
}

std::optional<TermBand> bandAt(const GridView& view, int row, int width) {
  TermBand band{row, row + 1};
  const bool counts = row < 3 && countsTerms(view, row, width);
  std::vector<int> years;
  int end = width;
  for (int c = 0; c < width; ++c) {
    const std::string& text = view.text(row, c);
    if (text.empty() || (c == 0 && headsRows(foldWords(text)))) continue;
    const std::string title = counts ? text : termTitle(text);
    if (!title.empty()) (parseTermText(title).onlyYear() ? years : band.columns).push_back(c);
    if (title.empty() && !isAmountTitle(text) && !parseNumber(text)) return std::nullopt;
    if (!title.empty()) end = width;
    if (title.empty() && is(foldWords(text), Meaning::Total)) end = c;
  }
  if (band.columns.empty()) std::swap(band.columns, years);
  if (band.columns.size() < 2) return std::nullopt;
  // Credits may stand before their courses.
  const auto followsAmount = [&](int c) {
    return !view.text(row, c - 1).empty() && termTitle(view.text(row, c - 1)).empty() &&
           isAmountTitle(view.text(row, c - 1));
  };
  if (std::all_of(band.columns.begin(), band.columns.end(), followsAmount)) band.lead = 1;
  if (!years.empty()) band.year = view.cell(row, years.front());

  band.columns.push_back(end);
  return band;
}

/// How many terms of a band print a total that is not the sum above it.
int wrongTotals(const GridView& view, const TermBand& band) {
  int wrong = 0;
  for (std::size_t t = 0; t + 1 < band.columns.size(); ++t) {
    Milli sum = 0;
    for (int row = band.first; row < band.end; ++row) {
      const Entry entry = entryIn(cellsOfTerm(view, band, row, t), 0);
      const std::optional<Milli> credits = leastCredits(entry.credits.text);
      if (credits && (entry.course.text.empty() || saysTotal(entry.course.text))) {
        wrong += static_cast<int>(*credits != sum);
        break;
      }
      sum += credits.value_or(0);
    }
  }
  return wrong;
}

/// A band for each year that the column before the terms names.
std::vector<TermBand> partByYear(const GridView& view, const TermBand& band) {
  const int column = band.columns.front() - 1;
  bool headed = false;
  std::vector<TermBand> years;
  for (int row = band.first; row < band.end && column >= 0; ++row) {
    PlacedCell year = view.cell(row, column);
    headed = headed || is(foldWords(view.text(row - 1, column)), Meaning::Year);
    if (headed && parseNumber(year.text))
      year.text = "Year " + std::string(withoutPointZero(year.text));
    if (!parseTermText(termTitle(year.text)).onlyYear() ||
        (!years.empty() && years.back().year.text == year.text))
      continue;
    if (!years.empty()) years.back().end = row;
    years.push_back(
        {band.top, years.empty() ? band.first : row, band.end, band.columns, year, band.lead});
  }
  return years.empty() ? std::vector{band} : years;
}

}  // namespace

Entry entryIn(const PlacedRow& cells, int line) {
  Entry entry{{}, {}, {}, line};
  for (const PlacedCell& cell : cells) {
    if (cell.text.empty() || !entry.credits.text.empty()) continue;
    const bool range =
        cell.text.size() < 6 && isDigit(cell.text.front()) && isDigit(cell.text.back());
    PlacedCell& part = range || parseCredits(cell.text.substr(0, cell.text.find('\n')))
                           ? entry.credits
                       : entry.course.text.empty() ? entry.course
                                                   : entry.name;
    if (part.text.empty()) part = cell;
  }
  return entry;
}

PlacedRow cellsOfTerm(const GridView& view, const TermBand& band, int row, std::size_t term) {
  int shift = 0;
  for (std::size_t t = 0; band.collapsed && t <= term; ++t) {
    const int first = band.columns[t] - shift;
    const bool blank = view.text(row, first).empty() && !leastCredits(view.text(row, first + 1));
    if (blank && t == term) return {};
    if (blank) shift += band.columns[t + 1] - band.columns[t] - 1;
  }
  const int end = band.columns[term + 1] - (term + 2 < band.columns.size() ? band.lead : 0);
  PlacedRow cells = view.cells(row, band.columns[term] - shift, end - shift);
  if (band.lead > 0) cells.push_back(view.cell(row, band.columns[term] - 1));
  return cells;
}

std::vector<TermBand> findTermBands(const GridView& view) {
  std::vector<TermBand> bands;
  const int width = view.width();
  for (int row = 0; row < view.height(); ++row) {
    if (std::optional<TermBand> band = bandAt(view, row, width)) {
      // Years across, above terms across, are the years of those terms.
      if (!bands.empty() && bands.back().top + 1 == row) bands.pop_back();
      bands.push_back(std::move(*band));
    }
  }
  std::vector<TermBand> years;
  for (std::size_t b = 0; b < bands.size(); ++b) {
    bands[b].end = b + 1 < bands.size() ? bands[b + 1].top : view.height();
    for (TermBand& year : partByYear(view, bands[b])) {
      year.collapsed = wrongTotals(view, year) > 0;
      year.collapsed = year.collapsed && wrongTotals(view, year) == 0;
      years.push_back(std::move(year));
    }
  }
  return years;
}

}  // namespace firefly
