#include "proof/terms/change_bound.hpp"

#include <algorithm>

namespace firefly::proof {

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

/// How many items must leave their home for terms that would be too empty, since the others
/// cannot hold the rest. Each costs at least 1.
int ChangeBound::arrivalsNeeded(const std::vector<int>& unplaced, Window open) const {
  Cost spare = 0;
  int arrivals = 0;
  for (int term = open.earliest; term <= open.latest; ++term) spare += model_.most[term].load;
  for (const int item : unplaced) {
    spare -= model_.items[item].amounts.load;
    arrivals -= homeOf_[item] == kNoHome ? 1 : 0;
  }
  for (int term = open.earliest; term <= open.latest; ++term) {
    Cost missing = model_.most[term].load - spare - homes_[term].load;
    for (auto item = unplaced.begin(); missing > 0 && item != unplaced.end(); ++item) {
      if (homeOf_[*item] == term) continue;
      missing -= model_.items[*item].amounts.load;
      ++arrivals;
    }
  }
  return arrivals;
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
  if (withRelief + relief(next.term) > next.changeLeft ||
      sure + arrivalsNeeded(unplaced, {next.term, end}) > next.changeLeft) {
    return false;
  }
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

}  // namespace firefly::proof
