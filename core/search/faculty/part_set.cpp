#include "search/faculty/part_set.hpp"

#include <algorithm>
#include <tuple>

namespace firefly::tuned {

PartSet::PartSet(const Problem& problem, const Stage& stage, faculty::Packer& packer)
    : problem_(problem) {
  Random seeds(stage.seed);
  for (faculty::Subproblem& part : faculty::independentParts(problem)) {
    parts_.emplace_back(std::move(part), stage, seeds.next(), packer);
  }
}

bool PartSet::advance(Progress& progress) {
  const auto rank = [](const PartSearch& part) {
    return std::tuple(part.settled(), part.plan().has_value(), part.workPerUnit());
  };
  const auto neediest = std::min_element(
      parts_.begin(), parts_.end(),
      [&](const PartSearch& one, const PartSearch& other) { return rank(one) < rank(other); });
  const Work start = progress.work;
  const bool improved = neediest->advance(progress);
  progress.work += static_cast<Work>(parts_.size());
  work_ += progress.work - start;
  return improved;
}

void PartSet::restartFrom(const Assignment& plan, int peakCap) {
  for (PartSearch& part : parts_) part.restartFrom(part.problem().project(plan), peakCap);
}

std::optional<Assignment> PartSet::plan() const {
  if (!std::all_of(parts_.begin(), parts_.end(),
                   [](const PartSearch& part) { return part.plan().has_value(); })) {
    return std::nullopt;
  }
  Assignment whole(problem_.size());
  for (const PartSearch& part : parts_) {
    const std::vector<int>& origins = part.problem().origins;
    for (int unit = 0; unit < origins.size(); ++unit) whole[origins[unit]] = (*part.plan())[unit];
  }
  return whole;
}

Cost PartSet::bound() const {
  Cost bound = 0;
  for (const PartSearch& part : parts_) {
    if (part.bound() == kNoCost) return kNoCost;
    bound += part.bound();
  }
  return bound;
}

bool PartSet::settled() const {
  return bound() == kNoCost || std::all_of(parts_.begin(), parts_.end(),
                                           [](const PartSearch& part) { return part.settled(); });
}

double PartSet::meanCost() const {
  double total = 0;
  for (const PartSearch& part : parts_) {
    double sum = 0;
    int valid = 0;
    for (const Firefly& firefly : part.swarm().fireflies()) {
      if (!firefly.value.valid()) continue;
      sum += static_cast<double>(firefly.value.first);
      ++valid;
    }
    total += valid > 0 && !part.settled() ? sum / valid : static_cast<double>(part.value().first);
  }
  return total;
}

double PartSet::meanPeak() const {
  double highest = 0;
  for (const PartSearch& part : parts_) highest = std::max(highest, part.swarm().meanPeak());
  return highest;
}

}  // namespace firefly::tuned
