#include "proof/term_search.hpp"

#include <algorithm>
#include <bit>

namespace firefly::proof {
namespace {

constexpr std::int64_t kStepsPerWork = 2;

}  // namespace

TermSearch::TermSearch(const Problem& problem, const Envelope& envelope, const View& view)
    : model_(problem, envelope, view),
      outlook_(model_),
      deadEnds_(wordsFor(model_.size())),
      termOf_(model_.size(), kUnplaced),
      placed_(1, model_.size()),
      ready_(model_.terms, model_.size()),
      stages_(model_.terms) {
  branches_.reserve(model_.size());
}

TermSearch::Outcome TermSearch::resume(std::int64_t& work, std::int64_t deadline) {
  steps_ = fillings_ = 0;
  found_ = false;
  if (!started_) alive_ = enter(0, 0, 0);
  started_ = true;
  const std::int64_t allowance = (deadline - work) * kStepsPerWork;
  for (; steps_ < allowance && !found_ && openStages_ > 0; ++steps_) {
    alive_ = alive_ ? step() : backtrack();
  }
  work += 1 + steps_ / kStepsPerWork;
  if (found_) return Outcome::Found;
  return openStages_ > 0 ? Outcome::Paused : Outcome::Exhausted;
}

Assignment TermSearch::solution() const {
  Assignment terms(model_.size());
  for (int item = 0; item < model_.size(); ++item) {
    terms[model_.items[item].unit] = model_.mirror(termOf_[item]);
  }
  return terms;
}

// With no limit on squares any completion will do, so a dead end is one for every budget.
Cost TermSearch::budgetAfter(Cost squares) const {
  return squaresLimit_ == kNoCost ? kNoCost : squaresLimit_ - squares;
}

bool TermSearch::enter(int term, Cost squaresBefore, int moves) {
  Stage& stage = stages_[term];
  stage.tag = static_cast<Word>(moves) * (kUnplaced + 1) + term + 1;
  const Cost budget = budgetAfter(squaresBefore);
  steps_ += 2;
  if (deadEnds_.bound(placed_[0], stage.tag) >= budget) return false;
  steps_ += (model_.size() * (model_.limitsMoves() ? 3 : 1) + model_.needs.size() / 2) / 3 +
            model_.terms * (budget == kNoCost ? 1 : 3);
  Opening& opening = stage.opening;
  if (!outlook_.open(termOf_, term, opening) ||
      (budget != kNoCost && !outlook_.limitSquares(term, budget, opening))) {
    deadEnds_.remember(placed_[0], stage.tag, budget);
    return false;
  }
  std::fill(ready_[term].begin(), ready_[term].end(), 0);
  for (const Candidate& candidate : opening.candidates) {
    if (candidate.item < 0) break;
    const Item& item = model_.items[candidate.item];
    if (needsMet(item, term)) ready_.add(term, candidate.item);
  }
  stage.squaresBefore = squaresBefore;
  stage.firstBranch = branches_.size();
  ++openStages_;
  node_ = {term, 0, {}, 0, opening.least.load, opening.moves};
  return true;
}

bool TermSearch::step() {
  const Opening& opening = stages_[node_.term].opening;
  const Candidate& candidate = opening.candidates[node_.next];
  const int reachable = candidate.sums.highestUpTo(opening.most.load - node_.filled.load);
  if (reachable < 0 || node_.filled.load + reachable < node_.leastLoad ||
      node_.moves > model_.maxMoves || !opening.least.fitsIn(node_.filled + candidate.rest)) {
    return false;
  }
  if (candidate.item < 0) return finishTerm();
  return take(candidate) || skip(candidate);
}

bool TermSearch::take(const Candidate& candidate) {
  const int index = candidate.item;
  const Item& item = model_.items[index];
  const int term = node_.term;
  const Amounts filled = node_.filled + item.amounts;
  if (!filled.fitsIn(stages_[term].opening.most)) return false;
  if (!ready_.has(term, index) && !needsMet(item, term)) return false;
  const int gain = lightestStandIn(index) - item.amounts.load;
  if (gain == 0) return false;

  branches_.push_back(node_);
  termOf_[index] = term;
  placed_.add(0, index);
  node_.filled = filled;
  // A heavier stand-in was passed over, so the term must end too full for the exchange.
  node_.leastLoad = std::max(node_.leastLoad, model_.most[term].load - gain + 1);
  if (model_.limitsMoves()) {
    const int cell = model_.cell(index, term);
    node_.moves += model_.movesTable[cell] - model_.fewestMovesTable[cell];
  }
  ++node_.next;
  return true;
}

bool TermSearch::skip(const Candidate& candidate) {
  const int load = model_.items[candidate.item].amounts.load;
  node_.skippedLoad += load;
  if (node_.skippedLoad > candidate.leeway) return false;
  // With no minimums to keep later, an item is left out only of a term too full for it.
  if (!model_.view.limits && ready_.has(node_.term, candidate.item)) {
    node_.leastLoad = std::max(node_.leastLoad, model_.most[node_.term].load - load + 1);
  }
  if (model_.limitsMoves()) {
    const int cell = model_.cell(candidate.item, node_.term);
    node_.moves += model_.fewestMovesTable[cell + 1] - model_.fewestMovesTable[cell];
  }
  ++node_.next;
  return true;
}

bool TermSearch::finishTerm() {
  ++fillings_;
  const int term = node_.term;
  const Stage& stage = stages_[term];
  const Cost squares = stage.squaresBefore + Cost{node_.filled.load} * node_.filled.load;
  if (term + 1 == model_.terms) {
    found_ = squares < squaresLimit_;
    return false;
  }
  int moves = 0;
  for (int item = 0; model_.limitsMoves() && item < model_.size(); ++item) {
    if (termOf_[item] != kUnplaced) moves += model_.movesTable[model_.cell(item, termOf_[item])];
  }
  return enter(term + 1, squares, moves);
}

bool TermSearch::backtrack() {
  const Stage& stage = stages_[openStages_ - 1];
  if (branches_.size() == stage.firstBranch) {
    deadEnds_.remember(placed_[0], stage.tag, budgetAfter(stage.squaresBefore));
    --openStages_;
    return false;
  }
  node_ = branches_.back();
  branches_.pop_back();
  const Candidate& candidate = stage.opening.candidates[node_.next];
  termOf_[candidate.item] = kUnplaced;
  placed_.remove(0, candidate.item);
  return skip(candidate);
}

bool TermSearch::needsMet(const Item& item, int term) const {
  for (int index = item.firstNeed; index < item.endNeed; ++index) {
    const Link& need = model_.needs[index];
    if (termOf_[need.unit] + need.gap > term) return false;
  }
  return true;
}

/// The load of the lightest stand-in that was ready for this term and passed over.
int TermSearch::lightestStandIn(int item) const {
  int lightest = 2 * kUnlimited;
  for (int word = 0; word <= item / kWordBits; ++word) {
    Word passedOver = model_.standIns[item][word] & ready_[node_.term][word] & ~placed_[0][word];
    for (; passedOver != 0; passedOver &= passedOver - 1) {
      const Item& other = model_.items[word * kWordBits + std::countr_zero(passedOver)];
      lightest = std::min(lightest, other.amounts.load);
    }
  }
  return lightest;
}

}  // namespace firefly::proof
