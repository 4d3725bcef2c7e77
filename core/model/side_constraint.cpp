#include "model/side_constraint.hpp"

namespace firefly {
namespace {

/// Sorts the contributions on the way.
std::vector<int> touchedUnits(int unit, std::vector<Contribution>& contributions) {
  std::stable_sort(contributions.begin(), contributions.end(),
                   [](const Contribution& a, const Contribution& b) { return a.unit < b.unit; });
  std::vector<int> units{unit};
  for (const Contribution& contribution : contributions) {
    if (contribution.unit != units.back()) units.push_back(contribution.unit);
  }
  return units;
}

}  // namespace

EnoughEarlier::EnoughEarlier(int unit, std::vector<Contribution> contributions, std::int64_t needed)
    : SideConstraint(touchedUnits(unit, contributions)), unit_(unit), needed_(needed) {
  std::int64_t total = 0;
  for (const auto& [other, gap, weight] : contributions) {
    if (weights_.empty() || weights_.back().unit != other) weights_.push_back({other, 0, 0});
    Weights& sum = weights_.back();
    sum.earlier = std::min(sum.earlier + weight, needed);
    if (gap == 0) sum.alongside = std::min(sum.alongside + weight, needed);
    total += weight;
  }
  if (total > 0) meanWeight_ = total / static_cast<std::int64_t>(contributions.size());
}

int EnoughEarlier::violation(const Assignment& assignment) const {
  const int deadline = assignment[unit_];
  std::int64_t missing = needed_;
  for (const Weights& weights : weights_) missing -= weights.at(assignment[weights.unit], deadline);
  if (missing <= 0) return 0;
  return static_cast<int>(
      std::min((missing - 1) / meanWeight_, static_cast<std::int64_t>(weights_.size())) + 1);
}

int EnoughEarlier::change(Assignment& assignment, int unit, int term) const {
  const int deadline = assignment[unit_];
  // Most moves stay on one side of the unit.
  if (unit != unit_ && (assignment[unit] - deadline) * (term - deadline) > 0) return 0;
  return SideConstraint::change(assignment, unit, term);
}

std::int64_t EnoughEarlier::mostBy(int deadline, const std::vector<Window>& windows) const {
  std::int64_t most = 0;
  for (const Weights& weights : weights_) {
    most += weights.at(windows[weights.unit].earliest, deadline);
  }
  return most;
}

bool EnoughEarlier::narrow(std::vector<Window>& windows) const {
  Window& own = windows[unit_];
  const std::int64_t spare = mostBy(own.latest, windows) - needed_;
  if (spare < 0 || own.earliest > own.latest) return false;
  while (own.earliest < own.latest && mostBy(own.earliest, windows) < needed_) ++own.earliest;
  for (const Weights& weights : weights_) {
    Window& window = windows[weights.unit];
    const std::int64_t least = weights.at(window.earliest, own.latest) - spare;
    if (least <= 0) continue;
    window.latest = std::min(window.latest, own.latest - (weights.alongside >= least ? 0 : 1));
  }
  return true;
}

// A fractional knapsack: it takes the units with the most weight for their load first.
int EnoughEarlier::leastLoadBefore(int unit, const std::vector<int>& loads) const {
  if (unit != unit_) return 0;
  std::vector<Weights> left = weights_;
  std::int64_t missing = needed_;
  for (Weights& weights : left) {
    missing -= weights.alongside;
    weights.earlier -= weights.alongside;
  }
  std::erase_if(left, [](const Weights& weights) { return weights.earlier == 0; });
  const auto lighter = [&](const Weights& one, const Weights& other) {
    return loads[one.unit] * other.earlier < loads[other.unit] * one.earlier;
  };
  std::int64_t load = 0;
  while (missing > 0 && !left.empty()) {
    const auto best = std::min_element(left.begin(), left.end(), lighter);
    const std::int64_t taken = std::min(missing, best->earlier);
    load += (loads[best->unit] * taken + best->earlier - 1) / best->earlier;
    missing -= taken;
    left.erase(best);
  }
  return static_cast<int>(load);
}

const EnoughEarlier::Weights& EnoughEarlier::weightsOf(int unit) const {
  return *std::lower_bound(weights_.begin(), weights_.end(), unit,
                           [](const Weights& weights, int other) { return weights.unit < other; });
}

bool EnoughEarlier::treatsAlike(int unit, int other) const {
  if (unit == unit_ || other == unit_) return false;
  const Weights& first = weightsOf(unit);
  const Weights& second = weightsOf(other);
  return first.earlier == second.earlier && first.alongside == second.alongside;
}

}  // namespace firefly
