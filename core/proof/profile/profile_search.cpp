#include "proof/profile/profile_search.hpp"

#include <algorithm>
#include <utility>

namespace firefly::proof {
namespace {

constexpr int kMaxUnits = 300;
constexpr std::int64_t kStepsPerWork = 16;

}  // namespace

bool ProfileSearch::canTake(const Problem& problem) {
  return problem.terms <= kWordBits && problem.size() <= kMaxUnits;
}

ProfileSearch::ProfileSearch(const Problem& problem, const Ranges& ranges, const Target& target)
    : problem_(problem),
      target_(target),
      hasLightTerms_(std::count(problem.lightTable.begin(), problem.lightTable.end(), 1) > 0),
      pieces_(piecesOf(problem, ranges)),
      test_(pieces_, problem.terms, target.peak, steps_),
      nodes_(pieces_.size() + 1, {std::vector<int>(problem.terms)}),
      key_(problem.terms / 2 + 1),
      visited_(static_cast<int>(key_.size())) {
  solution.resize(problem.size());
  for (const Amounts& most : ranges.most) nodes_[0].room.push_back(most.load);
  if (!enter()) depth_ = -1;
}

bool ProfileSearch::tighten(const Target& target) {
  target_.squares = target.squares;
  return target.peak == target_.peak;
}

ExactSearch::Outcome ProfileSearch::resume(Work& work, Work deadline) {
  bool found = false;
  while (!found && depth_ >= 0 && steps_ < (deadline - work) * kStepsPerWork) {
    steps_ += 4 * problem_.terms;
    const int start = roomiestStart();
    if (start < 0) {
      --depth_;
      continue;
    }
    const Piece& piece = pieces_[depth_];
    Node& parent = nodes_[depth_];
    parent.untried &= ~bitOf(start);
    Node& child = nodes_[++depth_] = parent;
    for (int part = 0; part < piece.length(); ++part) {
      child.loads[start + part] += piece.loads[part];
      child.room[start + part] -= piece.loads[part];
    }
    for (const auto& [unit, offset] : piece.units) solution[unit] = start + offset;
    const bool entered = enter();
    found = entered && depth_ == pieces_.size();
    if (!entered || found) --depth_;
  }
  work += 1 + std::exchange(steps_, 0) / kStepsPerWork;
  if (found) return Outcome::Found;
  return depth_ < 0 ? Outcome::Exhausted : Outcome::Paused;
}

/// The untried start that leaves the most room in the fullest of its terms, or -1 if none fits.
int ProfileSearch::roomiestStart() const {
  const Piece& piece = pieces_[depth_];
  const Node& node = nodes_[depth_];
  int best = -1;
  int most = -1;
  for (Word starts = node.untried; starts != 0; starts &= starts - 1) {
    const int start = std::countr_zero(starts);
    int left = kUnlimited;
    for (int part = 0; part < piece.length(); ++part) {
      left = std::min(left, node.room[start + part] - piece.loads[part]);
    }
    if (left <= most) continue;
    most = left;
    best = start;
  }
  return best;
}

/// Says whether the node at the current depth is new, and may lead to a plan.
bool ProfileSearch::enter() {
  ++evaluations;
  Node& node = nodes_[depth_];
  const bool bySquares = target_.squares != kNoCost;
  if (!test_.passes(depth_, node.room, steps_)) return false;
  // The bound on squares does not know what a light term takes for nothing.
  if (bySquares && !hasLightTerms_ && leastSquares() > target_.squares) return false;
  if (depth_ == pieces_.size()) return true;
  node.untried = pieces_[depth_].starts;
  std::fill(key_.begin(), key_.end(), 0);
  key_[0] = depth_;
  for (int term = 0; term < problem_.terms; ++term) {
    const auto value = static_cast<Word>(bySquares ? node.loads[term] : node.room[term]);
    key_[(term + 1) / 2] |= term % 2 == 0 ? value << 32U : value;
  }
  steps_ += 40;
  return visited_.improve(key_, 0);
}

/// Pours the load that is left into the lightest terms, in steps of its common factor.
Cost ProfileSearch::leastSquares() {
  const std::vector<int>& loads = nodes_[depth_].loads;
  const int step = std::max(test_.factorFrom(depth_), 1);
  const auto fillTo = [&](int level) {
    levels_ = loads;
    Cost poured = 0;
    for (int& load : levels_) {
      const int added = std::max(level - load, 0) / step * step;
      load += added;
      poured += added;
    }
    steps_ += 2 * problem_.terms;
    return test_.loadFrom(depth_) - poured;
  };
  int level = test_.loadFrom(0) / problem_.terms;
  Cost left = 0;
  while ((left = fillTo(level)) < 0) level += static_cast<int>((left + 1) / problem_.terms) - 1;
  for (; left > 0; left -= step) *std::min_element(levels_.begin(), levels_.end()) += step;
  Cost squares = 0;
  for (const int load : levels_) squares += Cost{load} * load;
  return squares;
}

}  // namespace firefly::proof
