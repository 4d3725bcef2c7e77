#include "proof/faculty/joint_packing.hpp"

#include <bit>
#include <numeric>
#include <span>

#include "model/score.hpp"

namespace firefly::faculty {
namespace {

constexpr std::size_t kMostFillings = 100'000;
constexpr std::int64_t kMostEffort = 12'000'000;
constexpr int kBits = 128;

bool sameShare(const Share& one, const Share& other) {
  return one.program == other.program && amountsOf(one) == amountsOf(other);
}

constexpr std::size_t kFirstSlots = 256;
constexpr std::size_t kMostEntries = 250'000;
constexpr int kLookUpEffort = 8;
constexpr std::uint64_t kGoldenRatio = 0x9E3779B97F4A7C15ULL;

}  // namespace

FillingTable::FillingTable(const Subproblem& problem, const std::vector<int>& programs, Cost budget)
    : terms_(problem.terms), budget_(budget), rows_(programs.size()), kindOf_(problem.size(), -1) {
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
  if (complete_) extend(0, 0);
  if (!complete_) return;

  // Taking the most of each kind first has grouped them by their first kind.
  auto begin = list_.begin();
  for (const Kind& kind : kinds_) {
    starts_.push_back(static_cast<int>(begin - list_.begin()));
    const auto end = std::find_if(begin, list_.end(), [&](const Filling& filling) {
      return kind.countIn(filling.counts) == 0;
    });
    const std::span<Filling> group(list_.data() + starts_.back(), end - begin);
    std::sort(group.begin(), group.end(), [](const Filling& one, const Filling& other) {
      return one.cost != other.cost ? one.cost < other.cost : one.counts < other.counts;
    });
    begin = end;
  }
  starts_.push_back(static_cast<int>(begin - list_.begin()));
  starts_.push_back(static_cast<int>(list_.size()));
  effort_ += 30 * static_cast<std::int64_t>(list_.size());
}

// The heaviest kinds come first, since they leave the fewest ways to fill a term.
void FillingTable::sortIntoKinds(const Subproblem& problem, const std::vector<int>& programs) {
  std::vector<std::pair<int, int>> units;
  for (int unit = 0; unit < problem.size(); ++unit) {
    for (const Share& share : problem.units[unit].shares) {
      if (positionIn(programs, share.program) >= 0) units.emplace_back(-share.load, unit);
    }
  }
  std::sort(units.begin(), units.end());
  for (const auto& [load, unit] : units) {
    if (kindOf_[unit] >= 0 || kinds_.size() > kBits) continue;
    std::vector<Share> shares;
    for (Share share : problem.units[unit].shares) {
      share.program = positionIn(programs, share.program);
      if (share.program >= 0) shares.push_back(share);
    }
    const auto alike = [&](const Kind& kind) {
      return std::equal(shares.begin(), shares.end(), kind.shares.begin(), kind.shares.end(),
                        sameShare);
    };
    kindOf_[unit] =
        static_cast<int>(std::find_if(kinds_.begin(), kinds_.end(), alike) - kinds_.begin());
    if (kindOf_[unit] == kinds_.size()) kinds_.push_back({shares, unit});
    ++kinds_[kindOf_[unit]].count;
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

void FillingTable::extend(int kind, Counts counts) {
  effort_ += 6 + 8 * static_cast<std::int64_t>(rows_.size());
  complete_ = complete_ && list_.size() < kMostFillings && effort_ < kMostEffort;
  if (!complete_ || leastCost(kind == kinds_.size()) > budget_) return;
  if (kind == kinds_.size()) {
    Cost cost = 0;
    for (const Row& row : rows_) cost += squaredDeviation(row.mean, row.held.load);
    return list_.push_back({counts, cost});
  }

  const Kind& next = kinds_[kind];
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
    if (add(0)) extend(kind + 1, counts + (static_cast<Counts>(taken) << next.shift));
  }
  extend(kind + 1, counts);
  for (const Share& share : next.shares) rows_[share.program].loadToCome += next.count * share.load;
}

Cost FillingTable::leastCost(bool last) const {
  Cost cost = 0;
  for (const Row& row : rows_) {
    if (last && !row.least.fitsIn(row.held)) return budget_ + 1;
    const int toCome = row.held.courses < row.most.courses ? row.loadToCome : 0;
    // The cost is convex in this term's load, and least where that is an even share.
    const int step = std::max(row.step, 1);
    const int load =
        std::clamp(row.load / step / terms_ * step, row.held.load, row.held.load + toCome);
    cost += squaredDeviation(row.mean, load) + row.evenCost(row.load - load, terms_ - 1);
  }
  return cost;
}

std::pair<int, int> FillingTable::startingAs(Counts counts) const {
  int kind = 0;
  while (kind < kinds_.size() && (counts & kinds_[kind].mask) == 0) ++kind;
  return {starts_[kind], starts_[kind + 1]};
}

FillingTable::Counts FillingTable::oneOf(int unit) const {
  return kindOf_[unit] < 0 ? 0 : Counts{1} << kinds_[kindOf_[unit]].shift;
}

Cost FillingTable::evenCost(Counts counts, int terms, Cost budget) const {
  if (rows_.size() > 1) return 0;
  const Row& row = rows_.front();
  Amounts total;
  for (const Kind& kind : kinds_) addShare(total, kind.shares.front(), kind.countIn(counts));
  if (total.courses < Cost{row.least.courses} * terms ||
      total.courses > Cost{row.most.courses} * terms) {
    return budget + 1;
  }
  return row.evenCost(total.load, terms);
}

JointPacking::JointPacking(const Subproblem& problem, const std::vector<int>& programs, Cost budget)
    : fillings_(problem, programs, budget),
      terms_(problem.terms),
      budget_(budget),
      table_(kFirstSlots),
      effort_(fillings_.effort()) {
  if (programs.size() == 1 || !fillings_.complete()) return;
  for (const int program : programs) programs_.emplace_back(problem, std::vector{program}, budget);
  const auto complete = [](const JointPacking& alone) { return alone.fillings_.complete(); };
  if (!std::all_of(programs_.begin(), programs_.end(), complete)) return;

  ownRemainders_.resize((terms_ + 1) * programs.size());
  ownFillings_.resize(fillings_.list().size() * programs.size());
  for (int index = 0; index < programs.size(); ++index) {
    const FillingTable& own = programs_[index].fillings_;
    ownRemainders_[terms_ * programs.size() + index] = own.everything();
    for (const FillingTable::Kind& kind : fillings_.kinds()) {
      const Counts one = own.oneOf(kind.unit);
      for (int filling = 0; one != 0 && filling < fillings_.list().size(); ++filling) {
        ownFillings_[filling * programs.size() + index] +=
            one * kind.countIn(fillings_.list()[filling].counts);
      }
    }
  }
  effort_ += static_cast<std::int64_t>(ownFillings_.size() * fillings_.kinds().size());
}

JointPacking::Outcome JointPacking::resume(std::int64_t& effort, std::int64_t deadline) {
  std::size_t entries = entries_;
  for (const JointPacking& alone : programs_) entries += alone.entries_;
  const bool usable =
      fillings_.complete() && programs_.empty() == ownRemainders_.empty() && entries < kMostEntries;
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
  effort_ += 2 * static_cast<std::int64_t>(fillings_.kinds().size());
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
    const Cost left = best - 1 - filling.cost;
    Cost rest = leastApart(index, terms - 1, left);
    // With one term left, the programs cannot disagree, so their separate bounds are exact.
    if (rest <= left && (terms > 2 || programs_.empty())) {
      rest = least(counts - filling.counts, terms - 1, left);
    }
    if (paused_) break;
    best = std::min(best, filling.cost + rest);
  }
  effort_ += index - begin;
  return best;
}

Cost JointPacking::leastApart(int filling, int terms, Cost budget) {
  const std::size_t count = programs_.size();
  Cost total = 0;
  for (int index = 0; index < count && total <= budget; ++index) {
    const Counts left =
        ownRemainders_[(terms + 1) * count + index] - ownFillings_[filling * count + index];
    ownRemainders_[terms * count + index] = left;
    total += programs_[index].least(left, terms, budget - total);
    effort_ += std::exchange(programs_[index].effort_, 0);
  }
  return total;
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
