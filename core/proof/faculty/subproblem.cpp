#include "proof/faculty/subproblem.hpp"

#include <algorithm>
#include <bitset>
#include <map>
#include <numeric>
#include <utility>

#include "model/components.hpp"

namespace firefly::faculty {
namespace {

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

void copyRequisites(const Problem& whole, Subproblem& part) {
  for (int index = 0; index < part.size(); ++index) {
    const Unit& origin = whole.units[part.origins[index]];
    part.units[index].needs = keptLinks(origin.needs, part.origins);
    for (const int listed : origin.choices) {
      const Choice& choice = whole.choices[listed];
      if (choice.unit != part.origins[index]) continue;
      Choice kept{index, keptLinks(choice.options, part.origins)};
      if (kept.options.size() == choice.options.size()) part.choices.push_back(std::move(kept));
    }
  }
  dropImpliedNeeds(part.units);
  for (int index = 0; index < part.size(); ++index) {
    for (const Link& need : part.units[index].needs) {
      part.units[need.unit].unlocks.push_back({index, need.gap});
    }
  }
  for (int index = 0; index < part.choices.size(); ++index) {
    const Choice& choice = part.choices[index];
    part.units[choice.unit].choices.push_back(index);
    for (const Link& option : choice.options) part.units[option.unit].choices.push_back(index);
  }
}

/// Everything but its choices that makes a unit differ from another.
std::vector<int> traitsOf(const Subproblem& problem, int index) {
  constexpr int kEndOfList = -1;
  const Unit& unit = problem.units[index];
  std::vector<int> traits;
  for (const Share& share : unit.shares) {
    traits.insert(traits.end(), {share.program, share.load, share.credits, share.courses});
  }
  for (const std::vector<Link>* links : {&unit.needs, &unit.unlocks}) {
    traits.push_back(kEndOfList);
    for (const Link& link : *links) traits.insert(traits.end(), {link.unit, link.gap});
  }
  for (int term = 0; term < problem.terms; ++term) {
    traits.push_back(problem.allows(index, term) ? 1 : 0);
    if (problem.undesiredWeight > 0) traits.push_back(problem.undesired(index, term));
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
  for (const Choice& choice : problem.choices) {
    for (const Link& option : choice.options) join(choice.unit, option.unit);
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
  for (const int origin : keptPrograms) {
    programs.push_back(whole.programs[origin]);
    programs.back().units.clear();
    appendRow(capacities, whole.capacities, origin, terms);
  }
  sharesOf.resize(programs.size());
  for (int unit = 0; unit < size(); ++unit) {
    for (const Share& share : units[unit].shares) {
      programs[share.program].units.push_back(unit);
      sharesOf[share.program].push_back(share);
    }
  }
  copyRequisites(whole, *this);
}

Subproblem::Subproblem(const Problem& whole)
    : Subproblem(whole, indicesBelow(whole.programCount()), indicesBelow(whole.size())) {}

void Subproblem::aimAtSquares() {
  balanceWeight = 1;
  undesiredWeight = 0;
  for (ProgramTotals& program : programs) {
    program.meanFloor = program.meanCeiling = program.load / terms;
  }
}

void Subproblem::aimAtValidity() {
  aimAtSquares();
  balanceWeight = 0;
}

void Subproblem::orderTwins() {
  std::map<std::vector<int>, int> lastAlike;
  std::vector<std::pair<int, int>> twins;
  for (int unit = 0; unit < size(); ++unit) {
    if (!units[unit].choices.empty()) continue;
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
