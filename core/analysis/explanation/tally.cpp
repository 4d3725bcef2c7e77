#include "analysis/explanation/tally.hpp"

#include <algorithm>

namespace firefly {
namespace {

/// The item counts for the spans from `first` that end in this term or later; 0 for none of them.
int countsFrom(const Item& item, int first, Bound kind) {
  if (kind == Bound::Maximum) return item.window.first >= first ? item.window.last : 0;
  return item.window.last >= first ? std::max(item.window.first, first) : 0;
}

}  // namespace

std::optional<Breach> findBreach(const std::vector<Item>& items, const std::vector<Amount>& bounds,
                                 Bound kind) {
  const int terms = static_cast<int>(bounds.size());
  const auto awkwardness = [&](const Span& span) { return span.length() % terms; };
  std::optional<Breach> best;
  for (int first = 1; first <= terms; ++first) {
    std::vector<Amount> arriving(terms + 1);
    for (const Item& item : items) arriving[countsFrom(item, first, kind)] += item.amount;
    Breach sums{{first, first}};
    for (int& last = sums.span.last; last <= terms; ++last) {
      sums.total += arriving[last];
      sums.bound += bounds[last - 1];
      const bool breached =
          kind == Bound::Maximum ? sums.total > sums.bound : sums.total < sums.bound;
      if (breached && (!best || awkwardness(sums.span) < awkwardness(best->span))) best = sums;
    }
  }
  if (!best) return best;
  for (const Item& item : items) {
    const int term = countsFrom(item, best->span.first, kind);
    if (item.amount == 0) continue;
    std::vector<int>& side = term > 0 && term <= best->span.last ? best->courses : best->others;
    // The terms of a span are neighbouring items.
    if (side.empty() || side.back() != item.course) side.push_back(item.course);
  }
  return best;
}

}  // namespace firefly
