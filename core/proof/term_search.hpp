#pragma once

#include <cstdint>
#include <vector>

#include "proof/dead_ends.hpp"
#include "proof/outlook.hpp"

namespace firefly::proof {

/// A depth-first search that fills one term after another, and can be paused.
///
/// It skips a filling only when exchanging items gives another that comes sooner in its order and
/// is no worse, so the first solution in that order is never skipped.
class TermSearch {
 public:
  enum class Outcome { Paused, Found, Exhausted };

  TermSearch(const Problem& problem, const Envelope& envelope, const View& view);
  TermSearch(const TermSearch&) = delete;
  TermSearch& operator=(const TermSearch&) = delete;

  /// Only solutions with a lower sum of squares count from now on. The view must keep the limits.
  void requireSquaresBelow(Cost squares) { squaresLimit_ = squares; }
  /// Goes on until `work` reaches `deadline`, the next solution is found, or none is left.
  Outcome resume(std::int64_t& work, std::int64_t deadline);
  /// How many fillings of a term the last `resume` weighed.
  [[nodiscard]] int fillings() const { return fillings_; }
  /// After `Found`. It keeps the rules of the view, and maybe no others.
  [[nodiscard]] Assignment solution() const;

 private:
  /// A filling of `term` that has decided on the candidates before `next`.
  struct Node {
    int term;
    int next;
    Amounts filled;
    int skippedLoad;
    int leastLoad;
    int moves;
  };

  /// A term that is being filled, or is full.
  struct Stage {
    Opening opening;
    Cost squaresBefore;
    Word tag;
    std::size_t firstBranch;
  };

  bool enter(int term, Cost squaresBefore, int moves);
  bool step();
  bool take(const Candidate& candidate);
  bool skip(const Candidate& candidate);
  bool finishTerm();
  bool backtrack();
  [[nodiscard]] bool needsMet(const Item& item, int term) const;
  [[nodiscard]] int lightestStandIn(int item) const;
  [[nodiscard]] Cost budgetAfter(Cost squares) const;

  TermModel model_;
  Outlook outlook_;
  DeadEnds deadEnds_;
  Cost squaresLimit_ = kNoCost;

  Assignment termOf_;
  BitRows placed_;
  BitRows ready_;  ///< By term: candidates that need nothing else from that term.
  std::vector<Stage> stages_;
  int openStages_ = 0;
  std::vector<Node> branches_;  ///< The node before each item was taken.
  Node node_{};
  bool started_ = false;
  bool alive_ = false;
  bool found_ = false;
  int fillings_ = 0;
  std::int64_t steps_ = 0;
};

}  // namespace firefly::proof
