#include "proof/faculty/clusters.hpp"

#include <algorithm>
#include <map>
#include <numeric>

#include "model/score.hpp"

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

constexpr std::int64_t kSliceEffort = 300'000;
constexpr std::size_t kMostPrograms = 16;
/// Each search in progress holds its table.
constexpr int kMostSearches = 3;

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

void combineBounds(const Clusters& clusters, std::vector<Cost>& values) {
  for (int index = 0; index < clusters.size(); ++index) {
    const Cluster& cluster = clusters[index];
    if (cluster.left >= 0) values[index] = values[cluster.left] + values[cluster.right];
    values[index] = std::max(values[index], cluster.bound);
  }
}

ClusterPacker::ClusterPacker(const Subproblem& problem, const Clusters& clusters)
    : problem_(problem),
      clusters_(clusters),
      states_(clusters.size()),
      finished_(problem.programCount() < 2 ||
                std::count(problem.lightTable.begin(), problem.lightTable.end(), 1) > 0) {
  for (int index = 0; index < clusters.size(); ++index) {
    State& state = states_[index];
    const Cluster& cluster = clusters[index];
    // The `Packer` has done single programs.
    state.open = cluster.left >= 0;
    if (!state.open) {
      state.programs = {index};
      continue;
    }
    for (const int child : {cluster.left, cluster.right}) {
      const std::vector<int>& own = states_[child].programs;
      if (state.programs.size() > kMostPrograms) break;
      state.programs.insert(state.programs.end(), own.begin(), own.end());
    }
    std::sort(state.programs.begin(), state.programs.end());
    state.tooLarge = state.programs.size() > kMostPrograms;
  }
}

std::pair<int, Cost> ClusterPacker::advance(const Assignment& best, std::int64_t& effort) {
  effort += static_cast<std::int64_t>(2 * problem_.size() + 4 * problem_.capacities.size());
  const int index = problem_.balanceWeight > 0 ? choose(best) : -1;
  finished_ = index < 0;
  if (finished_) return {0, 0};

  State& state = states_[index];
  if (!state.packing) {
    state.packing = std::make_unique<JointPacking>(problem_, state.programs, state.budget);
  }
  const std::int64_t start = effort;
  const JointPacking::Outcome outcome = state.packing->resume(effort, effort + kSliceEffort);
  state.effort += effort - start;
  if (outcome == JointPacking::Outcome::Solved) {
    state.bound = state.packing->bound();
    state.open = state.bound > state.budget;
    state.reach *= 2;
  }
  state.tooLarge = outcome == JointPacking::Outcome::TooLarge;
  if (outcome != JointPacking::Outcome::Paused) state.packing.reset();
  return {index, state.bound * problem_.balanceWeight};
}

// Picks the cluster with the most to gain for its effort so far, once both its halves are done.
int ClusterPacker::choose(const Assignment& best) {
  const std::vector<int> loads = termLoads(problem_, best);
  std::vector<Cost> costs(clusters_.size());
  for (int cell = 0; cell < loads.size(); ++cell) {
    const int program = cell / problem_.terms;
    costs[program] += squaredDeviation(problem_.programs[program], loads[cell]);
  }
  const auto searches = std::count_if(states_.begin(), states_.end(),
                                      [](const State& state) { return state.packing != nullptr; });
  int chosen = -1;
  double highest = 0;
  for (int index = 0; index < clusters_.size(); ++index) {
    State& state = states_[index];
    const Cluster& cluster = clusters_[index];
    state.bound = std::max(state.bound, cluster.bound / problem_.balanceWeight);
    if (cluster.left < 0) continue;
    const State& left = states_[cluster.left];
    const State& right = states_[cluster.right];
    costs[index] = costs[cluster.left] + costs[cluster.right];
    state.tooLarge = state.tooLarge || left.tooLarge || right.tooLarge;
    state.open = state.open && !state.tooLarge && state.bound < costs[index];
    if (!state.open) state.packing.reset();
    if (!state.open || left.open || right.open) continue;
    if (!state.packing && searches >= kMostSearches) continue;
    const Cost gap = costs[index] - state.bound;
    if (!state.packing)
      state.budget = state.bound + (2 * state.reach < gap ? state.reach : gap) - 1;
    const double promise =
        static_cast<double>(gap) / static_cast<double>(state.effort + kSliceEffort);
    if (promise > highest) chosen = index;
    highest = std::max(highest, promise);
  }
  return chosen < 0 && searches >= kMostSearches ? choose(best) : chosen;
}

}  // namespace firefly::faculty
