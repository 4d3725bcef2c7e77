#include "proof/faculty/joint_packing.hpp"

#include <bit>
#include <numeric>
#include <tuple>

#include "model/score.hpp"

namespace firefly::faculty {
namespace {

constexpr std::size_t kMostFillings = 100'000;
constexpr std::int64_t kMostEffort = 16'000'000;
constexpr int kBits = 128;

bool sameShare(const Share& one, const Share& other) {
  return one.program == other.program && amountsOf(one) == amountsOf(other);
}

constexpr std::size_t kFirstSlots = 256;
constexpr std::size_t kMostEntries = 250'000;
constexpr int kLookUpEffort = 8;
constexpr std::uint64_t kGoldenRatio = 0x9E3779B97F4A7C15ULL;

}  // namespace

FillingTable::FillingTable(const Subproblem& problem, const std::vector<int>& programs,
                           Clusters tree, Cost budget)
    : terms_(problem.terms),
      budget_(budget),
      tree_(std::move(tree)),
      costs_(tree_.size()),
      rows_(programs.size()) {
  for (int index = 0; index < programs.size(); ++index) {
    Row& row = rows_[index];
    const ProgramTotals& program = problem.programs[programs[index]];
    row.mean = {.meanFloor = program.meanFloor, .meanCeiling = program.meanCeiling};
    row.load = row.loadToCome = program.load;
    for (const Share& share : problem.sharesOf[programs[index]]) {
      row.step = std::gcd(row.step, share.load);
    }
    for (int term = 0; term < problem.terms; ++term) {
      const Capacity& limits = problem.capacity(programs[index], term);
      row.least = {0, std::min(row.least.credits, limits.minCredits),
                   std::min(row.least.courses, limits.minCourses)};
      row.most = {problem.peakCap, std::max(row.most.credits, limits.maxCredits),
                  std::max(row.most.courses, limits.maxCourses)};
    }
  }
  sortIntoKinds(problem, programs);
  if (!complete_) return;
  orderByProgram();
  extend(0, 0);
  if (!complete_) return;

  std::sort(list_.begin(), list_.end(), [](const Filling& one, const Filling& other) {
    return std::tie(one.firstKind, one.cost, one.counts) <
           std::tie(other.firstKind, other.cost, other.counts);
  });
  starts_.resize(kinds_.size() + 2);
  for (const Filling& filling : list_) ++starts_[filling.firstKind + 1];
  std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
  effort_ += 30 * static_cast<std::int64_t>(list_.size());
}

// The heaviest kinds come first, since they leave the fewest ways to fill a term.
void FillingTable::sortIntoKinds(const Subproblem& problem, const std::vector<int>& programs) {
  std::vector<std::pair<int, std::vector<Share>>> units;
  for (const Unit& unit : problem.units) {
    std::vector<Share> shares;
    int heaviest = 0;
    for (Share share : unit.shares) {
      share.program = positionIn(programs, share.program);
      if (share.program < 0) continue;
      shares.push_back(share);
      heaviest = std::max(heaviest, share.load);
    }
    if (!shares.empty()) units.emplace_back(heaviest, std::move(shares));
  }
  std::stable_sort(units.begin(), units.end(),
                   [](const auto& one, const auto& other) { return one.first > other.first; });
  for (const auto& unit : units) {
    const std::vector<Share>& shares = unit.second;
    const auto alike = [&](const Kind& kind) {
      return std::equal(shares.begin(), shares.end(), kind.shares.begin(), kind.shares.end(),
                        sameShare);
    };
    auto kind = std::find_if(kinds_.begin(), kinds_.end(), alike);
    if (kind == kinds_.end()) kind = kinds_.insert(kind, {shares});
    ++kind->count;
    if (kinds_.size() > kBits) break;
  }
  effort_ += problem.size() + static_cast<std::int64_t>(4 * units.size() * kinds_.size());
  int shift = 0;
  for (Kind& kind : kinds_) {
    const int width = 32 - std::countl_zero(static_cast<std::uint32_t>(kind.count));
    complete_ = shift + width < kBits;
    if (!complete_) return;
    kind.shift = shift;
    kind.mask = ((Counts{1} << width) - 1) << shift;
    everything_ |= static_cast<Counts>(kind.count) << shift;
    spareBits_ |= Counts{1} << (shift + width);
    shift += width + 1;
  }
}

// A filling is ruled out once a program's load is known, so the programs are decided one by one,
// always that with the fewest kinds left.
void FillingTable::orderByProgram() {
  std::vector<int> left = indicesBelow(static_cast<int>(kinds_.size()));
  while (!left.empty()) {
    std::vector<int> kindsOf(rows_.size());
    for (const int kind : left) {
      for (const Share& share : kinds_[kind].shares) ++kindsOf[share.program];
    }
    std::replace(kindsOf.begin(), kindsOf.end(), 0, kUnlimited);
    const auto next = std::min_element(kindsOf.begin(), kindsOf.end()) - kindsOf.begin();
    std::erase_if(left, [&](int kind) {
      const std::vector<Share>& shares = kinds_[kind].shares;
      const bool isOwn = std::any_of(shares.begin(), shares.end(),
                                     [&](const Share& share) { return share.program == next; });
      if (isOwn) order_.push_back(kind);
      return isOwn;
    });
  }
}

void FillingTable::extend(int depth, Counts counts) {
  effort_ += 6 + 8 * static_cast<std::int64_t>(rows_.size());
  complete_ = complete_ && list_.size() < kMostFillings && effort_ < kMostEffort;
  if (!complete_ || leastCost(depth == kinds_.size()) > budget_) return;
  if (depth == kinds_.size()) {
    Cost cost = 0;
    for (const Row& row : rows_) cost += squaredDeviation(row.mean, row.held.load);
    return list_.push_back({firstKindIn(counts), cost, counts});
  }

  const Kind& next = kinds_[order_[depth]];
  const auto add = [&](int times) {
    bool fits = true;
    for (const Share& share : next.shares) {
      Row& row = rows_[share.program];
      addShare(row.held, share, times);
      fits = fits && row.held.fitsIn(row.most);
    }
    return fits;
  };
  for (const Share& share : next.shares) rows_[share.program].loadToCome -= next.count * share.load;
  int taken = 0;
  for (bool fits = true; fits && taken < next.count; ++taken) fits = add(1);
  for (; taken > 0; --taken, add(-1)) {
    if (add(0)) extend(depth + 1, counts + (static_cast<Counts>(taken) << next.shift));
  }
  extend(depth + 1, counts);
  for (const Share& share : next.shares) rows_[share.program].loadToCome += next.count * share.load;
}

Cost FillingTable::leastCost(bool last) {
  for (int index = 0; index < rows_.size(); ++index) {
    const Row& row = rows_[index];
    if (last && !row.least.fitsIn(row.held)) return budget_ + 1;
    const int toCome = row.held.courses < row.most.courses ? row.loadToCome : 0;
    // The cost is convex in this term's load, and least where that is an even share.
    const int step = std::max(row.step, 1);
    const int load =
        std::clamp(row.load / step / terms_ * step, row.held.load, row.held.load + toCome);
    costs_[index] = squaredDeviation(row.mean, load) + row.evenCost(row.load - load, terms_ - 1);
  }
  combineBounds(tree_, costs_);
  return costs_.back();
}

int FillingTable::firstKindIn(Counts counts) const {
  int kind = 0;
  while (kind < kinds_.size() && (counts & kinds_[kind].mask) == 0) ++kind;
  return kind;
}

std::pair<int, int> FillingTable::startingAs(Counts counts) const {
  const int kind = firstKindIn(counts);
  return {starts_[kind], starts_[kind + 1]};
}

Cost FillingTable::evenCost(Counts counts, int terms, Cost budget) {
  for (Row& row : rows_) row.held = {};
  for (const Kind& kind : kinds_) {
    const int count = kind.countIn(counts);
    for (const Share& share : kind.shares) addShare(rows_[share.program].held, share, count);
  }
  Cost cost = 0;
  for (const Row& row : rows_) {
    if (row.held.courses < Cost{row.least.courses} * terms ||
        row.held.courses > Cost{row.most.courses} * terms) {
      return budget + 1;
    }
    cost += row.evenCost(row.held.load, terms);
  }
  return cost;
}

JointPacking::JointPacking(const Subproblem& problem, const std::vector<int>& programs,
                           Clusters tree, Cost budget)
    : fillings_(problem, programs, std::move(tree), budget),
      terms_(problem.terms),
      budget_(budget),
      table_(kFirstSlots),
      effort_(fillings_.effort()) {}

JointPacking::Outcome JointPacking::resume(std::int64_t& effort, std::int64_t deadline) {
  const bool usable = fillings_.complete() && entries_ < kMostEntries;
  // The search starts again from the top, and the table takes it quickly back to where it was.
  paused_ = false;
  deadline_ = deadline - effort;
  if (usable) bound_ = std::min(least(fillings_.everything(), terms_, budget_), budget_ + 1);
  effort += std::exchange(effort_, 0);
  if (!usable) return Outcome::TooLarge;
  return paused_ ? Outcome::Paused : Outcome::Solved;
}

Cost JointPacking::least(Counts counts, int terms, Cost budget) {
  if (terms == 0) return counts == 0 ? 0 : budget + 1;
  effort_ += kLookUpEffort;
  const Entry known = entryOf(counts, terms);
  if (known.exact || known.bound > budget) return known.bound;

  const Cost lower = std::max(known.bound, fillings_.evenCost(counts, terms, budget));
  effort_ += 6 * static_cast<std::int64_t>(fillings_.kinds().size());
  const Cost cost = lower > budget ? lower : search(counts, terms, budget, lower);
  if (paused_) return cost;
  entries_ += known.terms == 0 ? 1 : 0;
  entryOf(counts, terms) = {counts, cost, terms, cost <= budget};
  // Pausing only after an entry is stored makes sure that every slice makes progress.
  paused_ = effort_ > deadline_ && terms < terms_;
  return cost;
}

// Terms are alike, so the next one may as well take a unit of the first kind that is left.
Cost JointPacking::search(Counts counts, int terms, Cost budget, Cost lower) {
  Cost best = budget + 1;
  const auto [begin, end] = fillings_.startingAs(counts);
  int index = begin;
  for (; index < end && fillings_.list()[index].cost < best && best > lower; ++index) {
    const FillingTable::Filling& filling = fillings_.list()[index];
    if (!fillings_.contains(counts, filling.counts)) continue;
    const Cost rest = least(counts - filling.counts, terms - 1, best - 1 - filling.cost);
    if (paused_) break;
    best = std::min(best, filling.cost + rest);
  }
  effort_ += index - begin;
  return best;
}

// A slot holds its whole key, since a collision could make a false proof.
JointPacking::Entry& JointPacking::entryOf(Counts counts, int terms) {
  if (2 * entries_ > table_.size()) {
    for (const Entry& entry : std::exchange(table_, std::vector<Entry>(2 * table_.size()))) {
      if (entry.terms > 0) entryOf(entry.counts, entry.terms) = entry;
    }
  }
  std::uint64_t hash = terms;
  for (const Counts half : {counts, counts >> 64U}) {
    hash = (hash ^ static_cast<std::uint64_t>(half)) * kGoldenRatio;
    hash ^= hash >> 32U;
  }
  std::size_t slot = hash * kGoldenRatio >> 40U;
  for (;; ++slot) {
    Entry& entry = table_[slot & (table_.size() - 1)];
    if (entry.terms == 0 || (entry.counts == counts && entry.terms == terms)) return entry;
  }
}

}  // namespace firefly::faculty
