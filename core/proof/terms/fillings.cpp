#include "proof/terms/fillings.hpp"

#include <algorithm>
#include <bit>

namespace firefly::proof {

Fillings::Fillings(const TermModel& model)
    : model_(model),
      places_(model.size() + 1),
      available_(model.size() + 1, model.size()),
      branches_(model.size()) {}

void Fillings::start(const TermOptions& next, std::int64_t& steps) {
  next_ = &next;
  const int count = static_cast<int>(next.candidates.size());
  sums_.resize(count + 1, next.most.load);
  sums_.clear(count);
  Place after = places_.back() = {.row = count};
  std::fill(available_[0].begin(), available_[0].end(), 0);
  for (int row = count - 1; row >= 0; --row) {
    const Candidate& candidate = next.candidates[row];
    const Amounts& amounts = model_.items[candidate.item].amounts;
    const auto loadIf = [&](bool counts) { return counts ? amounts.load : 0; };
    sums_.extend(row, row + 1, amounts.load, candidate.leeway >= 0);
    after = places_[candidate.item] = {
        candidate,
        row,
        0,
        after.rest + amounts,
        std::max(after.heaviest, amounts.load),
        after.freeLoad + ChangeCost{loadIf(candidate.ifTaken.sure == 0),
                                    loadIf(candidate.ifTaken.withRelief == 0)},
        after.homeLoad + loadIf(candidate.ifLeft > 0)};
    available_.add(0, candidate.item);
  }
  int load = 0;
  for (const Candidate& candidate : next.candidates) {
    places_[candidate.item].loadSoFar = load += model_.items[candidate.item].amounts.load;
  }
  steps += count * (4 + sums_.words()) / 8;
  depth_ = 0;
  node_ = {0, {}, next.least.load, next.change};
  moveOn(0);
  alive_ = true;
}

/// To the first available candidate from `item` on.
inline void Fillings::moveOn(int item) {
  const std::span<const Word> available = available_[depth_];
  node_.item = model_.size();
  Word mask = ~(bitOf(item) - 1);
  for (unsigned word = static_cast<unsigned>(item) / kWordBits; word < available.size(); ++word) {
    if ((available[word] & mask) != 0) {
      node_.item = static_cast<int>(word) * kWordBits + std::countr_zero(available[word] & mask);
      return;
    }
    mask = ~Word{0};
  }
}

[[gnu::always_inline]] inline bool Fillings::canFinish() const {
  const Place& place = places_[node_.item];
  const int missing = std::max(node_.leastLoad - node_.filled.load, 0);
  return sums_.highestWithin(place.row, missing, next_->most.load - node_.filled.load) >= missing &&
         next_->least.fitsIn(node_.filled + place.rest) && (!model_.limitsChange() || canAfford());
}

/// Whether the remaining change can bring the load within its limits. Each move costs at least 1.
inline bool Fillings::canAfford() const {
  const Place& place = places_[node_.item];
  const auto reach = [&](int change) { return Cost{next_->changeLeft - change} * place.heaviest; };
  const int missing = node_.leastLoad - node_.filled.load;
  return place.freeLoad.sure + reach(node_.change.sure) >= missing &&
         place.freeLoad.withRelief + reach(node_.change.withRelief) >= missing &&
         node_.filled.load + place.homeLoad - reach(node_.change.most()) <= next_->most.load;
}

[[gnu::always_inline]] inline bool Fillings::take() {
  const int index = node_.item;
  const Amounts& amounts = model_.items[index].amounts;
  const Amounts filled = node_.filled + amounts;
  const ChangeCost change = node_.change + places_[index].candidate.ifTaken;
  if (!filled.fitsIn(next_->most) || change.most() > next_->changeLeft) return false;
  const std::span<const Word> available = available_[depth_];
  const std::span<Word> child = available_[depth_ + 1];
  int leastLoad = node_.leastLoad;
  // An item that is due may be tied to a term at the other end, and then cannot change places.
  const Word exchangeable = places_[index].candidate.leeway < 0 ? 0 : ~Word{0};
  for (int word = 0; word < available.size(); ++word) {
    child[word] = available[word];
    for (Word passed = model_.dominators[index][word] & available[word] & exchangeable; passed != 0;
         passed &= passed - 1) {
      // The term must end too full to exchange this item for the one that was left out.
      const int gain =
          model_.items[word * kWordBits + std::countr_zero(passed)].amounts.load - amounts.load;
      if (gain == 0) return false;
      leastLoad = std::max(leastLoad, model_.most[next_->term].load - gain + 1);
    }
  }
  branches_[depth_++] = node_;
  available_.remove(depth_, index);
  node_.filled = filled;
  node_.change = change;
  node_.leastLoad = leastLoad;
  moveOn(index + 1);
  return true;
}

[[gnu::always_inline]] inline bool Fillings::skip() {
  const int index = node_.item;
  const Candidate& candidate = places_[index].candidate;
  node_.change = node_.change + ChangeCost{candidate.ifLeft, candidate.ifLeft};
  if (places_[index].loadSoFar - node_.filled.load > candidate.leeway ||
      node_.change.most() > next_->changeLeft) {
    return false;
  }
  const Item& item = model_.items[index];
  if (item.bestEarly && candidate.ifTaken.sure == 0) {
    node_.leastLoad =
        std::max(node_.leastLoad, model_.most[next_->term].load - item.amounts.load + 1);
  }
  const std::span<Word> available = available_[depth_];
  for (int word = 0; word < available.size(); ++word) {
    available[word] &= ~model_.descendants[index][word];
  }
  moveOn(index + 1);
  return true;
}

inline bool Fillings::backtrack() {
  node_ = branches_[--depth_];
  return skip();
}

Fillings::Outcome Fillings::advance(std::int64_t& steps, std::int64_t deadline) {
  for (; steps < deadline; ++steps) {
    while (!alive_) {
      if (depth_ == 0) return Outcome::Exhausted;
      alive_ = backtrack();
    }
    alive_ = canFinish();
    if (alive_ && node_.item == model_.size()) {
      alive_ = false;
      return Outcome::Found;
    }
    alive_ = alive_ && (take() || skip());
  }
  return Outcome::Paused;
}

int Fillings::save(std::span<Word> taken) {
  while (!alive_ && depth_ > 0) alive_ = backtrack();
  std::fill(taken.begin(), taken.end(), 0);
  for (int index = 0; index < depth_; ++index) {
    taken[branches_[index].item / kWordBits] |= bitOf(branches_[index].item);
  }
  return alive_ ? node_.item : -1;
}

void Fillings::restore(std::span<const Word> taken, int item) {
  alive_ = item >= 0;
  while (alive_ && node_.item < item) {
    if (!contains(taken, node_.item)) {
      alive_ = skip();
    } else if (!take()) {
      return;
    }
  }
}

}  // namespace firefly::proof
