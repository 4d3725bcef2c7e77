#include "proof/faculty/cluster_packer.hpp"

#include <algorithm>

namespace firefly::faculty {
namespace {

constexpr std::int64_t kSliceEffort = 300'000;
constexpr int kMostPrograms = 16;
/// Each search in progress holds its table.
constexpr int kMostSearches = 3;

}  // namespace

ClusterPacker::ClusterPacker(const Subproblem& problem, const Clusters& clusters)
    : problem_(problem),
      clusters_(clusters),
      states_(clusters.size()),
      finished_(problem.programCount() < 2 ||
                std::count(problem.lightTable.begin(), problem.lightTable.end(), 1) > 0) {
  for (int index = 0; index < clusters.size(); ++index) {
    State& state = states_[index];
    const Cluster& cluster = clusters[index];
    scheduler_.add(0);
    // The `Packer` has done single programs.
    state.open = cluster.left >= 0;
    if (state.open)
      state.programs = states_[cluster.left].programs + states_[cluster.right].programs;
    state.tooLarge = state.programs > kMostPrograms;
  }
}

std::pair<int, Cost> ClusterPacker::advance(const Assignment& best, std::int64_t& effort) {
  effort += static_cast<std::int64_t>(2 * problem_.size() + 4 * problem_.capacities.size());
  if (problem_.balanceWeight > 0) review(best);
  const std::optional<int> index = scheduler_.next();
  finished_ = !index;
  if (!index) return {0, 0};

  State& state = states_[*index];
  if (!state.packing) begin(*index);
  const std::int64_t start = effort;
  const JointPacking::Outcome outcome = state.packing->resume(effort, effort + kSliceEffort);
  scheduler_.charge(*index, effort - start);
  if (outcome == JointPacking::Outcome::Solved) {
    state.bound = state.packing->bound();
    state.open = state.bound > state.budget;
    state.reach *= 2;
  }
  state.tooLarge = outcome == JointPacking::Outcome::TooLarge;
  if (outcome != JointPacking::Outcome::Paused) state.packing.reset();
  return {*index, state.bound * problem_.balanceWeight};
}

void ClusterPacker::begin(int index) {
  State& state = states_[index];
  state.budget = state.bound + (2 * state.reach < state.gap ? state.reach : state.gap) - 1;
  std::vector<int> within = clustersWithin(clusters_, index);
  Clusters tree = renumbered(clusters_, within);
  for (Cluster& cluster : tree) cluster.bound /= problem_.balanceWeight;
  within.resize(state.programs);
  state.packing = std::make_unique<JointPacking>(problem_, within, std::move(tree), state.budget);
}

// Once both its halves are done, a cluster's share of the work is what it may gain.
void ClusterPacker::review(const Assignment& best) {
  const std::vector<int> loads = termLoads(problem_, best);
  std::vector<Cost> costs(clusters_.size());
  for (int cell = 0; cell < loads.size(); ++cell) {
    const int program = cell / problem_.terms;
    costs[program] += squaredDeviation(problem_.programs[program], loads[cell]);
  }
  int searches = 0;
  for (int index = problem_.programCount(); index < clusters_.size(); ++index) {
    State& state = states_[index];
    const auto [left, right, bound] = clusters_[index];
    costs[index] = costs[left] + costs[right];
    state.bound = std::max(state.bound, bound / problem_.balanceWeight);
    state.gap = costs[index] - state.bound;
    state.tooLarge = state.tooLarge || states_[left].tooLarge || states_[right].tooLarge;
    state.open = state.open && !state.tooLarge && state.gap > 0;
    if (!state.open) state.packing.reset();
    searches += state.packing ? 1 : 0;
  }
  for (int index = problem_.programCount(); index < clusters_.size(); ++index) {
    const State& state = states_[index];
    const bool waits = states_[clusters_[index].left].open ||
                       states_[clusters_[index].right].open ||
                       (!state.packing && searches >= kMostSearches);
    scheduler_.setShare(index, state.open && !waits ? static_cast<double>(state.gap) : 0);
  }
}

}  // namespace firefly::faculty
