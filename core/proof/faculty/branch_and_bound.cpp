#include "proof/faculty/branch_and_bound.hpp"

#include <algorithm>

namespace firefly::faculty {

BranchAndBound::BranchAndBound(const Subproblem& problem, Clusters clusters, Packer& packer)
    : problem_(problem),
      clusters_(std::move(clusters)),
      packer_(packer),
      domains_(problem, problem.peakCap),
      programBounds_(clusters_.size()),
      isStale_(problem.programCount()),
      conflictWeights_(problem.programCount(), 1),
      inNode_(domains_.propagate()) {
  for (int index = 0; index < problem.size(); ++index) {
    if (problem.units[index].shares.empty()) unitsInNoProgram_.push_back(index);
  }
  for (int program = 0; program < problem.programCount(); ++program) markStale(program);
}

BranchAndBound::Event BranchAndBound::step(Cost cutoff) {
  effort_ += 1 + kEffortPerWork * domains_.takeWork();
  if (!inNode_) return enterNextChild();
  if (stale_.empty()) return judgeNode(cutoff);

  const int program = stale_.back();
  stale_.pop_back();
  isStale_[program] = 0;
  rebound(program);
  // The root is always bounded in full, since its bound is reported.
  if (programBounds_[program] == kNoCost || (!branches_.empty() && combinedBound() >= cutoff)) {
    ++conflictWeights_[program];
    inNode_ = false;
  }
  return Event::None;
}

Assignment BranchAndBound::plan() const {
  Assignment assignment(problem_.size());
  for (int unit = 0; unit < problem_.size(); ++unit) assignment[unit] = domains_.first(unit);
  return assignment;
}

BranchAndBound::Event BranchAndBound::enterNextChild() {
  for (const int program : stale_) isStale_[program] = 0;
  stale_.clear();
  if (branches_.empty()) return Event::Exhausted;
  Branch& branch = branches_.back();
  domains_.undo(branch.domainMark);
  for (; oldBounds_.size() > branch.boundMark; oldBounds_.pop_back()) {
    programBounds_[oldBounds_.back().program] = oldBounds_.back().bound;
  }
  if (branch.term == domains_.last(branch.unit)) {
    branches_.pop_back();
    return Event::None;
  }
  if (!domains_.has(branch.unit, ++branch.term)) return Event::None;

  domains_.narrow(branch.unit, branch.term, branch.term);
  inNode_ = domains_.propagate();
  for (std::size_t mark = branch.domainMark; mark < domains_.mark(); ++mark) {
    const Unit& unit = problem_.units[domains_.changeAt(mark).unit];
    for (const Share& share : unit.shares) markStale(share.program);
  }
  if (!inNode_) {
    for (const Share& share : problem_.units[branch.unit].shares) ++conflictWeights_[share.program];
  }
  return Event::None;
}

BranchAndBound::Event BranchAndBound::judgeNode(Cost cutoff) {
  inNode_ = false;
  nodeBound_ = combinedBound();
  const bool atRoot = branches_.empty();
  if (nodeBound_ < cutoff) {
    const int unit = chooseUnit();
    if (unit < 0) return Event::Found;
    branches_.push_back({unit, -1, domains_.mark(), oldBounds_.size()});
  }
  return atRoot ? Event::Bounded : Event::None;
}

void BranchAndBound::markStale(int program) {
  if (isStale_[program] == 0) stale_.push_back(program);
  isStale_[program] = 1;
}

void BranchAndBound::rebound(int program) {
  oldBounds_.push_back({program, programBounds_[program]});
  Cost bound = packer_.bound(problem_, domains_, program);
  if (bound != kNoCost) {
    bound *= problem_.balanceWeight;
    for (const int unit : problem_.programs[program].units) {
      if (problem_.units[unit].shares.front().program == program) bound += leastUnitCost(unit);
    }
  }
  programBounds_[program] = std::max(programBounds_[program], bound);
}

Cost BranchAndBound::leastUnitCost(int unit) const {
  Cost least = problem_.unitCost(unit, domains_.first(unit));
  for (int term = domains_.first(unit) + 1; least > 0 && term <= domains_.last(unit); ++term) {
    if (domains_.has(unit, term)) least = std::min(least, problem_.unitCost(unit, term));
  }
  return least;
}

Cost BranchAndBound::combinedBound() {
  clusterBounds_ = programBounds_;
  combineBounds(clusters_, clusterBounds_);
  Cost bound = clusterBounds_.back();
  for (const int unit : unitsInNoProgram_) bound += leastUnitCost(unit);
  effort_ += static_cast<std::int64_t>(clusters_.size() + unitsInNoProgram_.size());
  return bound;
}

// Branches on a heavy unit with few terms left, in the programs that have ended the most branches.
int BranchAndBound::chooseUnit() {
  int chosen = -1;
  double highest = -1;
  for (int unit = 0; unit < problem_.size(); ++unit) {
    if (domains_.isFixed(unit)) continue;
    double urgency = 0;
    for (const Share& share : problem_.units[unit].shares) {
      urgency += conflictWeights_[share.program] * (share.load + 1);
    }
    urgency /= domains_.count(unit);
    if (urgency > highest) chosen = unit;
    highest = std::max(highest, urgency);
  }
  return chosen;
}

}  // namespace firefly::faculty
