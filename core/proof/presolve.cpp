#include "proof/presolve.hpp"

#include <algorithm>
#include <cstdint>

#include "model/propagator.hpp"
#include "proof/bounds.hpp"
#include "proof/side_constraints.hpp"

namespace firefly::proof {
namespace {

/// Adds up amounts by the window that they must be placed in, and tests every run of terms.
class WindowTotals {
 public:
  explicit WindowTotals(int terms)
      : terms_(terms), totals_(static_cast<std::size_t>(terms) * terms), dueBy_(terms) {}

  void clear() { std::fill(totals_.begin(), totals_.end(), 0); }
  void add(Window window, int amount) {
    totals_[window.earliest * terms_ + window.latest] += amount;
  }

  /// Whether each run of terms can hold what is confined to it.
  [[nodiscard]] bool fitIn(const std::vector<int>& room) {
    for (int first = terms_ - 1; first >= 0; --first) {
      dueBy_[first] = 0;
      std::int64_t spare = 0;
      for (int last = first; last < terms_; ++last) {
        spare += room[last] - (dueBy_[last] += totals_[first * terms_ + last]);
        if (spare < 0) return false;
      }
    }
    return true;
  }

 private:
  int terms_;
  std::vector<int> totals_;
  std::vector<int> dueBy_;
};

/// The loads that a sixth of the units have, and the small factors that half of them share.
std::vector<int> blockSizes(const std::vector<Amounts>& amounts) {
  constexpr int kLargestCommonFactor = 6;
  std::vector<int> loads;
  loads.reserve(amounts.size());
  for (const Amounts& unit : amounts) loads.push_back(unit.load);
  std::sort(loads.begin(), loads.end());
  std::vector<int> sizes;
  for (auto run = loads.begin(); run != loads.end();) {
    const auto end = std::upper_bound(run, loads.end(), *run);
    if (*run > 1 && 6 * (end - run) >= loads.size()) sizes.push_back(*run);
    run = end;
  }
  for (int factor = 2; factor <= kLargestCommonFactor; ++factor) {
    if (std::find(sizes.begin(), sizes.end(), factor) != sizes.end()) continue;
    const auto divides = [&](int load) { return load % factor == 0; };
    if (2 * std::count_if(loads.begin(), loads.end(), divides) >= loads.size()) {
      sizes.push_back(factor);
    }
  }
  return sizes;
}

// Probing stops here, so that a huge problem still answers in a few milliseconds.
constexpr std::int64_t kMaxSteps = 2'000'000;
constexpr std::int64_t kStepsPerWork = 16;

class Presolver {
 public:
  Presolver(const Problem& problem, int peak)
      : problem_(problem),
        terms_(problem.terms),
        amounts_(unitAmounts(problem)),
        propagator_(problem),
        totals_(terms_),
        room_(terms_),
        tried_(problem.allowedTable.size()) {
    ranges_.blockSizes = blockSizes(amounts_);
    const ProgramTotals& total = problem.programs.front();
    const bool same = loadIsCredits(problem);
    for (const Capacity& limit : problem.capacities) {
      const int credits = std::min(limit.maxCredits, total.credits);
      ranges_.least.push_back({same ? limit.minCredits : 0, limit.minCredits, limit.minCourses});
      ranges_.most.push_back({std::min(peak, same ? credits : total.load), credits,
                              std::min(limit.maxCourses, total.courses)});
    }
  }

  std::optional<Ranges> run(const std::vector<Window>& within) {
    for (int unit = 0; unit < within.size(); ++unit) {
      propagator_.narrow(unit, within[unit].earliest, within[unit].latest);
    }
    if (!propagator_.followLinks()) return std::nullopt;
    std::size_t start = 0;
    do {
      start = propagator_.mark();
      if (!amountsFit() || !followSideConstraints()) return std::nullopt;
      // Probing a chain's last unit early, or its first unit late, probes the whole chain.
      for (int unit = 0; unit < problem_.size() && steps_ < kMaxSteps; ++unit) {
        if (!shave(problem_.size() - 1 - unit, &Window::earliest) || !shave(unit, &Window::latest))
          return std::nullopt;
      }
    } while (propagator_.mark() > start && steps_ < 2 * kMaxSteps);
    ranges_.windows = propagator_.windows();
    return std::move(ranges_);
  }

