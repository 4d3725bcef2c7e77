#include "proof/pattern_bound.hpp"

#include <map>

#include "proof/bin_packing.hpp"

namespace firefly::proof {
namespace {

constexpr std::size_t kRunsTried = 4;

/// The units that are confined to a run of terms, and the room that the fixed ones leave there.
struct Confinement {
  std::vector<int> sizes;
  std::vector<int> bins;
  Cost spare = 0;
};

Confinement confinedTo(Window run, const std::vector<Amounts>& amounts, const Ranges& ranges) {
  Confinement confined;
  for (int term = run.earliest; term <= run.latest; ++term) {
    confined.bins.push_back(ranges.most[term].load);
    confined.spare += confined.bins.back();
  }
  for (int unit = 0; unit < amounts.size(); ++unit) {
    const Window window = ranges.windows[unit];
    if (window.earliest < run.earliest || window.latest > run.latest) continue;
    confined.spare -= amounts[unit].load;
    if (window.earliest == window.latest) {
      confined.bins[window.earliest - run.earliest] -= amounts[unit].load;
    } else {
      confined.sizes.push_back(amounts[unit].load);
    }
  }
  return confined;
}

}  // namespace

bool patternsRefute(const Problem& problem, const Ranges& ranges, std::int64_t& work) {
  const std::vector<Amounts> amounts = unitAmounts(problem);
  // Chains press courses toward either end, so the runs tried start or finish there.
  std::multimap<Cost, Window> bySpare;
  const auto consider = [&](Window run) {
    const bool whole = run.latest - run.earliest + 1 == problem.terms;
    bySpare.emplace(whole ? -1 : confinedTo(run, amounts, ranges).spare, run);
  };
  for (int term = 1; term < problem.terms; ++term) {
    consider({0, term});
    if (term + 1 < problem.terms) consider({term, problem.terms - 1});
  }
  work += std::int64_t{problem.terms} * problem.size() / 4;
  std::size_t tried = 0;
  for (const auto& entry : bySpare) {
    if (tried++ == kRunsTried) break;
    Confinement confined = confinedTo(entry.second, amounts, ranges);
    if (cannotPack(std::move(confined.sizes), confined.bins, work)) return true;
  }
  return false;
}

}  // namespace firefly::proof
