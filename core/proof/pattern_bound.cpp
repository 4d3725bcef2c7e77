#include "proof/pattern_bound.hpp"

#include <algorithm>

namespace firefly::proof {
namespace {

constexpr Cost kMaxCells = 20'000;
constexpr Work kCellsPerWork = 32;
constexpr double kWorthScale = 1 << 24;
/// A mix that comes this near to the loads leaves too thin a margin for any proof to be found.
constexpr double kLeastGain = 1e-7;

}  // namespace

PatternBound::PatternBound(const Problem& problem, const Ranges& /*ranges*/, const Target& target)
    : terms_(problem.terms), peak_(target.peak) {
  solution.resize(problem.size());
  for (const Amounts& unit : unitAmounts(problem)) {
    if (unit.load == 0) continue;
    int kind = 0;
    while (kind < kinds_.size() && kinds_[kind].size != unit.load) ++kind;
    if (kind == kinds_.size()) kinds_.push_back({unit.load});
    if (++kinds_[kind].count <= peak_ / unit.load) items_.push_back(kind);
  }
}

// It moves a mix of fillings toward the mean term of a plan (Frank and Wolfe). What the mix still
// lacks of each size serves as the worth of that size.
ExactSearch::Outcome PatternBound::resume(Work& work, Work deadline) {
  const Cost cells = static_cast<Cost>(items_.size() + 1) * (peak_ + 1);
  if (cells > kMaxCells) return Outcome::Found;
  best_.resize(cells);
  const auto lack = [&](const Kind& kind) {
    return std::max(1.0 * kind.count / terms_ - kind.mixed, 0.0);
  };
  for (; work < deadline; work += 10 + cells / kCellsPerWork) {
    Cost total = 0;
    for (Kind& kind : kinds_) {
      kind.worth = static_cast<Cost>(lack(kind) * kWorthScale);
      total += kind.count * kind.worth;
    }
    if (total > terms_ * fillTerm()) return Outcome::Exhausted;
    double gain = 0;
    double length = 0;
    for (const Kind& kind : kinds_) {
      gain += lack(kind) * (kind.packed - kind.mixed);
      length += (kind.packed - kind.mixed) * (kind.packed - kind.mixed);
    }
    if (gain < kLeastGain) return Outcome::Found;
    for (Kind& kind : kinds_)
      kind.mixed += std::min(gain / length, 1.0) * (kind.packed - kind.mixed);
  }
  return Outcome::Paused;
}

/// Returns the most worth that a term can hold.
Cost PatternBound::fillTerm() {
  const std::size_t width = peak_ + 1;
  for (std::size_t item = 0; item < items_.size(); ++item) {
    const Kind kind = kinds_[items_[item]];
    const Cost* before = &best_[item * width];
    for (int room = 0; room < width; ++room) {
      const Cost with = room < kind.size ? 0 : before[room - kind.size] + kind.worth;
      best_[(item + 1) * width + room] = std::max(before[room], with);
    }
  }
  for (Kind& kind : kinds_) kind.packed = 0;
  for (std::size_t item = items_.size(), room = peak_; item > 0; --item) {
    if (best_[item * width + room] == best_[(item - 1) * width + room]) continue;
    ++kinds_[items_[item - 1]].packed;
    room -= kinds_[items_[item - 1]].size;
  }
  return best_.back();
}

}  // namespace firefly::proof
