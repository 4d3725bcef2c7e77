#include "proof/terms/load_bounds.hpp"

#include <algorithm>

#include "proof/bounds.hpp"

namespace firefly::proof {
namespace {

/// The first value in [low, high] that passes a test which, once true, stays true; else high + 1.
template <typename Test>
int firstPassing(int low, int high, Test passes) {
  while (low <= high) {
    const int middle = low + (high - low) / 2;
    if (passes(middle)) {
      high = middle - 1;
    } else {
      low = middle + 1;
    }
  }
  return low;
}

}  // namespace

void RunningTotals::start(int due, int released) {
  running_ = {due, released};
  totals_.assign(1, running_);
}

void RunningTotals::addTerm(int due, int released, std::optional<int> lightRoom) {
  running_ = {std::max(running_.due + due - lightRoom.value_or(0), -kUnlimited),
              running_.released + released};
  if (!lightRoom) totals_.push_back(totals_.back());
  totals_.back().due = std::max(totals_.back().due, running_.due);
  totals_.back().released = running_.released;
}

/// From the start of `term` to where the path first bends, or ends.
RunningTotals::Stretch RunningTotals::nextStretch(int term, int placed) const {
  const auto steeper = [](Stretch one, Stretch other) {
    return one.load * other.terms > other.load * one.terms;
  };
  const auto released = [&](int at) { return std::min(totals_[at].released, totals_.back().due); };
  Stretch floor{totals_[term].due - placed, 1};
  Stretch ceiling{released(term) - placed, 1};
  for (int last = term + 1; last < totals_.size(); ++last) {
    const Stretch toDue{totals_[last].due - placed, last - term + 1};
    const Stretch toReleased{released(last) - placed, toDue.terms};
    if (steeper(toDue, ceiling)) return ceiling;
    if (steeper(floor, toReleased)) return floor;
    if (!steeper(floor, toDue)) floor = toDue;
    if (!steeper(toReleased, ceiling)) ceiling = toReleased;
  }
  return floor;
}

Cost RunningTotals::leastSquaresAfter(int load) const {
  Cost squares = 0;
  for (int term = 1; term < totals_.size() && load < totals_.back().due;) {
    const Stretch stretch = nextStretch(term, load);
    squares += evenSquares(stretch.load, stretch.terms);
    load += static_cast<int>(stretch.load);
    term += stretch.terms;
  }
  return squares;
}

bool RunningTotals::limitFirstLoad(bool counts, Cost budget, int& least, int& most) const {
  // The bound is convex in the load, so the loads that pass form one range.
  const auto bound = [&](int load) {
    return (counts ? Cost{load} * load : 0) + leastSquaresAfter(load);
  };
  const int best =
      firstPassing(least, most - 1, [&](int at) { return bound(at) <= bound(at + 1); });
  if (bound(best) > budget) return false;
  least = firstPassing(least, best - 1, [&](int load) { return bound(load) <= budget; });
  most = firstPassing(best + 1, most, [&](int load) { return bound(load) > budget; }) - 1;
  return true;
}

}  // namespace firefly::proof
