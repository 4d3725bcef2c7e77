#include "proof/faculty/subproblem.hpp"

#include <algorithm>
#include <bitset>
#include <map>
#include <memory>
#include <numeric>
#include <utility>

#include "model/components.hpp"

namespace firefly::faculty {
namespace {

/// Scratch space in which a part's constraints give their units the whole problem's indices.
struct Scratch {
  Assignment terms;
  std::vector<Window> windows;
};

class Renumbered final : public SideConstraint {
 public:
  Renumbered(std::vector<int> units, std::shared_ptr<const SideConstraint> origin,
             std::shared_ptr<Scratch> scratch)
      : SideConstraint(std::move(units)),
        origin_(std::move(origin)),
        scratch_(std::move(scratch)) {}

  [[nodiscard]] int violation(const Assignment& assignment) const override {
    for (int at = 0; at < units().size(); ++at) {
      scratch_->terms[origin_->units()[at]] = assignment[units()[at]];
    }
    return origin_->violation(scratch_->terms);
  }

  [[nodiscard]] bool narrow(std::vector<Window>& windows) const override {
    for (int at = 0; at < units().size(); ++at) {
      scratch_->windows[origin_->units()[at]] = windows[units()[at]];
    }
    const bool possible = origin_->narrow(scratch_->windows);
    for (int at = 0; at < units().size(); ++at) {
      windows[units()[at]] = scratch_->windows[origin_->units()[at]];
    }
    return possible;
  }

