#include "proof/faculty/clusters.hpp"

#include <algorithm>
#include <map>
#include <numeric>

#include "proof/faculty/subproblem.hpp"

namespace firefly::faculty {
namespace {

/// Pairs of a unit's programs further apart than this in its list are not counted, so that a course
/// that every program takes does not cost the square of their number.
constexpr int kMaxPairDistance = 12;

struct Overlap {
  double likeness;
  int one;
  int other;
};

/// By falling share of common units. Pairs with none in common follow, enough to join them all.
std::vector<Overlap> overlaps(const Problem& problem) {
  std::map<std::pair<int, int>, int> common;
  for (const Unit& unit : problem.units) {
    for (int later = 0; later < unit.shares.size(); ++later) {
      for (int earlier = std::max(later - kMaxPairDistance, 0); earlier < later; ++earlier) {
        ++common[{unit.shares[earlier].program, unit.shares[later].program}];
      }
    }
  }
  std::vector<Overlap> result;
  for (const auto& [pair, count] : common) {
    const auto [one, other] = pair;
    const auto sizes = problem.programs[one].units.size() + problem.programs[other].units.size();
    result.push_back({count / static_cast<double>(sizes), one, other});
  }
  std::sort(result.begin(), result.end(), [](const Overlap& left, const Overlap& right) {
    if (left.likeness != right.likeness) return left.likeness > right.likeness;
    return std::pair(left.one, left.other) < std::pair(right.one, right.other);
  });
  for (int program = 1; program < problem.programCount(); ++program) {
    result.push_back({0, 0, program});
  }
  return result;
}

}  // namespace

Clusters clusterPrograms(const Problem& problem) {
  Clusters clusters(std::max(problem.programCount(), 1));
  std::vector<int> above(2 * clusters.size());
  std::iota(above.begin(), above.end(), 0);
  const auto topOf = [&](int cluster) {
    while (above[cluster] != cluster) cluster = above[cluster] = above[above[cluster]];
    return cluster;
  };
  for (const Overlap& overlap : overlaps(problem)) {
    const Cluster joined{topOf(overlap.one), topOf(overlap.other)};
    if (joined.left == joined.right) continue;
    above[joined.left] = above[joined.right] = static_cast<int>(clusters.size());
    clusters.push_back(joined);
  }
  return clusters;
}

std::vector<int> clustersWithin(const Clusters& clusters, int root) {
  std::vector<int> within{root};
  for (int index = 0; index < within.size(); ++index) {
    const Cluster& cluster = clusters[within[index]];
    if (cluster.left >= 0) within.insert(within.end(), {cluster.left, cluster.right});
  }
  std::sort(within.begin(), within.end());
  return within;
}

Clusters renumbered(const Clusters& clusters, const std::vector<int>& within) {
  Clusters result;
  for (const int index : within) {
    const Cluster& cluster = clusters[index];
    result.push_back(
        {positionIn(within, cluster.left), positionIn(within, cluster.right), cluster.bound});
  }
  // The bound of the whole counts units in no program, which the search adds on top.
  result.back().bound = 0;
  return result;
}

void combineBounds(const Clusters& clusters, std::vector<Cost>& values) {
  for (int index = 0; index < clusters.size(); ++index) {
    const Cluster& cluster = clusters[index];
    if (cluster.left >= 0) values[index] = values[cluster.left] + values[cluster.right];
    values[index] = std::max(values[index], cluster.bound);
  }
}

}  // namespace firefly::faculty
