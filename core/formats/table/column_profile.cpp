#include "formats/table/column_profile.hpp"

#include <algorithm>

#include "formats/cells/cell_values.hpp"
#include "formats/cells/course_code.hpp"
#include "formats/cells/term_text.hpp"
#include "formats/requisites/tokens.hpp"
#include "formats/table/heading_row.hpp"
#include "formats/table/row_kinds.hpp"
#include "formats/text/numbers.hpp"
#include "language/fold.hpp"
#include "language/strings.hpp"

namespace firefly {
namespace {

constexpr std::size_t kSampleCells = 20'000;
constexpr std::size_t kSamplePieces = 300;
constexpr std::size_t kLongestSample = 200;

void addCell(ColumnProfile& profile, std::string_view cell, double& previous) {
  ++profile.rows;
  const std::optional<double> number = parseNumber(cell);
  if ((!number || *number < 0) && meansNothing(cell)) return;
  ++profile.filled;
  profile.withDigits += static_cast<int>(hasDigit(cell));
  profile.letters += static_cast<int>(
      std::count_if(cell.begin(), cell.end(), [](char c) { return isWordByte(c) && !isDigit(c); }));
  profile.values.insert(foldCode(cell));
  profile.answers += static_cast<int>(parseYesNo(cell).has_value());
  if (number) {
    const bool first = profile.numbers++ == 0;
    profile.least = first ? *number : std::min(profile.least, *number);
    profile.most = first ? *number : std::max(profile.most, *number);
    profile.falls += static_cast<int>(!first && *number < previous);
    profile.steps += static_cast<int>(!first && *number == previous + 1);
    profile.zeros += static_cast<int>(*number == 0);
    previous = *number;
  } else {
    const TermText term = parseTermText(cell);
    const bool named = term.namesTerm || term.fullYear || !term.seasons.empty() ||
                       (!term.numbers.empty() && (cell[0] == 's' || cell[0] == 'S'));
    profile.termNames += static_cast<int>(!term.otherWords && named);
    profile.years += static_cast<int>(!named && term.lengthInYears() > 0);
    const bool length = isAllDigits(cell.substr(0, cell.find(' '))) || cell.ends_with('s');
    profile.laterTerms += static_cast<int>(!term.otherWords && term.namesTerm && !length &&
                                           term.numbers.size() == 1 && term.numbers[0] > 1);
    const std::size_t code = codeSize(cell);
    profile.codes += static_cast<int>(code > 0);
    for (const std::string& alias : codesIn(code > 0 ? splitCourseText(cell).code : ""))
      profile.aliases.insert(foldCode(alias));
  }
  if (profile.pieces.size() >= kSamplePieces) return;
  for (std::string& item : itemsIn(cell)) profile.pieces.push_back(std::move(item));
}

}  // namespace

std::vector<std::string> itemsIn(std::string_view cell) {
  std::vector<std::string> items;
  for (const RequisiteToken& token : tokenizeRequisites(cell.substr(0, kLongestSample), {})) {
    if (token.kind != RequisiteToken::Text) continue;
    std::vector<std::string> codes = codesIn(token.text);
    if (codes.empty()) codes = {token.text};
    for (const std::string& code : codes) items.push_back(foldCode(code));
  }
  return items;
}

int ColumnProfile::hitsFrom(const ColumnProfile& other) const {
  return static_cast<int>(std::count_if(
      other.pieces.begin(), other.pieces.end(),
      [&](const std::string& piece) { return values.count(piece) + aliases.count(piece) != 0; }));
}

int bestColumn(const Table& table, const std::function<int(int)>& merit) {
  int chosen = -1;
  for (int c = 0, highest = 0; c < std::min(table.width(), kMostColumnsCompared); ++c) {
    const int value = merit(c);
    if (value > highest) chosen = c;
    highest = std::max(highest, value);
  }
  return chosen;
}

std::vector<ColumnProfile> profileColumns(const Table& table) {
  std::vector<ColumnProfile> profiles(table.width());
  std::vector<double> previous(table.width());
  // The headings of a degree plan are fixed, and need little checking.
  const std::size_t sample = table.isDegreePlan() ? kSampleCells / 200 : kSampleCells;
  std::size_t cells = 0;
  for (const Row& row : table.body) {
    const bool isTitle =
        table.width() > 2 && filledCells(*row.cells) < 2 && codeSize(firstFilled(row)) == 0;
    if (isTitle || *row.cells == table.subheadings || saysTotal(firstFilled(row)) ||
        requisiteInRow(row) || isHeadingRow(*row.cells))
      continue;
    for (int c = 0; c < table.width(); ++c) {
      if (row[c] == table.headings[c] && !row[c].empty()) continue;
      addCell(profiles[c], withoutPointZero(row[c]).substr(0, kLongestSample), previous[c]);
    }
    cells += table.width();
    if (cells > sample) break;
  }
  return profiles;
}

}  // namespace firefly
