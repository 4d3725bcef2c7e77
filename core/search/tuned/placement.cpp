#include "search/tuned/placement.hpp"

#include "model/score.hpp"

namespace firefly::tuned {
namespace {

// Keeps the violation of the largest problem, with the most absurd limits, inside a Cost.
constexpr double kMaxWeight = 4096;

Cost weightOf(double load) { return static_cast<Cost>(std::min(load, kMaxWeight)); }

}  // namespace

Placement::Placement(const Problem& problem, const Costs& costs)
    : problem_(problem),
      costs_(costs),
      creditWeight_(weightOf(loadPer(problem, &ProgramTotals::credits))),
      courseWeight_(weightOf(typicalLoad(problem))),
      cells_(problem.capacities.size()),
      firstSeat_(problem.size()),
      broken_(problem.constraints.size()) {
  int room = 0;
  for (int index = 0; index < cells_.size(); ++index) {
    cells_[index].capacity = problem.capacities[index];
    cells_[index].begin = room;
    room += static_cast<int>(problem.programs[index / problem.terms].units.size());
  }
  members_.resize(room);
  int seats = 0;
  for (int unit = 0; unit < problem.size(); ++unit) {
    firstSeat_[unit] = seats;
    seats += static_cast<int>(problem.units[unit].shares.size());
  }
  memberIndex_.resize(seats);
}

const Value& Placement::assign(const Assignment& assignment) {
  assignment_ = assignment;
  peakCap_ = costs_.peakCap;
  value_ = {0, 0, 0};
  moves_ = 0;
  for (Cell& cell : cells_) cell = {{}, cell.capacity, 0, 0, cell.begin, cell.begin};
  for (int unit = 0, seat = 0; unit < problem_.size(); ++unit) {
    for (const Share& share : problem_.units[unit].shares) {
      Cell& cell = cells_[share.program * problem_.terms + assignment_[unit]];
      cell.total = cell.total + amountsOf(share);
      members_[cell.end] = {unit, seat};
      memberIndex_[seat++] = cell.end++;
    }
    price(unit, assignment_[unit], 1);
  }
  value_.violation = violationOfMoves(moves_);
  for (int program = 0; program < problem_.programCount(); ++program) {
    for (int term = 0; term < problem_.terms; ++term) judge(program, term);
  }
  for (int index = 0; index < broken_.size(); ++index) {
    broken_[index] = problem_.constraints[index]->violation(assignment_);
    value_.violation += courseWeight_ * broken_[index];
  }
  return value_;
}

bool Placement::apply(std::span<Shift> shifts, double allowed) {
  const auto exchange = [&] {
    for (Shift& shift : shifts) shift.term = std::exchange(assignment_[shift.unit], shift.term);
  };
  exchange();
  if (!broken_.empty() && !judgeConstraints(shifts, allowed)) {
    exchange();
    return false;
  }
  value_.violation -= violationOfMoves(moves_);
  for (const Shift& shift : shifts) move(shift.unit, shift.term);
  value_.violation += violationOfMoves(moves_);
  return true;
}

Cost Placement::violationAround(int unit) const {
  Cost violation = 0;
  for (const int constraint : problem_.units[unit].constraints) violation += broken_[constraint];
  return courseWeight_ * violation;
}

bool Placement::judgeConstraints(std::span<Shift> shifts, double allowed) {
  rejudged_.clear();
  Cost rise = 0;
  for (const Shift& shift : shifts) {
    for (const int index : problem_.units[shift.unit].constraints) {
      const auto same = [&](const std::pair<int, int>& seen) { return seen.first == index; };
      if (std::any_of(rejudged_.begin(), rejudged_.end(), same)) continue;
      const SideConstraint& constraint = *problem_.constraints[index];
      rejudged_.emplace_back(index, constraint.violation(assignment_));
      rise += courseWeight_ * (rejudged_.back().second - broken_[index]);
      reads_ += static_cast<std::int64_t>(4 + constraint.units().size());
    }
  }
  if (static_cast<double>(rise) > allowed) return false;
  for (const auto& [index, violation] : rejudged_) broken_[index] = violation;
  value_.violation += rise;
  return true;
}

void Placement::move(int unit, int from) {
  const int to = assignment_[unit];
  int seat = firstSeat_[unit];
  for (const Share& share : problem_.units[unit].shares) {
    Cell& source = cells_[share.program * problem_.terms + from];
    Cell& target = cells_[share.program * problem_.terms + to];
    source.total = source.total - amountsOf(share);
    target.total = target.total + amountsOf(share);
    const Member last = members_[--source.end];
    members_[memberIndex_[seat]] = last;
    memberIndex_[last.seat] = memberIndex_[seat];
    members_[target.end] = {unit, seat};
    memberIndex_[seat++] = target.end++;
    judge(share.program, from);
    judge(share.program, to);
  }
  price(unit, from, -1);
  price(unit, to, 1);
}

inline void Placement::price(int unit, int term, int sign) {
  value_.first += sign * costs_.first.at(unit * problem_.terms + term);
  value_.second += sign * costs_.second.at(unit * problem_.terms + term);
  moves_ += sign * problem_.moves(unit, term);
}

inline void Placement::judge(int program, int term) {
  Cell& cell = cells_[program * problem_.terms + term];
  const Cost violation = violationOf(cell, cell.total);
  value_.violation += violation - std::exchange(cell.violation, violation);
  if (problem_.isLight(term)) return;
  const Cost deviation = squaredDeviation(problem_.programs[program], cell.total.load);
  const Cost change = deviation - std::exchange(cell.deviation, deviation);
  value_.first += costs_.first.perSquare * change;
  value_.second += costs_.second.perSquare * change;
}

Value valueOf(const Problem& problem, const Costs& costs, const Assignment& assignment) {
  return Placement(problem, costs).assign(assignment);
}

}  // namespace firefly::tuned
