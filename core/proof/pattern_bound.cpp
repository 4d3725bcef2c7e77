#include "proof/pattern_bound.hpp"

#include <algorithm>
#include <map>
#include <numeric>
#include <utility>

#include "model/problem.hpp"

namespace firefly::proof {
namespace {

double dot(const std::vector<double>& one, const std::vector<double>& other) {
  return std::inner_product(one.begin(), one.end(), other.begin(), 0.0);
}

void addTimes(std::vector<double>& sum, const std::vector<double>& row, double factor) {
  for (int index = 0; index < sum.size(); ++index) sum[index] += factor * row[index];
}

/// A small linear program, minimised as its caller brings in one column after another.
class Simplex {
 public:
  using Column = std::vector<double>;
  static constexpr double kTolerance = 1e-7;

  /// Row i must sum to `totals[i]`, and starts with a unit column of its own at `costs[i]`.
  Simplex(std::vector<double> totals, std::vector<double> costs)
      : inverse_(totals.size(), Column(totals.size())),
        values_(std::move(totals)),
        costs_(std::move(costs)) {
    for (int row = 0; row < inverse_.size(); ++row) inverse_[row][row] = 1;
  }

  [[nodiscard]] double cost() const { return dot(values_, costs_); }

  /// The dual value of each row.
  [[nodiscard]] Column prices() const {
    Column prices(values_.size());
    for (int row = 0; row < inverse_.size(); ++row) addTimes(prices, inverse_[row], costs_[row]);
    return prices;
  }

  /// Brings the column into the basis if that can lower the cost, and says whether it did.
  bool offer(const Column& column, double cost) {
    Column shift(values_.size());
    int leaving = -1;
    for (int row = 0; row < shift.size(); ++row) {
      shift[row] = dot(inverse_[row], column);
      if (shift[row] < kTolerance) continue;
      if (leaving < 0 || values_[row] / shift[row] < values_[leaving] / shift[leaving])
        leaving = row;
    }
    if (leaving < 0 || cost - dot(shift, costs_) > -kTolerance) return false;

    for (double& entry : inverse_[leaving]) entry /= shift[leaving];
    values_[leaving] /= shift[leaving];
    costs_[leaving] = cost;
    for (int row = 0; row < shift.size(); ++row) {
      if (row == leaving) continue;
      addTimes(inverse_[row], inverse_[leaving], -shift[row]);
      values_[row] -= shift[row] * values_[leaving];
    }
    return true;
  }

 private:
  std::vector<Column> inverse_;  ///< Of the basis, by row.
  std::vector<double> values_;
  std::vector<double> costs_;
};

// These keep a try to a few milliseconds.
constexpr std::size_t kMaxRows = 48;
constexpr std::size_t kMaxCells = 100'000;
constexpr std::int64_t kMaxWork = 150'000;
constexpr std::int64_t kCellsPerWork = 32;
/// Whole units of worth for one step of size.
constexpr double kValueScale = 1 << 20;

/// How many there are of each size.
using SizeCounts = std::map<int, int>;

SizeCounts countsOf(const std::vector<int>& sizes) {
  SizeCounts counts;
  for (const int size : sizes) ++counts[size];
  return counts;
}

/// The most worth that a bin of each size can hold.
class BinFiller {
 public:
  BinFiller(const SizeCounts& items, int largestBin) : width_(largestBin + 1) {
    int kind = 0;
    for (const auto& [size, count] : items) {
      // Bundles of 1, 2, 4, ... make up every count.
      for (int left = std::min(count, largestBin / size), copies = 1; left > 0; copies *= 2) {
        bundles_.push_back({kind, std::min(copies, left), size * std::min(copies, left)});
        left -= bundles_.back().copies;
      }
      ++kind;
    }
  }

  [[nodiscard]] std::int64_t cells() const {
    return static_cast<std::int64_t>(bundles_.size() + 1) * width_;
  }

  void solve(const std::vector<Cost>& values) {
    best_.assign(width_, 0);
    taken_.assign(bundles_.size() * width_, 0);
    for (int index = 0; index < bundles_.size(); ++index) {
      const Bundle& bundle = bundles_[index];
      for (int room = width_ - 1; room >= bundle.size; --room) {
        const Cost with = best_[room - bundle.size] + bundle.copies * values[bundle.kind];
        if (with <= best_[room]) continue;
        best_[room] = with;
        taken_[index * width_ + room] = 1;
      }
    }
  }

  [[nodiscard]] Cost mostIn(int room) const { return best_[room]; }

  /// Adds the items of that filling to `counts`, by kind.
  void addFilling(int room, Simplex::Column& counts) const {
    for (int index = static_cast<int>(bundles_.size()) - 1; index >= 0; --index) {
      if (taken_[index * width_ + room] == 0) continue;
      counts[bundles_[index].kind] += bundles_[index].copies;
      room -= bundles_[index].size;
    }
  }

 private:
  struct Bundle {
    int kind;
    int copies;
    int size;
  };

