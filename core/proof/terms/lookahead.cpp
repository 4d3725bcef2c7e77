#include "proof/terms/lookahead.hpp"

#include <algorithm>
#include <bit>

#include "proof/bounds.hpp"
#include "proof/side_constraints.hpp"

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

ChangeBound::ChangeBound(const TermModel& model)
    : model_(model), homes_(model.terms), homeOf_(model.size()), cheapest_(model.size()) {}

/// Returns the change with each item in its cheapest term.
int ChangeBound::findHomes(const std::vector<int>& unplaced, const std::vector<Window>& windows) {
  std::fill(homes_.begin(), homes_.end(), Home{});
  int change = 0;
  for (const int item : unplaced) {
    int cheapest = TermModel::kBarred;
    int second = TermModel::kBarred;
    int home = 0;
    for (int term = windows[item].earliest; term <= windows[item].latest; ++term) {
      const int cost = model_.change(item, term);
      second = std::min(second, std::max(cheapest, cost));
      home = cost < cheapest ? term : home;
      cheapest = std::min(cheapest, cost);
    }
    change += cheapest_[item] = cheapest;
    homeOf_[item] = second > cheapest ? home : kNoHome;
    if (second == cheapest) continue;
    homes_[home].load += model_.items[item].amounts.load;
    homes_[home].leastToLeave = std::min(homes_[home].leastToLeave, second - cheapest);
  }
  return change;
}

bool ChangeBound::examine(const std::vector<int>& unplaced, const std::vector<Window>& windows,
                          int end, TermOptions& next) {
  const int sure = findHomes(unplaced, windows);
  if (sure > next.changeLeft) return false;
  for (int term = next.term; term <= end; ++term) {
    homes_[term].excess = homes_[term].load - model_.most[term].load;
  }
  for (const int item : unplaced) {
    if (homeOf_[item] == kNoHome || homes_[homeOf_[item]].excess <= 0) continue;
    homes_[homeOf_[item]].excess -= model_.items[item].amounts.load;
    ++homes_[homeOf_[item]].leaving;
  }
  const auto relief = [&](int term) {
    return Cost{homes_[term].leaving} * homes_[term].leastToLeave;
  };
  Cost withRelief = sure;
  for (int term = next.term + 1; term <= end; ++term) withRelief += relief(term);
  if (withRelief + relief(next.term) > next.changeLeft) return false;
  next.change = {sure, static_cast<int>(withRelief)};
  for (Candidate& candidate : next.candidates) {
    const int item = candidate.item;
    const int home = homeOf_[item];
    const int taken = model_.change(item, next.term) - cheapest_[item];
    const bool relieves = home > next.term && homes_[home].leaving > 0;
    candidate.ifTaken = {taken, relieves ? taken - homes_[home].leastToLeave : taken};
    int later = TermModel::kBarred;
    for (int term = next.term + 1; home == next.term && term <= windows[item].latest; ++term) {
      later = std::min(later, model_.change(item, term));
    }
    candidate.ifLeft = home == next.term ? later - cheapest_[item] : 0;
  }
  return true;
}

Lookahead::Lookahead(const TermModel& model)
    : model_(model),
      unplacedSet_(1, model.size()),
      windows_(model.size()),
      releasedAt_(model.terms),
      dueAt_(model.terms),
      blockedLoadDueAt_(model.terms),
      leeway_(model.terms),
      changeBound_(model) {
  for (int item = 0; model.limitsChange() && item < model.size(); ++item) {
    heaviestFirst_.push_back(item);
  }
  std::stable_sort(heaviestFirst_.begin(), heaviestFirst_.end(), [&](int one, int other) {
    return model.items[one].amounts.load > model.items[other].amounts.load;
  });
  unplaced_.reserve(model.size());
}

