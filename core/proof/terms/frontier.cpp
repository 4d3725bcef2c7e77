#include "proof/terms/frontier.hpp"

#include <algorithm>
#include <bit>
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

int Frontier::add(const Node& node) {
  if (node.parent != kNone) ++nodes_[node.parent].references;
  if (free_.empty()) {
    nodes_.push_back(node);
    sets_.resize(sets_.size() + words_);
    return static_cast<int>(nodes_.size()) - 1;
  }
  const int index = free_.back();
  free_.pop_back();
  nodes_[index] = node;
  return index;
}

void Frontier::release(int node) {
  for (; node != kNone && --nodes_[node].references == 0; node = nodes_[node].parent) {
    if (nodes_[node].bookmark != kNone) free_.push_back(nodes_[node].bookmark);
    free_.push_back(node);
  }
}

void Frontier::findTerms(int node, Assignment& terms) {
  for (; nodes_[node].parent != kNone; node = nodes_[node].parent) {
    for (int word = 0; word < words_; ++word) {
      for (Word added = set(node)[word] & ~set(nodes_[node].parent)[word]; added != 0;
           added &= added - 1) {
        terms[word * kWordBits + std::countr_zero(added)] = nodes_[node].term;
      }
    }
  }
}

void Frontier::push(int node) {
  std::vector<Entry>& queue = queues_[nodes_[node].depth];
  queue.push_back({nodes_[node].priority, node});
  std::push_heap(queue.begin(), queue.end());
  ++queued_;
}

int Frontier::pop(int depth) {
  std::vector<Entry>& queue = queues_[depth];
  std::pop_heap(queue.begin(), queue.end());
  const int node = queue.back().node;
  queue.pop_back();
  --queued_;
  return node;
}

bool Frontier::trim(std::size_t maxBytes) {
  if ((nodes_.size() - free_.size()) * (sizeof(Node) + words_ * sizeof(Word)) < maxBytes) {
    return false;
  }
  const std::size_t shortest = queued_ / queues_.size() / 4;
  for (std::vector<Entry>& queue : queues_) {
    const std::size_t kept = std::min(queue.size(), std::max(shortest, queue.size() / 2));
    // Each pop moves the best that is left to the back.
    for (std::size_t popped = 0; popped < kept; ++popped) {
      std::pop_heap(queue.begin(), queue.end() - static_cast<std::ptrdiff_t>(popped));
    }
    std::reverse(queue.begin(), queue.end());
    for (; queue.size() > kept; queue.pop_back(), --queued_) release(queue.back().node);
  }
  return true;
}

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