  int width_;
  std::vector<Bundle> bundles_;
  std::vector<Cost> best_;
  std::vector<std::uint8_t> taken_;
};

/// Minimises the size left out, with a row for each size of item and then of bin.
class PatternProgram {
 public:
  PatternProgram(const SizeCounts& items, const SizeCounts& bins)
      : items_(items), bins_(bins), filler_(items, bins.rbegin()->first) {
    for (const auto& [size, count] : items) addRow(count, size);
    for (const auto& [size, count] : bins) addRow(count, 0);
  }

  bool refute(std::int64_t& work) {
    if (totals_.size() > kMaxRows || filler_.cells() > kMaxCells) return false;
    Simplex simplex(totals_, costs_);
    const auto rows = static_cast<std::int64_t>(totals_.size());
    for (const std::int64_t end = work + kMaxWork;
         work < end && simplex.cost() > Simplex::kTolerance;) {
      work += 10 + filler_.cells() / kCellsPerWork;
      if (outweighsBins(simplex.prices())) return true;
      const int pivots = improve(simplex);
      if (pivots == 0) break;
      work += (2 * pivots + bins_.size()) * rows * rows / kCellsPerWork;
    }
    return false;
  }

 private:
  void addRow(int total, int costOfSlack) {
    totals_.push_back(total);
    costs_.push_back(costOfSlack);
  }

  bool outweighsBins(const Simplex::Column& prices) {
    std::vector<Cost> values;
    Cost excess = 0;
    for (const auto& [size, count] : items_) {
      const double price = prices[values.size()];
      values.push_back(price > 0 ? static_cast<Cost>(std::min<double>(price, size) * kValueScale)
                                 : 0);
      excess += count * values.back();
    }
    filler_.solve(values);
    for (const auto& [size, count] : bins_) excess -= count * filler_.mostIn(size);
    return excess > 0;
  }

  /// Returns how many columns it has brought in.
  int improve(Simplex& simplex) const {
    int pivots = 0;
    std::size_t binRow = items_.size();
    for (const auto& bin : bins_) {
      Simplex::Column filling(totals_.size());
      filling[binRow++] = 1;
      filler_.addFilling(bin.first, filling);
      pivots += simplex.offer(filling, 0) ? 1 : 0;
    }
    const Simplex::Column prices = simplex.prices();
    for (std::size_t row = 0; row < totals_.size(); ++row) {
      // A negative slack is room for more items of a size than there are.
      const bool negative = row < items_.size() && prices[row] < 0;
      if (!negative && prices[row] <= costs_[row]) continue;
      Simplex::Column slack(totals_.size());
      slack[row] = negative ? -1 : 1;
      pivots += simplex.offer(slack, negative ? 0 : costs_[row]) ? 1 : 0;
    }
    return pivots;
  }

  const SizeCounts& items_;
  const SizeCounts& bins_;
  BinFiller filler_;
  std::vector<double> totals_;
  std::vector<double> costs_;
};

constexpr std::size_t kRunsTried = 4;

/// The units that are confined to a run of terms, and the room that the fixed ones leave there.
struct Confinement {
  std::vector<int> sizes;
  std::vector<int> bins;
  Cost spare = 0;
};

Confinement confinedTo(Window run, const std::vector<Amounts>& amounts, const Ranges& ranges) {
  Confinement confined;
  for (int term = run.earliest; term <= run.latest; ++term) {
    confined.bins.push_back(ranges.most[term].load);
    confined.spare += confined.bins.back();
  }
  for (int unit = 0; unit < amounts.size(); ++unit) {
    const Window window = ranges.windows[unit];
    if (window.earliest < run.earliest || window.latest > run.latest) continue;
    confined.spare -= amounts[unit].load;
    if (window.earliest == window.latest) {
      confined.bins[window.earliest - run.earliest] -= amounts[unit].load;
    } else {
      confined.sizes.push_back(amounts[unit].load);
    }
  }
  return confined;
}

}  // namespace

bool cannotPack(std::vector<int> sizes, const std::vector<int>& bins, std::int64_t& work) {
  std::erase(sizes, 0);
  if (sizes.empty()) return false;
  const SizeCounts binCounts = countsOf(bins);
  if (bins.empty() || binCounts.begin()->first < 0) return true;
  return PatternProgram(countsOf(sizes), binCounts).refute(work);
}

bool patternsRefute(const Problem& problem, const Ranges& ranges, std::int64_t& work) {
  const std::vector<Amounts> amounts = unitAmounts(problem);
  // Chains press courses toward either end, so the runs tried start or finish there.
  std::multimap<Cost, Window> bySpare;
  const auto consider = [&](Window run) {
    const bool whole = run.latest - run.earliest + 1 == problem.terms;
    bySpare.emplace(whole ? -1 : confinedTo(run, amounts, ranges).spare, run);
  };
  for (int term = 1; term < problem.terms; ++term) {
    consider({0, term});
    if (term + 1 < problem.terms) consider({term, problem.terms - 1});
  }
  work += std::int64_t{problem.terms} * problem.size() / 4;
  std::size_t tried = 0;
  for (const auto& entry : bySpare) {
    if (tried++ == kRunsTried) break;
    Confinement confined = confinedTo(entry.second, amounts, ranges);
    if (cannotPack(std::move(confined.sizes), confined.bins, work)) return true;
  }
  return false;
}

}  // namespace firefly::proof