bool Lookahead::examine(const FilledTerms& plan, TermOptions& next) {
  next.term = term_ = model_.mirror(plan.open).earliest;
  end_ = model_.mirror(plan.open).latest;
  unplaced_.clear();
  std::fill(unplacedSet_[0].begin(), unplacedSet_[0].end(), 0);
  for (int index = 0; index < model_.size(); ++index) {
    const Item& item = model_.items[index];
    windows_[index] = {-1, std::min(item.window.latest, end_)};
    if (contains(plan.placed, item.unit)) continue;
    windows_[index].earliest = term_;
    unplaced_.push_back(index);
    unplacedSet_.add(0, index);
  }
  if (!blocksFit()) return false;
  if (model_.termsAlike && !unplaced_.empty()) windows_[unplaced_.front()].latest = term_;
  if (!followLinks() || (!model_.ties.empty() && !followLinks())) return false;
  if (model_.relaxation.sideConstraints && !(followSideConstraints(plan) && followLinks())) {
    return false;
  }
  tabulate(next);
  next.least = next.most = {};
  for (const Measure measure : kMeasures) {
    if (!limitMeasure(measure, next)) return false;
    if (!model_.relaxation.limits) break;
  }
  if (plan.squaresLeft != kNoCost && !limitSquares(plan.squaresLeft, next)) return false;
  next.changeLeft = plan.changeLeft;
  if (model_.limitsChange() && !limitChange(next)) return false;
  setLeeways(next);
  return true;
}

bool Lookahead::blocksFit() const {
  Cost spare = 0;
  for (int term = term_; term <= end_; ++term) spare += model_.most[term].load / model_.blockSize;
  for (const int item : unplaced_) spare -= model_.items[item].blocks;
  return spare >= 0;
}

/// An item whose partner is placed lies at the edge of the open terms. Links do the rest.
void Lookahead::followTies() {
  const auto isPlaced = [&](int item) { return windows_[item].earliest < 0; };
  for (const auto [earlier, later] : model_.ties) {
    int& latest = windows_[later].latest;
    latest = std::min(latest, isPlaced(earlier) ? term_ : windows_[earlier].latest + 1);
  }
  for (auto tie = model_.ties.rbegin(); tie != model_.ties.rend(); ++tie) {
    if (isPlaced(tie->earlier)) continue;
    int& earliest = windows_[tie->earlier].earliest;
    earliest = std::max(earliest, isPlaced(tie->later) ? end_ : windows_[tie->later].earliest - 1);
  }
}

bool Lookahead::followLinks() {
  followTies();
  if (end_ + 1 < model_.terms || model_.relaxation.sideConstraints || !model_.ties.empty()) {
    for (auto index = unplaced_.rbegin(); index != unplaced_.rend(); ++index) {
      for (const Link& need : model_.needsOf(*index)) {
        int& latest = windows_[need.unit].latest;
        latest = std::min(latest, windows_[*index].latest - need.gap);
      }
    }
  }
  for (const int index : unplaced_) {
    int ready = -1;
    bool waits = false;
    for (const Link& need : model_.needsOf(index)) {
      const int earliest = windows_[need.unit].earliest;
      ready = std::max(ready, earliest + need.gap);
      waits = waits || earliest >= 0;
    }
    Window& window = windows_[index];
    window.earliest = model_.nextAllowed(index, std::max(window.earliest, ready));
    if (window.earliest == term_ && waits && !fitsWithAncestors(index)) {
      window.earliest = model_.nextAllowed(index, term_ + 1);
    }
    if (window.earliest > window.latest) return false;
  }
  return true;
}

bool Lookahead::fitsWithAncestors(int item) const {
  int load = model_.items[item].amounts.load;
  for (int word = 0; word <= item / kWordBits; ++word) {
    for (Word bits = model_.ancestors[item][word] & unplacedSet_[0][word]; bits != 0;
         bits &= bits - 1) {
      load += model_.items[word * kWordBits + std::countr_zero(bits)].amounts.load;
    }
  }
  return load <= model_.most[term_].load;
}

bool Lookahead::followSideConstraints(const FilledTerms& plan) {
  unitWindows_.resize(model_.size());
  scratch_.resize(model_.size());
  for (int unit = 0; unit < model_.size(); ++unit) {
    unitWindows_[unit] = {plan.terms[unit], plan.terms[unit]};
  }
  for (const int item : unplaced_) {
    unitWindows_[model_.items[item].unit] = model_.mirror(windows_[item]);
  }
  if (!narrowBySideConstraints(model_.problem, unitWindows_, scratch_)) return false;
  for (const int item : unplaced_) {
    windows_[item] = model_.mirror(unitWindows_[model_.items[item].unit]);
  }
  return true;
}

