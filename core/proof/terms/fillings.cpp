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
  sums_.reset(count + 1, next.most.load);
  places_.back() = {count};
  std::fill(available_[0].begin(), available_[0].end(), 0);
  Amounts rest;
  for (int row = count - 1; row >= 0; --row) {
    const auto [item, leeway] = next.candidates[row];
    rest = rest + model_.items[item].amounts;
    sums_.extend(row, row + 1, model_.items[item].amounts.load, leeway >= 0);
    places_[item] = {row, leeway, 0, rest};
    available_.add(0, item);
  }
  int load = 0;
  for (const Candidate& candidate : next.candidates) {
    places_[candidate.item].loadSoFar = load += model_.items[candidate.item].amounts.load;
  }
  steps += count * (4 + sums_.words()) / 8;
  depth_ = 0;
  node_ = {0, {}, next.least.load};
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

inline bool Fillings::canFinish() const {
  const Place& place = places_[node_.item];
  const int missing = std::max(node_.leastLoad - node_.filled.load, 0);
  return sums_.highestWithin(place.row, missing, next_->most.load - node_.filled.load) >= missing &&
         next_->least.fitsIn(node_.filled + place.rest);
}

inline bool Fillings::take() {
  const int index = node_.item;
  const Amounts& amounts = model_.items[index].amounts;
  const Amounts filled = node_.filled + amounts;
  if (!filled.fitsIn(next_->most)) return false;
  const std::span<const Word> available = available_[depth_];
  const std::span<Word> child = available_[depth_ + 1];
  int leastLoad = node_.leastLoad;
  for (int word = 0; word < available.size(); ++word) {
    child[word] = available[word];
    for (Word passed = model_.dominators[index][word] & available[word]; passed != 0;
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
  node_.leastLoad = leastLoad;
  moveOn(index + 1);
  return true;
}

inline bool Fillings::skip() {
  const int index = node_.item;
  if (places_[index].loadSoFar - node_.filled.load > places_[index].leeway) return false;
  const Item& item = model_.items[index];
  if (item.bestEarly) {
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
