#include "search/paper/construction.hpp"

#include <algorithm>
#include <utility>

namespace firefly::paper {
namespace {

/// Deeper backtracking rarely mends an early mistake; a restart does.
constexpr int kBacktracksPerAttempt = 50;
/// The first attempts are purely random, so that the construction does not do the swarm's job.
constexpr int kBlindAttempts = 10;
constexpr double kMostGreed = 10;

/// The items by rising key. Equal keys go by item, so that every library sorts alike.
std::vector<int> sortedByKey(std::vector<std::pair<double, int>> keyed) {
  std::sort(keyed.begin(), keyed.end());
  std::vector<int> items;
  items.reserve(keyed.size());
  for (const auto& entry : keyed) items.push_back(entry.second);
  return items;
}

}  // namespace

Windows::Windows(const Problem& problem) : problem_(problem) {
  windows_.reserve(problem.size());
  for (const Unit& unit : problem.units) windows_.push_back({unit.earliest, unit.latest});
}

void Windows::fix(int unit, int term) {
  firstChanges_.push_back(changes_.size());
  narrow(unit, term, term);
  // The list of changes is also the queue of units whose neighbours may have to follow.
  for (std::size_t next = firstChanges_.back(); next < changes_.size(); ++next) {
    const int changed = changes_[next].unit;
    const Window window = windows_[changed];
    for (const Link& later : problem_.units[changed].unlocks) {
      narrow(later.unit, window.earliest + later.gap, problem_.terms);
    }
    for (const Link& earlier : problem_.units[changed].needs) {
      narrow(earlier.unit, 0, window.latest - earlier.gap);
    }
  }
}

void Windows::undo() {
  for (; changes_.size() > firstChanges_.back(); changes_.pop_back()) {
    windows_[changes_.back().unit] = changes_.back().before;
  }
  firstChanges_.pop_back();
}

void Windows::narrow(int unit, int earliest, int latest) {
  Window& window = windows_[unit];
  if (earliest <= window.earliest && latest >= window.latest) return;
  changes_.push_back({unit, window});
  window.earliest = std::clamp(earliest, window.earliest, window.latest);
  window.latest = std::clamp(latest, window.earliest, window.latest);
  while (window.earliest < window.latest && !problem_.allows(unit, window.earliest)) {
    ++window.earliest;
  }
  while (window.earliest < window.latest && !problem_.allows(unit, window.latest)) --window.latest;
}

Construction::Construction(const Problem& problem)
    : problem_(problem), timesStuck_(problem.size()) {}

std::optional<Assignment> Construction::attempt(Random& random, Work& work) {
  const double greed = failures_++ < kBlindAttempts ? 0 : kMostGreed * random.fraction();
  const std::vector<int> order = unitOrder(random);
  PartialPlan partial(problem_);
  Windows windows(problem_);
  work += 1 + problem_.size() + static_cast<Work>(problem_.capacities.size()) / 8;
  if (!partial.canMeetMinimums()) return std::nullopt;

  std::vector<std::vector<int>> untried;  // For each unit placed so far, its other terms.
  int backtracks = 0;
  while (untried.size() < order.size()) {
    const int unit = order[untried.size()];
    untried.push_back(openTerms(unit, partial, windows, greed, random));
    work += problem_.terms + static_cast<Work>(problem_.units[unit].needs.size());
    if (untried.back().empty() && backtracks == 0) ++timesStuck_[unit];
    while (untried.back().empty()) {
      untried.pop_back();
      if (untried.empty() || ++backtracks > kBacktracksPerAttempt) return std::nullopt;
      partial.remove(order[untried.size() - 1]);
      windows.undo();
    }
    partial.place(order[untried.size() - 1], untried.back().back());
    windows.fix(order[untried.size() - 1], untried.back().back());
    untried.back().pop_back();
  }
  failures_ = 0;
  return partial.assignment();
}

std::vector<int> Construction::unitOrder(Random& random) const {
  std::vector<std::pair<double, int>> keyed;
  keyed.reserve(problem_.size());
  for (int unit = 0; unit < problem_.size(); ++unit) {
    const Unit& rules = problem_.units[unit];
    const double urgency = (1.0 + timesStuck_[unit]) / (rules.latest - rules.earliest + 1);
    keyed.emplace_back(-urgency * (1 + random.fraction()), unit);
  }
  return sortedByKey(std::move(keyed));
}

std::vector<int> Construction::openTerms(int unit, const PartialPlan& partial,
                                         const Windows& windows, double greed,
                                         Random& random) const {
  std::vector<std::pair<double, int>> keyed;
  for (int term = windows.of(unit).earliest; term <= windows.of(unit).latest; ++term) {
    if (partial.obstacle(unit, term) != Obstacle::None) continue;
    keyed.emplace_back(random.fraction() - greed * fullness(unit, term, partial), term);
  }
  return sortedByKey(std::move(keyed));
}

double Construction::fullness(int unit, int term, const PartialPlan& partial) const {
  double fullest = 0;
  for (const Share& share : problem_.units[unit].shares) {
    const ProgramTotals& program = problem_.programs[share.program];
    const PartialPlan::Amount& taken = partial.taken(share.program, term);
    const double credits = static_cast<double>(taken.credits) / std::max(program.credits, 1);
    const double courses = static_cast<double>(taken.courses) / program.courses;
    fullest = std::max(fullest, (credits + courses) / 2 * problem_.terms);
  }
  return fullest + (problem_.maxMoves == kUnlimited ? 0 : 2 * problem_.moves(unit, term));
}

}  // namespace firefly::paper
