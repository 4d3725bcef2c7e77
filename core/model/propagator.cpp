#include "model/propagator.hpp"

#include <algorithm>
#include <utility>

namespace firefly {
namespace {

constexpr std::int64_t kStepsPerWork = 12;
/// Each round is sound alone. The cap keeps a node quick where every round gains a little.
constexpr int kMostRounds = 8;

}  // namespace

Propagator::Propagator(const Problem& problem, int peak)
    : problem_(problem), terms_(problem.terms), open_(problem.allowedTable) {
  least.reserve(problem.capacities.size());
  most.reserve(problem.capacities.size());
  for (const Capacity& limits : problem.capacities) {
    least.push_back({0, limits.minCredits, limits.minCourses});
    most.push_back({peak, limits.maxCredits, limits.maxCourses});
  }
  windows_.assign(problem.size(), {-1, terms_});
  trail_.reserve(2 * windows_.size());
  for (int unit = 0; unit < problem.size(); ++unit) {
    narrow(unit, problem.units[unit].earliest, problem.units[unit].latest);
  }
  hopeless_ = !followLinks();
  trail_.clear();
  followed_ = 0;
}

int Propagator::count(int unit) const {
  int count = 0;
  for (int term = first(unit); term <= last(unit); ++term) count += isOpen(unit, term) ? 1 : 0;
  return count;
}

void Propagator::close(int unit, int term) {
  if (!has(unit, term)) return;
  if (term == first(unit)) return narrow(unit, term + 1, terms_);
  if (term == last(unit)) return narrow(unit, 0, term - 1);
  open_[unit * terms_ + term] = 0;
  trail_.push_back({unit, windows_[unit], windows_[unit], term});
}

void Propagator::narrow(int unit, int first, int last) {
  ++steps_;
  const Window before = windows_[unit];
  if (first <= before.earliest && last >= before.latest) return;
  Window after{std::max(before.earliest, first), std::min(before.latest, last)};
  while (after.earliest <= after.latest && !isOpen(unit, after.earliest)) ++after.earliest;
  while (after.earliest <= after.latest && !isOpen(unit, after.latest)) --after.latest;
  if (after.earliest > after.latest) {
    failed_ = true;
    return;
  }
  steps_ += 4;
  windows_[unit] = after;
  trail_.push_back({unit, before, after, -1});
}

void Propagator::undo(std::size_t mark) {
  for (; trail_.size() > mark; trail_.pop_back()) {
    const Change& change = trail_.back();
    windows_[change.unit] = change.before;
    if (change.hole >= 0) open_[change.unit * terms_ + change.hole] = 1;
  }
  followed_ = std::min(followed_, mark);
  failed_ = hopeless_;
}

Work Propagator::takeWork() {
  return std::exchange(steps_, steps_ % kStepsPerWork) / kStepsPerWork;
}

bool Propagator::followLinks() {
  for (; followed_ < trail_.size() && !failed_; ++followed_) {
    followLinksOf(trail_[followed_].unit, trail_[followed_].before);
  }
  return !failed_;
}

void Propagator::followLinksOf(int unit, Window before) {
  if (last(unit) < before.latest) {
    for (const Link& need : problem_.units[unit].needs) narrow(need.unit, 0, last(unit) - need.gap);
  }
  if (first(unit) > before.earliest) {
    for (const Link& next : problem_.units[unit].unlocks) {
      narrow(next.unit, first(unit) + next.gap, terms_);
    }
  }
  for (const int index : problem_.units[unit].constraints) {
    const SideConstraint& constraint = *problem_.constraints[index];
    if (constraint.units().size() == 2) follow(constraint);
  }
}

bool Propagator::followSideConstraints() {
  while (followLinks()) {
    for (const auto& constraint : problem_.constraints) {
      if (constraint->units().size() != 2) follow(*constraint);
    }
    if (followed_ == mark()) break;
  }
  return !failed_;
}

/// With one unit left to place, it tries each term, since a window cannot lose one from its middle.
void Propagator::follow(const SideConstraint& constraint) {
  narrowed_.resize(problem_.size());
  plan_.resize(problem_.size());
  const std::vector<int>& units = constraint.units();
  steps_ += 4 * static_cast<std::int64_t>(units.size());
  int free = units.front();
  int freeCount = 0;
  for (const int unit : units) {
    narrowed_[unit] = windows_[unit];
    plan_[unit] = first(unit);
    if (isFixed(unit)) continue;
    free = unit;
    ++freeCount;
  }
  if (freeCount > 1) {
    failed_ = failed_ || !constraint.narrow(narrowed_);
    for (const int unit : units) narrow(unit, narrowed_[unit].earliest, narrowed_[unit].latest);
    return;
  }
  for (int term = first(free); term <= last(free); ++term) {
    plan_[free] = term;
    steps_ += static_cast<std::int64_t>(units.size());
    if (constraint.violation(plan_) != 0) close(free, term);
  }
}

bool Propagator::propagate() {
  const auto isOneTerm = [](Window window) { return window.earliest == window.latest; };
  for (int round = 1; followSideConstraints(); ++round) {
    addUpCells();
    if (round > kMostRounds && !std::all_of(windows_.begin(), windows_.end(), isOneTerm)) break;
    if (!failed_) followLimits();
    if (!failed_ && problem_.maxMoves != kUnlimited) followMoves();
    if (followed_ == mark()) break;
  }
  return !failed_;
}

void Propagator::addUpCells() {
  cells_.assign(least.size(), {});
  for (int unit = 0; unit < problem_.size(); ++unit) {
    for (const Share& share : problem_.units[unit].shares) {
      Cell* cells = &cells_[share.program * terms_];
      if (isFixed(unit)) cells[first(unit)].fixed = cells[first(unit)].fixed + amountsOf(share);
      for (int term = first(unit); term <= last(unit); ++term) {
        if (isOpen(unit, term)) cells[term].possible = cells[term].possible + amountsOf(share);
      }
      steps_ += 2 * (2 + last(unit) - first(unit));
    }
  }
  for (int program = 0; program < problem_.programCount(); ++program) {
    const int begin = program * terms_;
    Cost spare = -problem_.programs[program].load;
    for (int index = begin; index < begin + terms_; ++index) {
      Cell& cell = cells_[index];
      cell.most = most[index];
      spare += cell.most.load = std::min(cell.most.load, cell.possible.load);
    }
    for (int index = begin; index < begin + terms_; ++index) {
      Cell& cell = cells_[index];
      cell.least = least[index];
      cell.least.load = static_cast<int>(std::max<Cost>(cell.least.load, cell.most.load - spare));
      failed_ = failed_ || !cell.fixed.fitsIn(cell.most) || !cell.least.fitsIn(cell.possible) ||
                !cell.least.fitsIn(cell.most);
    }
  }
}

void Propagator::followLimits() {
  for (int unit = 0; unit < problem_.size(); ++unit) {
    if (isFixed(unit)) continue;
    for (const Share& share : problem_.units[unit].shares) {
      const Cell* cells = &cells_[share.program * terms_];
      for (int term = first(unit); term <= last(unit); ++term) {
        if (!isOpen(unit, term)) continue;
        const Cell& cell = cells[term];
        if (!cell.least.fitsIn(cell.possible - amountsOf(share))) narrow(unit, term, term);
        if (!(cell.fixed + amountsOf(share)).fitsIn(cell.most)) close(unit, term);
      }
    }
  }
}

void Propagator::followMoves() {
  const auto fewestMoves = [&](int unit) {
    int fewest = kUnlimited;
    for (int term = first(unit); term <= last(unit); ++term) {
      if (isOpen(unit, term)) fewest = std::min(fewest, problem_.moves(unit, term));
    }
    return fewest;
  };
  int spare = problem_.maxMoves;
  for (int unit = 0; unit < problem_.size(); ++unit) spare -= fewestMoves(unit);
  failed_ = spare < 0;
  for (int unit = 0; unit < problem_.size() && !failed_; ++unit) {
    steps_ += 2 * (1 + last(unit) - first(unit));
    const int mostMoves = fewestMoves(unit) + spare;
    for (int term = first(unit); term <= last(unit); ++term) {
      if (problem_.moves(unit, term) > mostMoves) close(unit, term);
    }
  }
}

}  // namespace firefly
