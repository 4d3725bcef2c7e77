#include <map>
#include <utility>

#include "model/components.hpp"
#include "proof/faculty/subproblem.hpp"

namespace firefly::faculty {
namespace {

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
