#include "proof/faculty/prover.hpp"

#include <algorithm>

namespace firefly::faculty {
namespace {

constexpr std::int64_t kSliceEffort = 120'000;
constexpr std::int64_t kFirstPatience = 100'000;
constexpr double kPackingShare = 6;
constexpr int kLastPatienceRound = 20;

/// How much effort one cluster gets in a round. Round 0 only bounds each program's root.
std::int64_t patience(int round) {
  return round == 0 ? kNoCost : kFirstPatience << (2 * std::min(round, kLastPatienceRound));
}

}  // namespace

PartProver::Attempt::Attempt(Subproblem part, Clusters clusters, Packer& packer)
    : problem(std::move(part)), search(problem, std::move(clusters), packer) {}

PartProver::PartProver(const Subproblem& problem, Packer& packer)
    : problem_(problem),
      packer_(packer),
      clusters_(clusterPrograms(problem)),
      clusterPacker_(problem, clusters_),
      solved_(clusters_.size()) {
  scheduler_.add(0);
  scheduler_.add(1);
}

Work PartProver::advance(std::optional<Assignment>& best) {
  if (bound_ == kNoCost) return 1;
  if (best && !optimising_) {
    optimising_ = true;
    solved_.assign(solved_.size(), false);
  }
  scheduler_.setShare(kPacking, best && surveyed() && !packed() ? kPackingShare : 0);
  const int task = scheduler_.next().value_or(kBranching);
  std::int64_t effort = 0;
  if (best && task == kPacking) {
    const auto [cluster, bound] = clusterPacker_.advance(*best, effort);
    raise(cluster, bound);
  } else if (attempt_ || !solved_.back()) {
    effort = branch(best);
  }
  const Work work = 1 + effort / kEffortPerWork;
  scheduler_.charge(task, work);
  return work;
}

std::int64_t PartProver::branch(std::optional<Assignment>& best) {
  std::int64_t setUp = 0;
  if (!attempt_) {
    beginNextAttempt();
    setUp = 40 * static_cast<std::int64_t>(attempt_->problem.allowedTable.size());
  }
  Attempt& attempt = *attempt_;
  if (best) {
    const Cost cost = attempt.problem.costOf(attempt.problem.project(*best));
    attempt.ceiling = std::min(attempt.ceiling, cost);
  }
  using Event = BranchAndBound::Event;
  const auto spent = [&] { return attempt.search.effort() + packer_.effort(); };
  const std::int64_t start = spent();
  bool over = false;
  while (!over && spent() - start < kSliceEffort) {
    const Event event = attempt.search.step(attempt.ceiling);
    if (event == Event::Bounded) raise(current_, attempt.search.nodeBound());
    if (event == Event::Exhausted) raise(current_, attempt.ceiling);
    if (event == Event::Found) attempt.ceiling = attempt.search.nodeBound();
    if (event == Event::Found && isWhole()) best = attempt.search.plan();
    solved_[current_] =
        clusters_[current_].bound >= attempt.ceiling || (event == Event::Found && !optimising_);
    over = solved_[current_] || (round_ == 0 && event == Event::Bounded);
  }
  const std::int64_t effort = spent() - start;
  attempt.effort += effort;
  if (over || (attempt.effort > patience(round_) && !isWhole())) attempt_.reset();
  return setUp + effort;
}

void PartProver::restart() {
  attempt_.reset();
  current_ = round_ = -1;
  optimising_ = false;
  solved_.assign(solved_.size(), false);
}

void PartProver::beginNextAttempt() {
  const auto ready = [&] {
    const Cluster& cluster = clusters_[current_];
    if (solved_[current_]) return false;
    return cluster.left < 0 || (round_ > 0 && solved_[cluster.left] && solved_[cluster.right]);
  };
  do {
    current_ = (current_ + 1) % static_cast<int>(clusters_.size());
    if (current_ == 0) ++round_;
  } while (!ready());
  const std::vector<int> within = clustersWithin(clusters_, current_);
  attempt_ = std::make_unique<Attempt>(problemOf(within), renumbered(clusters_, within), packer_);
}

Subproblem PartProver::problemOf(const std::vector<int>& within) const {
  std::vector<int> programs;
  std::vector<int> units = indicesBelow(isWhole() ? problem_.size() : 0);
  for (const int cluster : within) {
    if (cluster >= problem_.programCount()) break;
    programs.push_back(cluster);
    const std::vector<int>& own = problem_.programs[cluster].units;
    units.insert(units.end(), own.begin(), own.end());
  }
  std::sort(units.begin(), units.end());
  units.erase(std::unique(units.begin(), units.end()), units.end());

  Subproblem part(problem_, programs, std::move(units));
  part.peakCap = problem_.peakCap;
  for (int unit = 0; unit < part.size(); ++unit) {
    const std::vector<Share>& shares = problem_.units[part.origins[unit]].shares;
    const bool charged = shares.empty() || positionIn(programs, shares.front().program) >= 0;
    for (int term = 0; term < part.terms; ++term) {
      part.unitCosts[unit * part.terms + term] =
          charged ? problem_.unitCost(part.origins[unit], term) : 0;
    }
  }
  part.orderTwins();
  return part;
}

void PartProver::raise(int cluster, Cost bound) {
  clusters_[cluster].bound = std::max(clusters_[cluster].bound, bound);
  if (bound == kNoCost) {
    bound_ = kNoCost;
    return;
  }
  std::vector<Cost> values(clusters_.size());
  combineBounds(clusters_, values);
  for (int index = 0; index < values.size(); ++index) clusters_[index].bound = values[index];
  bound_ = values.back();
}

}  // namespace firefly::faculty
