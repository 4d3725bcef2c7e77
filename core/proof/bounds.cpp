#include "proof/bounds.hpp"

#include <algorithm>

namespace firefly {
namespace {

/// No plan gives this term of the program more load.
Cost mostLoad(const Problem& problem, int program, int term) {
  const Cost maxCredits = std::max(problem.capacity(program, term).maxCredits, 0);
  Cost all = 0;
  Cost withoutCredits = 0;
  Cost densest = 0;
  for (const int unit : problem.programs[program].units) {
    for (const Share& share : problem.units[unit].shares) {
      if (share.program != program || !problem.allows(unit, term)) continue;
      all += share.load;
      if (share.credits == 0) {
        withoutCredits += share.load;
      } else {
        densest = std::max(densest, maxCredits * share.load / share.credits);
      }
    }
  }
  return std::min(all, withoutCredits + densest);
}

}  // namespace

Cost meanLoadBound(const Problem& problem) {
  int bound = 0;
  for (const ProgramTotals& program : problem.programs) {
    bound = std::max(bound, (program.load + problem.terms - 1) / problem.terms);
  }
  return bound;
}

Cost peakBound(const Problem& problem) {
  const int terms = problem.terms;
  int bound = 0;
  std::vector<int> dueBy(problem.capacities.size());
  for (int first = terms - 1; first >= 0; --first) {
    for (const Unit& unit : problem.units) {
      if (unit.earliest != first) continue;
      for (const Share& share : unit.shares) {
        dueBy[share.program * terms + unit.latest] += share.load;
        bound = std::max(bound, share.load);
      }
    }
    for (int program = 0; program < problem.programCount(); ++program) {
      int confined = 0;
      for (int last = first; last < terms; ++last) {
        confined += dueBy[program * terms + last];
        bound = std::max(bound, (confined + last - first) / (last - first + 1));
      }
    }
  }
  return bound;
}

Cost squaresBound(const Problem& problem) {
  Cost bound = 0;
  for (int program = 0; program < problem.programCount(); ++program) {
    Cost load = problem.programs[program].load;
    int fullTerms = problem.terms;
    for (int term = 0; term < problem.terms; ++term) {
      if (!problem.isLight(term)) continue;
      load -= mostLoad(problem, program, term);
      --fullTerms;
    }
    if (load > 0 && fullTerms > 0) bound += evenSquares(load, fullTerms);
  }
  return bound;
}

bool loadIsCredits(const Problem& problem) {
  for (const Unit& unit : problem.units) {
    for (const Share& share : unit.shares) {
      if (share.load != share.credits) return false;
    }
  }
  return true;
}

int peakCeiling(const Problem& problem) {
  int total = 0;
  for (const ProgramTotals& program : problem.programs) total = std::max(total, program.load);
  if (!loadIsCredits(problem)) return total;
  int ceiling = 0;
  for (const Capacity& limit : problem.capacities) ceiling = std::max(ceiling, limit.maxCredits);
  return std::min(ceiling, total);
}

}  // namespace firefly
