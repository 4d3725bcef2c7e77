#include "search/tuned/firefly.hpp"

#include <algorithm>

namespace firefly::tuned {

Firefly::Firefly(const Problem& problem, const Costs& costs, const Placement& placement,
                 const Penalties& penalties)
    : plan(placement.assignment()), value(placement.value()), energies(problem.size()) {
  for (int unit = 0; unit < problem.size(); ++unit) {
    const int cell = unit * problem.terms + plan[unit];
    energies[unit] = static_cast<float>(penalties.energyOf(
        {placement.violationAround(unit), costs.first.at(cell), costs.second.at(cell)}));
  }
  for (int program = 0; program < problem.programCount(); ++program) {
    double energy = 0;
    for (int term = 0; term < problem.terms; ++term) {
      const Placement::Cell& cell = placement.cell(program * problem.terms + term);
      energy += penalties.energyOf({cell.violation, costs.first.perSquare * cell.deviation,
                                    costs.second.perSquare * cell.deviation});
      peak = std::max(peak, cell.total.load);
    }
    const std::vector<int>& units = problem.programs[program].units;
    for (const int unit : units) energies[unit] += static_cast<float>(energy / units.size());
  }
}

double Firefly::energyIn(const std::vector<int>& units) const {
  double total = 0;
  for (const int unit : units) total += energies[unit];
  return total;
}

}  // namespace firefly::tuned
