#include "search/paper/paper_search.hpp"

#include <algorithm>
#include <cstddef>
#include <utility>

#include "search/paper/movement.hpp"

namespace firefly {
namespace paper {
namespace {

/// The paper's "if (t > 2)", with iterations counted from 1.
constexpr int kIterationsWithoutLocalSearch = 2;
/// About a second of looking for starts.
constexpr Work kConstructionBudget = 30'000'000;
constexpr int kCellsPerWork = 8;

int brightestOf(const std::vector<Firefly>& swarm) {
  const auto brighter = [](const Firefly& a, const Firefly& b) { return a.cost < b.cost; };
  return static_cast<int>(std::min_element(swarm.begin(), swarm.end(), brighter) - swarm.begin());
}

}  // namespace

PaperSearch::PaperSearch(const Problem& problem, const Settings& settings, Observer* observer)
    : problem_(problem),
      parameters_(problem, settings),
      observer_(observer),
      random_(settings.seed),
      construction_(problem) {}

void PaperSearch::advance(Progress& progress) {
  if (!started()) {
    addStart(progress);
    return;
  }
  if (localSearch_) {
    tryNextExchange(*localSearch_, progress);
  } else {
    moveNextFirefly(progress);
    if (moved_.size() < swarm_.size()) return;
    if (parameters_.localSearch && progress.iteration >= kIterationsWithoutLocalSearch) {
      brightest_ = brightestOf(moved_);
      localSearch_.emplace(problem_, moved_[brightest_].assignment);
    }
  }
  if (localSearch_ && !localSearch_->finished()) return;
  localSearch_.reset();
  ++progress.iteration;
  adopt(std::exchange(moved_, {}), progress);
}

void PaperSearch::addStart(Progress& progress) {
  if (const auto start = construction_.attempt(random_, progress.work)) {
    swarm_.push_back(evaluate(*start, progress));
    progress.offer(problem_, *start);
  } else if (progress.work > kConstructionBudget) {
    progress.finished = swarm_.empty();
    // Where valid plans are this rare, the ones found are repeated to fill the swarm.
    for (std::size_t copy = 0; !progress.finished && !started(); ++copy) {
      swarm_.push_back(swarm_[copy]);
    }
  }
  if (started()) adopt(swarm_, progress);
}

void PaperSearch::moveNextFirefly(Progress& progress) {
  const auto firefly = static_cast<int>(moved_.size());
  const Matrix values = sigmoid(fly(firefly, progress));
  const Discretisation outcome = discretise(problem_, values);
  if (observer_ != nullptr) observer_->discretised(firefly, values, outcome);
  progress.work += problem_.size() + static_cast<Work>(values.cells.size()) / 2;
  moved_.push_back(outcome.deadEnd ? swarm_[firefly] : evaluate(outcome.assignment, progress));
}

Matrix PaperSearch::fly(int firefly, Progress& progress) {
  Matrix position = positions_[firefly];
  const auto move = [&](const Pull& pull) {
    const Matrix& target = positions_[pull.toward.value_or(firefly)];
    moveToward(position, target, pull.attraction, parameters_.alpha, random_);
    progress.work += 1 + static_cast<Work>(position.cells.size()) / kCellsPerWork;
    if (observer_ != nullptr) observer_->moved(firefly, pull, position);
  };

  for (int other = 0; other < parameters_.swarmSize; ++other) {
    if (swarm_[other].cost >= swarm_[firefly].cost) continue;
    const double apart = distance(position, positions_[other]);
    move({other, apart, attraction(apart, parameters_)});
  }
  if (swarm_[firefly].cost == swarm_[brightestOf(swarm_)].cost) move({});
  return position;
}

void PaperSearch::tryNextExchange(LocalSearch& search, Progress& progress) {
  const Exchange exchange = search.tryNext();
  if (observer_ != nullptr) observer_->exchanged(brightest_, exchange);
  progress.work += 2;
  if (exchange.evaluated()) {
    ++progress.evaluations;
    progress.work += problem_.size() / kCellsPerWork;
  }
  if (exchange.outcome == Exchange::Outcome::Kept) {
    moved_[brightest_] = {search.assignment(), search.cost()};
  }
}

void PaperSearch::adopt(std::vector<Firefly> swarm, Progress& progress) {
  swarm_ = std::move(swarm);
  positions_.clear();
  double total = 0;
  for (const Firefly& firefly : swarm_) {
    positions_.push_back(Matrix::of(firefly.assignment, problem_.terms));
    if (firefly.cost <= progress.score.cost) progress.offer(problem_, firefly.assignment);
    total += static_cast<double>(firefly.cost);
  }
  progress.swarmMean = total / parameters_.swarmSize;
  progress.finished = progress.iteration >= parameters_.iterations;
}

Firefly PaperSearch::evaluate(const Assignment& assignment, Progress& progress) const {
  ++progress.evaluations;
  return {assignment, scoreOf(problem_, assignment).cost};
}

}  // namespace paper

std::unique_ptr<Search> makePaperSearch(const Problem& problem, const Settings& settings) {
  return std::make_unique<paper::PaperSearch>(problem, settings);
}

}  // namespace firefly