 private:
  std::shared_ptr<const SideConstraint> origin_;
  std::shared_ptr<Scratch> scratch_;
};

/// Gives `part` those side constraints of `whole` that touch none but its own units.
void copyConstraints(const Problem& whole, Subproblem& part) {
  std::shared_ptr<Scratch> scratch;
  for (const auto& constraint : whole.constraints) {
    std::vector<int> units;
    for (const int unit : constraint->units()) units.push_back(positionIn(part.origins, unit));
    if (std::count(units.begin(), units.end(), -1) > 0) continue;
    for (const int unit : units) {
      part.units[unit].constraints.push_back(static_cast<int>(part.constraints.size()));
    }
    if (units == constraint->units()) {
      part.constraints.push_back(constraint);
      continue;
    }
    if (!scratch) {
      scratch = std::make_shared<Scratch>(
          Scratch{Assignment(whole.size()), std::vector<Window>(whole.size())});
    }
    part.constraints.push_back(std::make_shared<Renumbered>(std::move(units), constraint, scratch));
  }
}

/// Above this many units, the table of ancestors would cost more than it saves.
constexpr int kMaxReducedUnits = 4096;

std::vector<Link> keptLinks(const std::vector<Link>& links, const std::vector<int>& kept) {
  std::vector<Link> result;
  for (const Link& link : links) {
    const int unit = positionIn(kept, link.unit);
    if (unit >= 0) result.push_back({unit, link.gap});
  }
  return result;
}

template <typename Item>
void appendRow(std::vector<Item>& target, const std::vector<Item>& table, int row, int width) {
  const auto first = table.begin() + static_cast<std::ptrdiff_t>(row) * width;
  target.insert(target.end(), first, first + width);
}

/// Files often list every indirect prerequisite, and each one slows every move.
void dropImpliedNeeds(std::vector<Unit>& units) {
  if (units.size() > kMaxReducedUnits) return;
  using UnitSet = std::bitset<kMaxReducedUnits>;
  std::vector<UnitSet> ancestors(units.size());
  for (int index = 0; index < units.size(); ++index) {
    UnitSet strictlyEarlier;
    for (const Link& need : units[index].needs) {
      if (need.gap > 0) strictlyEarlier |= ancestors[need.unit];
      ancestors[index] |= ancestors[need.unit];
      ancestors[index][need.unit] = true;
    }
    std::erase_if(units[index].needs, [&](const Link& need) { return strictlyEarlier[need.unit]; });
  }
}

void copyLinks(const Problem& whole, Subproblem& part) {
  for (int index = 0; index < part.size(); ++index) {
    part.units[index].needs = keptLinks(whole.units[part.origins[index]].needs, part.origins);
  }
  dropImpliedNeeds(part.units);
  for (int index = 0; index < part.size(); ++index) {
    for (const Link& need : part.units[index].needs) {
      part.units[need.unit].unlocks.push_back({index, need.gap});
    }
  }
}

/// Everything but its side constraints that makes a unit differ from another.
std::vector<Cost> traitsOf(const Subproblem& problem, int index) {
  constexpr int kEndOfList = -1;
  const Unit& unit = problem.units[index];
  std::vector<Cost> traits;
  for (const Share& share : unit.shares) {
    traits.insert(traits.end(), {share.program, share.load, share.credits, share.courses});
  }
  for (const std::vector<Link>* links : {&unit.needs, &unit.unlocks}) {
    traits.push_back(kEndOfList);
    for (const Link& link : *links) traits.insert(traits.end(), {link.unit, link.gap});
  }
  for (int term = 0; term < problem.terms; ++term) {
    traits.push_back(problem.allows(index, term) ? 1 : 0);
    traits.push_back(problem.unitCost(index, term));
    if (problem.maxMoves != kUnlimited) traits.push_back(problem.moves(index, term));
  }
  return traits;
}

/// The component of each unit, then of each program.
std::vector<int> joinedComponents(const Problem& problem) {
  std::vector<std::pair<int, int>> arcs;
  const auto join = [&](int one, int other) {
    arcs.emplace_back(one, other);
    arcs.emplace_back(other, one);
  };
  for (int unit = 0; unit < problem.size(); ++unit) {
    for (const Share& share : problem.units[unit].shares) {
      join(unit, problem.size() + share.program);
    }
    for (const Link& need : problem.units[unit].needs) join(unit, need.unit);
    if (problem.maxMoves != kUnlimited) join(unit, 0);
  }
  for (const auto& constraint : problem.constraints) {
    for (const int unit : constraint->units()) join(unit, constraint->units().front());
  }
  return strongComponents(problem.size() + problem.programCount(), arcs);
}

}  // namespace

int positionIn(const std::vector<int>& list, int value) {
  const auto found = std::lower_bound(list.begin(), list.end(), value);
  return found != list.end() && *found == value ? static_cast<int>(found - list.begin()) : -1;
}

std::vector<int> indicesBelow(int count) {
  std::vector<int> indices(count);
  std::iota(indices.begin(), indices.end(), 0);
  return indices;
}

Subproblem::Subproblem(const Problem& whole, const std::vector<int>& keptPrograms,
                       std::vector<int> keptUnits)
    : Problem(Curriculum{}, Goal{Objective::Faculty}), origins(std::move(keptUnits)) {
  terms = whole.terms;
  maxMoves = whole.maxMoves;
  lightTable = whole.lightTable;
  balanceWeight = whole.balanceWeight;
  undesiredWeight = whole.undesiredWeight;
  for (const int origin : origins) {
    Unit& unit = units.emplace_back();
    unit.earliest = whole.units[origin].earliest;
    unit.latest = whole.units[origin].latest;
    for (Share share : whole.units[origin].shares) {
      share.program = positionIn(keptPrograms, share.program);
      if (share.program >= 0) unit.shares.push_back(share);
    }
    appendRow(allowedTable, whole.allowedTable, origin, terms);
    appendRow(undesiredTable, whole.undesiredTable, origin, terms);
    appendRow(movesTable, whole.movesTable, origin, terms);
    appendRow(disruptionTable, whole.disruptionTable, origin, terms);
  }
  programs.clear();
  capacities.clear();
  const bool anyLight = std::count(lightTable.begin(), lightTable.end(), 1) > 0;
  for (const int origin : keptPrograms) {
    programs.push_back(whole.programs[origin]);
    ProgramTotals& program = programs.back();
    program.units.clear();
    // Squares about the mean differ from plain ones by a constant, and bound each term far better.
    if (whole.objective != Objective::Faculty && !anyLight) {
      program.meanFloor = program.meanCeiling = program.load / terms;
    }
    appendRow(capacities, whole.capacities, origin, terms);
  }
  sharesOf.resize(programs.size());
  for (int unit = 0; unit < size(); ++unit) {
    for (const Share& share : units[unit].shares) {
      programs[share.program].units.push_back(unit);
      sharesOf[share.program].push_back(share);
    }
  }
  for (const int courses : undesiredTable) unitCosts.push_back(undesiredWeight * courses);
  copyLinks(whole, *this);
  copyConstraints(whole, *this);
}

Subproblem::Subproblem(const Problem& whole)
    : Subproblem(whole, indicesBelow(whole.programCount()), indicesBelow(whole.size())) {}

void Subproblem::orderTwins() {
  std::map<std::vector<Cost>, int> lastAlike;
  std::vector<std::pair<int, int>> twins;
  for (int unit = 0; unit < size(); ++unit) {
    if (!units[unit].constraints.empty()) continue;
    const auto [entry, isFirst] = lastAlike.try_emplace(traitsOf(*this, unit), unit);
    if (!isFirst) twins.emplace_back(std::exchange(entry->second, unit), unit);
  }
  for (const auto& [earlier, later] : twins) {
    units[earlier].unlocks.push_back({later, 0});
    units[later].needs.push_back({earlier, 0});
  }
}

Assignment Subproblem::project(const Assignment& whole) const {
  Assignment part;
  for (const int origin : origins) part.push_back(whole[origin]);
  return part;
}

Cost Subproblem::costOf(const Assignment& assignment) const {
  const std::vector<int> loads = termLoads(*this, assignment);
  Cost cost = 0;
  for (int cell = 0; cell < loads.size(); ++cell) {
    if (isLight(cell % terms)) continue;
    cost += balanceWeight * squaredDeviation(programs[cell / terms], loads[cell]);
  }
  for (int unit = 0; unit < size(); ++unit) cost += unitCost(unit, assignment[unit]);
  return cost;
}

std::vector<Subproblem> independentParts(const Problem& problem) {
  struct Members {
    std::vector<int> programs;
    std::vector<int> units;
  };
  constexpr int kOutsideEveryProgram = -1;
  const std::vector<int> component = joinedComponents(problem);
  std::map<int, Members> groups;
  for (int program = 0; program < problem.programCount(); ++program) {
    groups[component[problem.size() + program]].programs.push_back(program);
  }
  for (int unit = 0; unit < problem.size(); ++unit) {
    const int group = groups.contains(component[unit]) ? component[unit] : kOutsideEveryProgram;
    groups[group].units.push_back(unit);
  }
  std::vector<Subproblem> parts;
  parts.reserve(groups.size());
  for (auto& [group, members] : groups) {
    parts.emplace_back(problem, members.programs, std::move(members.units));
  }
  return parts;
}

}  // namespace firefly::faculty