  [[nodiscard]] Work work() const { return 1 + steps_ / kStepsPerWork; }

 private:
  /// Also counts loads in whole blocks: 23 credits hold no more than seven blocks of 3, however
  /// they are filled, and a 4-credit course takes one of them.
  bool amountsFit() {
    for (const int size : ranges_.blockSizes) {
      if (!fits(&Amounts::load, size)) return false;
    }
    // Load comes last, as probing goes on from its table.
    return fits(&Amounts::courses, 1) && fits(&Amounts::credits, 1) && fits(&Amounts::load, 1);
  }

  bool fits(Measure measure, int blockSize) {
    for (int term = 0; term < terms_; ++term) room_[term] = ranges_.most[term].*measure / blockSize;
    totals_.clear();
    for (int unit = 0; unit < problem_.size(); ++unit) {
      totals_.add(propagator_.windows()[unit], amounts_[unit].*measure / blockSize);
    }
    steps_ += problem_.size() + terms_ * terms_;
    return totals_.fitIn(room_);
  }

  bool followSideConstraints() {
    if (problem_.constraints.empty()) return true;
    if (loadsBefore_.empty()) loadsBefore_ = loadsBefore(problem_, steps_, kMaxSteps);
    const std::size_t mark = propagator_.mark();
    for (int unit = 0; unit < problem_.size(); ++unit) {
      int term = 0;
      for (int missing = loadsBefore_[unit]; missing > 0 && term < terms_; ++term)
        missing -= room_[term];
      propagator_.narrow(unit, term, terms_);
    }
    return propagator_.followSideConstraints() && loadsFitAfter(mark);
  }

  /// Drops terms from one end of a unit's window while placing it there overfills some run.
  bool shave(int unit, int Window::*end) {
    const Window& window = propagator_.windows()[unit];
    while (window.earliest < window.latest && !canTake(unit, window.*end)) {
      const std::size_t mark = propagator_.mark();
      propagator_.close(unit, window.*end);
      if (!propagator_.followLinks() || !loadsFitAfter(mark)) return false;
    }
    return true;
  }

  bool canTake(int unit, int term) {
    if (tried_[unit * terms_ + term] != 0) return true;
    const std::size_t mark = propagator_.mark();
    propagator_.narrow(unit, term, term);
    const bool linked = propagator_.followLinks();
    const bool possible = linked && loadsFitAfter(mark);
    if (linked) recount(mark, -1);
    for (std::size_t at = mark; possible && at < propagator_.mark(); ++at) {
      const int moved = propagator_.changeAt(at).unit;
      if (propagator_.isFixed(moved)) tried_[moved * terms_ + propagator_.first(moved)] = 1;
    }
    propagator_.undo(mark);
    return possible;
  }

  bool loadsFitAfter(std::size_t mark) {
    recount(mark, 1);
    steps_ += terms_ * (terms_ + 3) / 2 + kStepsPerWork * propagator_.takeWork();
    return totals_.fitIn(room_);
  }

  /// Brings the changes since `mark` into the totals, or with a negative sign takes them out.
  void recount(std::size_t mark, int sign) {
    for (; mark < propagator_.mark(); ++mark) {
      const Propagator::Change& change = propagator_.changeAt(mark);
      totals_.add(change.before, -sign * amounts_[change.unit].load);
      totals_.add(change.after, sign * amounts_[change.unit].load);
    }
  }

  const Problem& problem_;
  int terms_;
  std::vector<Amounts> amounts_;
  Ranges ranges_;
  Propagator propagator_;
  WindowTotals totals_;
  std::vector<int> room_;
  std::vector<int> loadsBefore_;
  std::vector<std::uint8_t> tried_;  ///< [unit * terms + term]: it has fitted there once.
  std::int64_t steps_ = 0;
};

}  // namespace

std::optional<Ranges> presolve(const Problem& problem, int peak, Work& work,
                               const std::vector<Window>& within) {
  Presolver presolver(problem, peak);
  std::optional<Ranges> ranges = presolver.run(within);
  work += presolver.work();
  return ranges;
}

}  // namespace firefly::proof
