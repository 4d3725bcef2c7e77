#pragma once

#include <span>
#include <vector>

#include "model/problem.hpp"
#include "proof/bit_rows.hpp"

namespace firefly::proof {

/// The partial plans that a term search has yet to extend, in a queue for each number of filled
/// terms, with their ancestors. A node is known by its index.
class Frontier {
 public:
  static constexpr int kNone = -1;

  struct Node {
    int parent = kNone;
    int depth = 0;  ///< Filled terms.
    int term = 0;   ///< The one that was filled last.
    int change = 0;
    Cost squares = 0;
    float penalty = 0;  ///< Summed over the filled terms. The lower, the more promising.
    float priority = 0;
    /// The fillings of the next term with a load above this have all been tried.
    int untriedLoad = kUnlimited;
    /// Where the listing of the other fillings paused, as the set of a spare node and an item.
    int bookmark = kNone;
    int bookmarkItem = 0;
    int references = 1;
  };

  Frontier(int units, int terms) : words_(wordsFor(units)), queues_(terms) {}

  /// Makes a node, with an undefined set. Earlier references to nodes and sets become invalid.
  int add(const Node& node);
  /// Frees the node, and its ancestors, once nothing descends from them.
  void release(int node);
  [[nodiscard]] Node& operator[](int node) { return nodes_[node]; }
  /// The units that the node has placed.
  [[nodiscard]] std::span<Word> set(int node) { return {&sets_[node * words_], words_}; }

  /// Sets the terms of those units.
  void findTerms(int node, Assignment& terms);

  void push(int node);
  /// The node with the lowest priority at this depth.
  int pop(int depth);
  [[nodiscard]] bool isEmpty(int depth) const { return queues_[depth].empty(); }
  [[nodiscard]] bool isEmpty() const { return queued_ == 0; }

  /// Halves the longer queues if they take too much memory, and says whether it did.
  bool trim(std::size_t maxBytes);

 private:
  struct Entry {
    float priority;
    int node;
    /// Reversed, since a standard heap keeps its greatest first.
    bool operator<(const Entry& other) const { return priority > other.priority; }
  };

  std::size_t words_;
  std::vector<Node> nodes_;
  std::vector<Word> sets_;
  std::vector<int> free_;
  std::vector<std::vector<Entry>> queues_;
  std::size_t queued_ = 0;
};

/// Remembers the least cost at which a search has reached each state. Keys are stored whole, so a
/// hash collision cannot cause a false proof. At its memory cap the table forgets, which costs
/// only time.
class VisitedStates {
 public:
  static constexpr std::size_t kMaxBytes = std::size_t{4} << 20U;

  explicit VisitedStates(int keyWords);

  /// Records a visit, and says whether it is the first that is known at so low a cost.
  bool improve(std::span<const Word> key, Cost cost);
  [[nodiscard]] std::size_t bytes() const { return table_.size() * sizeof(Word); }

 private:
  void grow();

  std::size_t stride_;  ///< A slot is the cost plus one, or 0 if it is free, and then the key.
  std::size_t slots_ = 32;
  std::size_t used_ = 0;
  std::vector<Word> table_;
};

}  // namespace firefly::proof
