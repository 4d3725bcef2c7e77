#include "formats/table/totals.hpp"

#include <algorithm>
#include <set>

#include "formats/cells/course_code.hpp"

namespace firefly {
namespace {

struct Printed {
  CheckedTotal total;
  std::vector<Milli> sums;  ///< Of each run of rows that ends at it and starts at a break.
};

std::optional<CheckedTotal> totalIn(const Block& block, const Table& table, const Row& row) {
  std::optional<Milli> printed = creditsIn(table, row);
  int column = table.column(Role::Credits);
  if (!printed) {
    column = static_cast<int>(&firstFilled(row) - row.cells->data());
    printed = trailingNumber(row[column]);
  }
  const std::vector<Place>& places = block.places[row.cells - block.list.rows.data()];
  if (!printed || column >= places.size() || places[column].grid < 0) return std::nullopt;
  return CheckedTotal{places[column].grid, places[column].row, places[column].column, *printed};
}

}  // namespace

std::vector<CheckedTotal> checkTotals(const Block& block, const Table& table,
                                      const std::vector<SortedRow>& rows) {
  constexpr std::size_t kMostBreaks = 40;
  if (!table.has(Role::Credits)) return {};
  std::vector<Printed> printed;
  for (const Row& title : table.titles) {
    const std::optional<CheckedTotal> total =
        saysTotal(firstFilled(title)) ? totalIn(block, table, title) : std::nullopt;
    if (total) printed.push_back({*total});
  }
  Milli sum = 0;
  Milli optional = 0;
  std::vector<Milli> breaks{0};
  for (const SortedRow& row : rows) {
    const Section& section = row.section;
    if (row.kind == RowKind::Course) {
      const bool opensChoice =
          !section.pool.empty() && (&row == rows.data() || (&row)[-1].kind != RowKind::Course);
      if (opensChoice)
        sum += section.poolAmount.credits.value_or(section.poolAmount.count.value_or(0) *
                                                   creditsIn(table, row.row).value_or(0));
      (section.pool.empty() ? sum : optional) += creditsIn(table, row.row).value_or(0);
      continue;
    }
    const std::optional<CheckedTotal> total =
        row.kind == RowKind::Total && (section.pool.empty() || section.poolAmount.given())
            ? totalIn(block, table, row.row)
            : std::nullopt;
    if (total) {
      printed.push_back({*total});
      const auto end = breaks.rbegin() + std::min(breaks.size(), kMostBreaks);
      for (auto start = breaks.rbegin(); start != end; ++start)
        printed.back().sums.push_back(sum - *start);
    }
    if (row.kind != RowKind::Note && breaks.back() != sum) breaks.push_back(sum);
  }
  std::vector<CheckedTotal> totals;
  for (auto& [total, sums] : printed) {
    sums.push_back(sum);
    sums.push_back(sum + optional);
    // The total is taken to be for the run that comes nearest to it.
    total.counted =
        *std::min_element(sums.begin(), sums.end(), [&, goal = total.printed](Milli a, Milli b) {
          return std::abs(a - goal) < std::abs(b - goal);
        });
    totals.push_back(total);
  }
  return totals;
}

}  // namespace firefly
