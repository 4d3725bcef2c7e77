#include "proof/units/knapsack.hpp"

#include <algorithm>

namespace firefly::proof {
namespace {

constexpr Cost kHighestLimit = 1'000;

constexpr int kMostCells = 48;
constexpr Cost kNoFilling = 2 * Knapsack::kImpossible;

}  // namespace

// With m for `even_`, a full term of load L adds (L - m)(L - m - 1), and a light one 2m + 1 for
// each step that it leaves empty. The sum differs from the sum of squares by a constant.
Unevenness::Unevenness(const Problem& problem, const Ranges& ranges, Cost squares)
    : problem_(&problem), ranges_(&ranges) {
  if (squares == kNoCost) return;
  Cost load = problem.programs.front().load;
  int fullTerms = 0;
  for (int term = 0; term < problem.terms; ++term) {
    if (problem.isLight(term)) {
      load -= ranges.most[term].load;
    } else {
      ++fullTerms;
    }
  }
  even_ = std::max<Cost>(load, 0) / std::max(fullTerms, 1);
  const Cost limit = squares - (2 * even_ + 1) * load + fullTerms * even_ * (even_ + 1);
  step_ = std::max<Cost>(fullTerms == problem.terms ? 2 : 1, limit / kHighestLimit + 1);
  limit_ = limit < 0 ? -1 : limit / step_;
}

Cost Unevenness::of(int term, int low, int high) const {
  if (problem_->isLight(term)) {
    return (2 * even_ + 1) * std::max(ranges_->most[term].load - high, 0) / step_;
  }
  const Cost above = std::clamp<Cost>(even_, low, high) - even_;
  return above * (above - 1) / step_;
}

void Knapsack::prepare(int term, const Propagator::Cell& limits, const Unevenness* unevenness) {
  const auto& [fixed, possible, least, most] = limits;
  const int room = most.load - fixed.load;
  const int step = room <= kMostExactRoom ? 1 : room / kMostCells + 1;
  // How much load a filling can have beyond its cells.
  Cost remainders = 0;
  Cost atWorstRatio = 0;
  for (Entry& entry : entries) {
    const int load = entry.load;
    entry.cells = step == 1 ? load : load / step;
    const int remainder = load - entry.cells * step;
    remainders += remainder;
    if (remainder > 0) atWorstRatio = std::max(atWorstRatio, Cost{room} * remainder / load);
  }
  const Cost lost = std::min(remainders, atWorstRatio);
  unevennessAt_.clear();
  width_ = 1;
  for (int low = fixed.load; low <= most.load; low += step) {
    const int high = static_cast<int>(std::min<Cost>(low + lost, most.load));
    Cost uneven = high < least.load ? -1 : 0;
    if (uneven == 0 && unevenness != nullptr) {
      uneven = unevenness->of(term, std::max(low, least.load), high);
      if (uneven > unevenness->limit()) uneven = -1;
    }
    unevennessAt_.push_back(uneven);
    if (uneven >= 0) width_ = static_cast<int>(unevennessAt_.size());
  }
  table_.resize((entries.size() + 1) * width_);
}

Cost Knapsack::solve(Cost price, std::int64_t& steps) {
  const int count = static_cast<int>(entries.size());
  const int width = width_;
  for (int cell = 0; cell < width; ++cell) {
    row(count)[cell] = unevennessAt_[cell] < 0 ? kNoFilling : -price * unevennessAt_[cell];
  }
  for (int index = count - 1; index >= 0; --index) {
    const int cells = entries[index].cells;
    const Cost profit = entries[index].profit;
    const Cost* after = row(index + 1);
    Cost* best = row(index);
    int cell = 0;
    for (; cell < width - cells; ++cell) {
      best[cell] = std::max(after[cell], after[cell + cells] + profit);
    }
    for (; cell < width; ++cell) best[cell] = after[cell];
  }
  steps += (count + 1) * width;
  int cell = 0;
  for (int index = 0; index < count; ++index) {
    entries[index].chosen = row(index)[cell] > row(index + 1)[cell];
    if (entries[index].chosen) cell += entries[index].cells;
  }
  chosenUnevenness_ = unevennessAt_[cell];
  return row(0)[0];
}

void Knapsack::weighEntries(std::int64_t& steps) {
  forward_.assign(width_, kNoFilling);
  forward_[0] = 0;
  for (int index = 0; index < entries.size(); ++index) {
    Entry& entry = entries[index];
    const Cost* after = row(index + 1);
    Cost with = kNoFilling;
    Cost without = kNoFilling;
    for (int cell = width_ - 1; cell >= 0; --cell) {
      without = std::max(without, forward_[cell] + after[cell]);
      if (cell < entry.cells) continue;
      const Cost reached = forward_[cell - entry.cells] + entry.profit;
      with = std::max(with, reached + after[cell]);
      forward_[cell] = std::max(forward_[cell], reached);
    }
    entry.with = with;
    entry.without = without;
  }
  steps += 3 * entries.size() * width_;
}

}  // namespace firefly::proof
