#include "proof/terms/frontier.hpp"

#include <algorithm>
#include <bit>

namespace firefly::proof {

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

}  // namespace firefly::proof
