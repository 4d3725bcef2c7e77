#include "proof/terms/visited_states.hpp"

#include <algorithm>
#include <utility>

namespace firefly::proof {
namespace {

constexpr std::size_t kProbes = 4;

std::size_t hashOf(std::span<const Word> key) {
  constexpr Word kMixer = 0x9E3779B97F4A7C15ULL;
  Word hash = 0;
  for (const Word word : key) hash = (hash ^ word ^ (hash >> 29U) ^ (word >> 32U)) * kMixer;
  return static_cast<std::size_t>(hash >> 40U);
}

}  // namespace

VisitedStates::VisitedStates(int keyWords) : stride_(keyWords + 1), table_(slots_ * stride_) {}

bool VisitedStates::improve(std::span<const Word> key, Cost cost) {
  if (2 * used_ > slots_ && 2 * bytes() <= kMaxBytes) grow();
  const std::size_t start = hashOf(key);
  const auto slotAt = [&](std::size_t probe) {
    return &table_[((start + probe) & (slots_ - 1)) * stride_];
  };
  Word* chosen = slotAt(used_ % kProbes);
  for (std::size_t probe = 0; probe < kProbes; ++probe) {
    Word* slot = slotAt(probe);
    const auto same = [](Word one, Word other) { return one == other; };
    if (*slot != 0 && !std::equal(key.begin(), key.end(), slot + 1, same)) continue;
    if (*slot != 0 && *slot <= cost + 1) return false;
    chosen = slot;
    break;
  }
  *chosen = cost + 1;
  for (const Word word : key) *++chosen = word;
  ++used_;
  return true;
}

void VisitedStates::grow() {
  slots_ *= 2;
  used_ = 0;
  const std::vector<Word> old = std::exchange(table_, std::vector<Word>(slots_ * stride_));
  for (std::size_t slot = 0; slot < old.size(); slot += stride_) {
    if (old[slot] != 0) improve({&old[slot + 1], stride_ - 1}, static_cast<Cost>(old[slot] - 1));
  }
}

}  // namespace firefly::proof
