#include "proof/outlook.hpp"

#include <algorithm>

namespace firefly::proof {
namespace {

int saturated(Cost value) { return static_cast<int>(std::clamp<Cost>(value, -1, kUnlimited)); }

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

Outlook::Outlook(const TermModel& model)
    : model_(model),
      earliest_(model.size()),
      releasedAt_(model.terms),
      dueAt_(model.terms),
      blockedLoadDueAt_(model.terms),
      leeway_(model.terms),
      stayingLoad_(model.terms),
      heaviestStaying_(model.terms),
      corridor_{std::vector<int>(model.terms), std::vector<int>(model.terms)} {}

bool Outlook::open(const Assignment& termOf, int term, Opening& opening) {
  if (!findEarliest(termOf, term, opening)) return false;
  opening.least = opening.most = {};
  for (const Measure measure : kMeasures) {
    if (!limitMeasure(measure, term, opening)) return false;
    if (!model_.view.limits) break;
  }
  if (model_.limitsMoves() && !limitMoves(termOf, term, opening)) return false;
  prepareCandidates(term, opening);
  return true;
}

bool Outlook::findEarliest(const Assignment& termOf, int term, Opening& opening) {
  for (int later = term; later < model_.terms; ++later) {
    releasedAt_[later] = dueAt_[later] = {};
    blockedLoadDueAt_[later] = 0;
  }
  opening.candidates.clear();
  for (int index = 0; index < model_.size(); ++index) {
    if (termOf[index] != kUnplaced) {
      earliest_[index] = termOf[index];
      continue;
    }
    const Item& item = model_.items[index];
    int earliest = term;
    for (int need = item.firstNeed; need < item.endNeed; ++need) {
      earliest = std::max(earliest, earliest_[model_.needs[need].unit] + model_.needs[need].gap);
    }
    earliest_[index] = earliest = model_.nextAllowed(index, earliest);
    if (earliest > item.window.last) return false;
    releasedAt_[earliest] = releasedAt_[earliest] + item.amounts;
    dueAt_[item.window.last] = dueAt_[item.window.last] + item.amounts;
    if (earliest == term) {
      opening.candidates.push_back({index});
    } else {
      blockedLoadDueAt_[item.window.last] += item.amounts.load;
    }
  }
  return true;
}

bool Outlook::limitMeasure(Measure measure, int term, Opening& opening) const {
  Cost least = std::max(model_.least[term].*measure, dueAt_[term].*measure);
  Cost most = std::min(model_.most[term].*measure, releasedAt_[term].*measure);
  Cost overdue = dueAt_[term].*measure;
  Cost spare = releasedAt_[term].*measure;
  for (int later = term + 1; later < model_.terms; ++later) {
    overdue += dueAt_[later].*measure - model_.most[later].*measure;
    spare += releasedAt_[later].*measure - model_.least[later].*measure;
    least = std::max(least, overdue);
    most = std::min(most, spare);
  }
  Cost room = 0;
  for (int later = model_.terms - 1; later > term; --later) {
    room += model_.most[later].*measure - releasedAt_[later].*measure;
    if (room < 0) return false;
  }
  opening.least.*measure = saturated(least);
  opening.most.*measure = saturated(most);
  return least <= most;
}

bool Outlook::limitMoves(const Assignment& termOf, int term, Opening& opening) {
  std::fill(stayingLoad_.begin(), stayingLoad_.end(), 0);
  std::fill(heaviestStaying_.begin(), heaviestStaying_.end(), 0);
  Cost moves = 0;
  for (int index = 0; index < model_.size(); ++index) {
    const int start = model_.cell(index, earliest_[index]);
    if (termOf[index] != kUnplaced) {
      moves += model_.movesTable[start];
      continue;
    }
    const int fewest = model_.fewestMovesTable[start];
    moves += fewest;
    // An item that has one cheapest term stays there unless it pays a further move.
    int home = earliest_[index];
    while (home < model_.terms && model_.fewestMovesTable[model_.cell(index, home + 1)] == fewest) {
      ++home;
    }
    const auto cheapest =
        std::count(&model_.movesTable[start], &model_.movesTable[model_.cell(index, home)], fewest);
    if (cheapest > 0) continue;
    stayingLoad_[home] += model_.items[index].amounts.load;
    heaviestStaying_[home] = std::max(heaviestStaying_[home], model_.items[index].amounts.load);
  }
  opening.moves = saturated(moves);
  for (int later = term; later < model_.terms; ++later) {
    const int excess = stayingLoad_[later] - model_.most[later].load;
    if (excess > 0) moves += (excess + heaviestStaying_[later] - 1) / heaviestStaying_[later];
  }
  return moves <= model_.maxMoves;
}

void Outlook::prepareCandidates(int term, Opening& opening) {
  Cost room = 0;
  leeway_[term] = 0;
  for (int later = term + 1; later < model_.terms; ++later) {
    room += model_.most[later].load - blockedLoadDueAt_[later];
    leeway_[later] = saturated(room);
  }
  for (int later = model_.terms - 2; later >= term; --later) {
    leeway_[later] = std::min(leeway_[later], leeway_[later + 1]);
  }
  std::vector<Candidate>& candidates = opening.candidates;
  candidates.push_back({-1});
  for (int index = static_cast<int>(candidates.size()) - 2; index >= 0; --index) {
    const Item& item = model_.items[candidates[index].item];
    const Candidate& next = candidates[index + 1];
    const bool due = item.window.last == term;
    candidates[index].leeway = due ? -1 : leeway_[item.window.last];
    candidates[index].sums =
        due ? next.sums.with(item.amounts.load) : next.sums.maybe(item.amounts.load);
    candidates[index].rest = next.rest + item.amounts;
  }
}

bool Outlook::limitSquares(int term, Cost budget, Opening& opening) {
  int due = 0;
  int released = 0;
  for (int later = term; later < model_.terms; ++later) {
    corridor_.due[later] = due += dueAt_[later].load;
    corridor_.released[later] = released += releasedAt_[later].load;
  }
  // The bound is convex in this term's load, so the loads that pass form one range.
  const auto bound = [&](int load) {
    return Cost{load} * load + corridor_.leastSquares(term + 1, load);
  };
  int& least = opening.least.load;
  int& most = opening.most.load;
  const int best =
      firstPassing(least, most - 1, [&](int at) { return bound(at) <= bound(at + 1); });
  if (bound(best) >= budget) return false;
  least = firstPassing(least, best - 1, [&](int load) { return bound(load) < budget; });
  most = firstPassing(best + 1, most, [&](int load) { return bound(load) >= budget; }) - 1;
  return true;
}

}  // namespace firefly::proof
