#include "proof/faculty/joint_packing.hpp"

#include <algorithm>
#include <utility>

namespace firefly::faculty {
namespace {

constexpr std::size_t kFirstSlots = 256;
constexpr std::size_t kMostEntries = 250'000;
constexpr int kLookUpEffort = 8;
constexpr std::uint64_t kGoldenRatio = 0x9E3779B97F4A7C15ULL;

}  // namespace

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
    const Fillings& own = programs_[index].fillings_;
    ownRemainders_[terms_ * programs.size() + index] = own.everything();
    for (const Fillings::Kind& kind : fillings_.kinds()) {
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
  // Pausing only here makes sure that every slice learns something.
  paused_ = effort_ > deadline_ && terms < terms_;
  return cost;
}

// Terms are alike, so the next one may as well take a unit of the first kind that is left.
Cost JointPacking::search(Counts counts, int terms, Cost budget, Cost lower) {
  Cost best = budget + 1;
  const auto [begin, end] = fillings_.startingAs(counts);
  int index = begin;
  for (; index < end && fillings_.list()[index].cost < best && best > lower; ++index) {
    const Fillings::Filling& filling = fillings_.list()[index];
    if (!fillings_.contains(counts, filling.counts)) continue;
    const Cost left = best - 1 - filling.cost;
    Cost rest = leastApart(index, terms - 1, left);
    // With one term left, there is nothing for the programs to disagree on.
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
