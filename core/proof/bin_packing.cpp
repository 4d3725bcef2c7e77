#include "proof/bin_packing.hpp"

#include <algorithm>
#include <map>

#include "model/problem.hpp"
#include "proof/simplex.hpp"

namespace firefly::proof {
namespace {

// These keep a try to a few milliseconds.
constexpr std::size_t kMaxRows = 48;
constexpr std::size_t kMaxCells = 100'000;
constexpr std::int64_t kMaxWork = 150'000;
constexpr std::int64_t kCellsPerWork = 32;
/// Whole units of worth for one step of size.
constexpr double kWorthScale = 1 << 20;

/// How many there are of each size.
using Counts = std::map<int, int>;

Counts countsOf(const std::vector<int>& sizes) {
  Counts counts;
  for (const int size : sizes) ++counts[size];
  return counts;
}

/// The most worth that a bin of each size can hold.
class BinFiller {
 public:
  BinFiller(const Counts& items, int largestBin) : width_(largestBin + 1) {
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

  void solve(const std::vector<Cost>& worths) {
    best_.assign(width_, 0);
    taken_.assign(bundles_.size() * width_, 0);
    for (int index = 0; index < bundles_.size(); ++index) {
      const Bundle& bundle = bundles_[index];
      for (int room = width_ - 1; room >= bundle.size; --room) {
        const Cost with = best_[room - bundle.size] + bundle.copies * worths[bundle.kind];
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
  PatternProgram(const Counts& items, const Counts& bins)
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
    std::vector<Cost> worths;
    Cost excess = 0;
    for (const auto& [size, count] : items_) {
      const double price = prices[worths.size()];
      worths.push_back(price > 0 ? static_cast<Cost>(std::min<double>(price, size) * kWorthScale)
                                 : 0);
      excess += count * worths.back();
    }
    filler_.solve(worths);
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

  const Counts& items_;
  const Counts& bins_;
  BinFiller filler_;
  std::vector<double> totals_;
  std::vector<double> costs_;
};

}  // namespace

bool cannotPack(std::vector<int> sizes, const std::vector<int>& bins, std::int64_t& work) {
  std::erase(sizes, 0);
  if (sizes.empty()) return false;
  const Counts binCounts = countsOf(bins);
  if (bins.empty() || binCounts.begin()->first < 0) return true;
  return PatternProgram(countsOf(sizes), binCounts).refute(work);
}

}  // namespace firefly::proof
