#include "formats/table/column_profile.hpp"

#include <algorithm>

#include "formats/table/cell_values.hpp"
#include "formats/table/requisite_tokens.hpp"
#include "formats/table/term_text.hpp"
#include "formats/text/fold.hpp"
#include "formats/text/numbers.hpp"
#include "language/strings.hpp"

namespace firefly {
namespace {

constexpr std::size_t kSampleCells = 20'000;
constexpr std::size_t kSamplePieces = 300;
constexpr std::size_t kLongestSample = 200;

void addCell(ColumnProfile& profile, std::string_view cell, double& previous) {
  ++profile.rows;
  const std::optional<double> number = parseNumber(cell);
  if (!number && meansNothing(cell)) return;
  ++profile.filled;
  profile.withDigits += static_cast<int>(hasDigit(cell));
  profile.letters += static_cast<int>(
      std::count_if(cell.begin(), cell.end(), [](char c) { return isWordByte(c) && !isDigit(c); }));
  profile.values.insert(foldCode(cell));
  if (number) {
    const bool first = profile.numbers++ == 0;
    profile.least = first ? *number : std::min(profile.least, *number);
    profile.most = first ? *number : std::max(profile.most, *number);
    profile.falls += static_cast<int>(!first && *number < previous);
    previous = *number;
  }
  const TermText term = parseTermText(cell);
  profile.termNames +=
      static_cast<int>(!term.otherWords && (term.namesTerm || !term.seasons.empty()));
  if (profile.pieces.size() >= kSamplePieces) return;
  for (const RequisiteToken& token : tokenizeRequisites(cell, {})) {
    if (token.kind == RequisiteToken::Text) profile.pieces.push_back(foldCode(token.text));
  }
}

}  // namespace

int ColumnProfile::hitsFrom(const ColumnProfile& other) const {
  return static_cast<int>(
      std::count_if(other.pieces.begin(), other.pieces.end(),
                    [&](const std::string& piece) { return values.count(piece) != 0; }));
}

std::vector<ColumnProfile> profileColumns(const Table& table) {
  std::vector<ColumnProfile> profiles(table.width());
  std::vector<double> previous(table.width());
  std::size_t cells = 0;
  for (const Row& row : table.body) {
    if (table.width() > 2 && filledCells(*row.cells) < 2) continue;  // A title between the rows.
    for (int c = 0; c < table.width(); ++c) {
      if (row[c] == table.headings[c] && !row[c].empty()) continue;
      addCell(profiles[c], withoutPointZero(row[c]).substr(0, kLongestSample), previous[c]);
    }
    cells += table.width();
    if (cells > kSampleCells) break;
  }
  return profiles;
}

}  // namespace firefly
