#include "proof/faculty/domains.hpp"

#include <algorithm>

namespace firefly::faculty {

Domains::Domains(const Subproblem& problem)
    : problem_(problem),
      terms_(problem.terms),
      open_(problem.allowedTable),
      windows_(problem.size()),
      firsts_(problem.size()) {
  for (int index = 0; index < problem.size(); ++index) {
    Range& range = ranges_.emplace_back(Range{terms_, 0, 0});
    for (int term = 0; term < terms_; ++term) {
      if (has(index, term)) range = {std::min(range.first, term), term, range.count + 1};
    }
  }
}

// A unit's last term stays open, so that ranges are always meaningful.
void Domains::close(int unit, int term) {
  if (!has(unit, term)) return;
  Range& range = ranges_[unit];
  if (range.count == 1) {
    failed_ = true;
    return;
  }
  open_[unit * terms_ + term] = 0;
  closed_.emplace_back(unit, term);
  --range.count;
  while (!has(unit, range.first)) ++range.first;
  while (!has(unit, range.last)) --range.last;
}

void Domains::narrow(int unit, int first, int last) {
  const Range& range = ranges_[unit];
  while (!failed_ && range.first < first) close(unit, range.first);
  while (!failed_ && range.last > last) close(unit, range.last);
}

bool Domains::propagate() {
  // Each round is sound alone; the cap keeps a node quick where every round gains a little.
  constexpr int kMaxRounds = 8;
  const auto fixed = [](const Range& range) { return range.count == 1; };
  for (int round = 1; !failed_; ++round) {
    const std::size_t before = mark();
    followLinks();
    for (const auto& constraint : problem_.constraints) followConstraint(*constraint);
    for (int program = 0; program < problem_.programCount(); ++program) {
      for (int term = 0; term < terms_; ++term) followLimits(program, term);
    }
    if (problem_.maxMoves != kUnlimited) followMoves();
    if (mark() == before) break;
    if (round >= kMaxRounds && !std::all_of(ranges_.begin(), ranges_.end(), fixed)) break;
  }
  return !failed_;
}

void Domains::undo(std::size_t mark) {
  for (; closed_.size() > mark; closed_.pop_back()) {
    const auto [unit, term] = closed_.back();
    open_[unit * terms_ + term] = 1;
    Range& range = ranges_[unit];
    range = {std::min(range.first, term), std::max(range.last, term), range.count + 1};
  }
  failed_ = false;
}

void Domains::followLinks() {
  for (int unit = 0; unit < problem_.size(); ++unit) {
    for (const Link& need : problem_.units[unit].needs) {
      narrow(unit, first(need.unit) + need.gap, terms_);
    }
  }
  for (int unit = problem_.size() - 1; unit >= 0; --unit) {
    for (const Link& need : problem_.units[unit].needs) narrow(need.unit, 0, last(unit) - need.gap);
  }
}

void Domains::followConstraint(const SideConstraint& constraint) {
  bool decided = true;
  for (const int unit : constraint.units()) {
    windows_[unit] = {first(unit), last(unit)};
    firsts_[unit] = first(unit);
    decided = decided && isFixed(unit);
  }
  failed_ = failed_ || (decided ? constraint.violation(firsts_) > 0 : !constraint.narrow(windows_));
  for (const int unit : constraint.units()) {
    narrow(unit, windows_[unit].earliest, windows_[unit].latest);
  }
}

void Domains::followLimits(int program, int term) {
  const std::vector<int>& units = problem_.programs[program].units;
  const std::vector<Share>& shares = problem_.sharesOf[program];
  Share surely{};
  Share possibly{};
  for (int index = 0; index < units.size(); ++index) {
    if (!has(units[index], term)) continue;
    addShare(possibly, shares[index]);
    if (isFixed(units[index])) addShare(surely, shares[index]);
  }
  const Capacity& capacity = problem_.capacity(program, term);
  const auto overflows = [&](const Share& added) {
    return surely.credits + added.credits > capacity.maxCredits ||
           surely.courses + added.courses > capacity.maxCourses ||
           surely.load + added.load > problem_.peakCap;
  };
  const auto starves = [&](const Share& removed) {
    return possibly.credits - removed.credits < capacity.minCredits ||
           possibly.courses - removed.courses < capacity.minCourses;
  };
  failed_ = failed_ || overflows({}) || starves({});
  for (int index = 0; index < units.size(); ++index) {
    const int unit = units[index];
    if (!has(unit, term) || isFixed(unit)) continue;
    if (overflows(shares[index])) close(unit, term);
    if (starves(shares[index])) narrow(unit, term, term);
  }
}

void Domains::followMoves() {
  const auto fewestMoves = [&](int unit) {
    int fewest = kUnlimited;
    for (int term = first(unit); term <= last(unit); ++term) {
      if (has(unit, term)) fewest = std::min(fewest, problem_.moves(unit, term));
    }
    return fewest;
  };
  int spare = problem_.maxMoves;
  for (int unit = 0; unit < problem_.size(); ++unit) spare -= fewestMoves(unit);
  failed_ = failed_ || spare < 0;
  for (int unit = 0; unit < problem_.size() && !failed_; ++unit) {
    const int most = fewestMoves(unit) + spare;
    for (int term = 0; term < terms_; ++term) {
      if (problem_.moves(unit, term) > most) close(unit, term);
    }
  }
}

}  // namespace firefly::faculty
