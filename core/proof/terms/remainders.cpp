#include "proof/terms/remainders.hpp"

#include <algorithm>

namespace firefly::proof {
namespace {

constexpr int kLargestSize = 12;
constexpr int kMostCells = 40'000;

}  // namespace

Remainders::Remainders(const TermModel& model) : model_(model) {
  const int size = model.blockSize;
  for (const Amounts& most : model.most) capacity_ = std::max(capacity_, most.load);
  const Cost spare = Cost{capacity_} * model.terms - model.problem.programs.front().load;
  if (size > kLargestSize || spare >= model.terms * (size - 1)) return;

  std::vector<int> counts(size);
  std::vector<int> strides(size);
  for (const Item& item : model.items) ++counts[item.amounts.load % size];
  for (int remainder = 1; remainder < size; ++remainder) {
    strides[remainder] = states_;
    states_ *= counts[remainder] + 1;
    if (states_ > kMostCells / (size * model.terms)) return;
  }
  for (const Item& item : model.items) strideOf_.push_back(strides[item.amounts.load % size]);
  tabulate(counts, strides);
}

void Remainders::tabulate(const std::vector<int>& counts, const std::vector<int>& strides) {
  const int size = model_.blockSize;
  waste_.assign(static_cast<std::size_t>(model_.terms + 1) * states_, kUnlimited);
  waste_[0] = 0;
  // By state and by the remainder that the term being filled has so far.
  std::vector<int> least(static_cast<std::size_t>(states_) * size);
  for (int terms = 1; terms <= model_.terms; ++terms) {
    for (int state = 0; state < states_; ++state) {
      int* own = &least[state * size];
      for (int held = 0; held < size; ++held) {
        own[held] = (capacity_ + size - held) % size + waste_[(terms - 1) * states_ + state];
      }
      for (int added = 1; added < size; ++added) {
        if (state / strides[added] % (counts[added] + 1) == 0) continue;
        const int* after = &least[(state - strides[added]) * size];
        for (int held = 0; held < size; ++held) {
          own[held] = std::min(own[held], after[(held + added) % size]);
        }
      }
      waste_[terms * states_ + state] = own[0];
    }
  }
}

bool Remainders::allow(const std::vector<int>& items, int terms) const {
  if (waste_.empty()) return true;
  Cost spare = Cost{capacity_} * terms;
  int state = 0;
  for (const int item : items) {
    spare -= model_.items[item].amounts.load;
    state += strideOf_[item];
  }
  return waste_[terms * states_ + state] <= spare;
}

}  // namespace firefly::proof