void Lookahead::tabulate(TermOptions& next) {
  for (int term = term_; term <= end_; ++term) {
    releasedAt_[term] = dueAt_[term] = {};
    blockedLoadDueAt_[term] = 0;
  }
  next.candidates.clear();
  for (const int item : unplaced_) {
    const auto [earliest, latest] = windows_[item];
    const Amounts& amounts = model_.items[item].amounts;
    releasedAt_[earliest] = releasedAt_[earliest] + amounts;
    dueAt_[latest] = dueAt_[latest] + amounts;
    if (earliest == term_) {
      next.candidates.push_back({item});
    } else {
      blockedLoadDueAt_[latest] += amounts.load;
    }
  }
}

bool Lookahead::limitMeasure(Measure measure, TermOptions& next) const {
  Cost least = std::max(model_.least[term_].*measure, dueAt_[term_].*measure);
  Cost most = std::min(model_.most[term_].*measure, releasedAt_[term_].*measure);
  Cost overdue = dueAt_[term_].*measure;
  Cost spare = releasedAt_[term_].*measure;
  for (int later = term_ + 1; later <= end_; ++later) {
    overdue += dueAt_[later].*measure - model_.most[later].*measure;
    spare += releasedAt_[later].*measure - model_.least[later].*measure;
    least = std::max(least, overdue);
    most = std::min(most, spare);
  }
  Cost room = 0;
  for (int later = end_; later > term_; --later) {
    room += model_.most[later].*measure - releasedAt_[later].*measure;
    if (room < 0) return false;
  }
  next.least.*measure = saturated(least);
  next.most.*measure = saturated(most);
  return least <= most;
}

/// Keeps the loads of the next term with which the rest, spread evenly, stays within the squares.
bool Lookahead::limitSquares(Cost squaresLeft, TermOptions& next) const {
  const auto isLight = [&](int term) { return model_.problem.isLight(model_.mirror(term)); };
  Cost total = dueAt_[term_].load;
  int fullTerms = 0;
  for (int later = term_ + 1; later <= end_; ++later) {
    total += dueAt_[later].load - (isLight(later) ? model_.most[later].load : 0);
    fullTerms += isLight(later) ? 0 : 1;
  }
  const auto bound = [&](int load) {
    const Cost rest = std::max<Cost>(total - load, 0);
    return (isLight(term_) ? 0 : Cost{load} * load) +
           (fullTerms > 0 ? evenSquares(rest, fullTerms) : 0);
  };
  // The bound is convex in the load, so the loads that pass form one range.
  int& least = next.least.load;
  int& most = next.most.load;
  const int best =
      firstPassing(least, most - 1, [&](int at) { return bound(at) <= bound(at + 1); });
  least = firstPassing(least, best, [&](int load) { return bound(load) <= squaresLeft; });
  most = firstPassing(best, most, [&](int load) { return bound(load) > squaresLeft; }) - 1;
  return least <= most;
}

bool Lookahead::limitChange(TermOptions& next) {
  unplaced_.clear();
  for (const int item : heaviestFirst_) {
    if (unplacedSet_.has(0, item)) unplaced_.push_back(item);
  }
  return changeBound_.examine(unplaced_, windows_, end_, next);
}

void Lookahead::setLeeways(TermOptions& next) {
  Cost room = 0;
  leeway_[term_] = 0;
  for (int later = term_ + 1; later <= end_; ++later) {
    room += model_.most[later].load - blockedLoadDueAt_[later];
    leeway_[later] = saturated(room);
  }
  for (int later = end_ - 1; later >= term_; --later) {
    leeway_[later] = std::min(leeway_[later], leeway_[later + 1]);
  }
  int deadline = term_;
  for (Candidate& candidate : next.candidates) {
    const int latest = windows_[candidate.item].latest;
    deadline = std::max(deadline, latest);
    candidate.leeway = latest == term_ ? -1 : leeway_[deadline];
  }
}

}  // namespace firefly::proof
