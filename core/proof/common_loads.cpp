#include "proof/common_loads.hpp"

#include <algorithm>

namespace firefly::proof {

std::vector<int> blockSizes(const std::vector<Amounts>& amounts) {
  constexpr int kLargestCommonFactor = 6;
  std::vector<int> loads;
  loads.reserve(amounts.size());
  for (const Amounts& unit : amounts) loads.push_back(unit.load);
  std::sort(loads.begin(), loads.end());
  std::vector<int> sizes;
  for (auto run = loads.begin(); run != loads.end();) {
    const auto end = std::upper_bound(run, loads.end(), *run);
    if (*run > 1 && 6 * (end - run) >= loads.size()) sizes.push_back(*run);
    run = end;
  }
  for (int factor = 2; factor <= kLargestCommonFactor; ++factor) {
    if (std::find(sizes.begin(), sizes.end(), factor) != sizes.end()) continue;
    const auto divides = [&](int load) { return load % factor == 0; };
    if (2 * std::count_if(loads.begin(), loads.end(), divides) >= loads.size()) {
      sizes.push_back(factor);
    }
  }
  return sizes;
}

std::vector<bool> oddUnits(const Problem& problem) {
  const std::vector<Amounts> amounts = unitAmounts(problem);
  int commonest = 1;
  std::ptrdiff_t most = 0;
  for (const Amounts& unit : amounts) {
    const auto count = std::count_if(amounts.begin(), amounts.end(),
                                     [&](const Amounts& other) { return other.load == unit.load; });
    if (count <= most || unit.load == 0) continue;
    most = count;
    commonest = unit.load;
  }
  std::vector<bool> odd;
  odd.reserve(amounts.size());
  for (const Amounts& unit : amounts) odd.push_back(unit.load % commonest != 0);
  return odd;
}

}  // namespace firefly::proof
