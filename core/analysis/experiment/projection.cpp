#include "analysis/experiment/projection.hpp"

#include <cmath>
#include <cstddef>

#include "search/random.hpp"

namespace firefly::experiment {
namespace {

constexpr int kRounds = 30;

/// One round of stress majorisation (Guttman's transform), which never makes the fit worse.
std::vector<Spot> relax(const std::vector<Spot>& spots, const std::vector<double>& wanted) {
  const std::size_t count = spots.size();
  std::vector<Spot> relaxed(count);
  for (std::size_t i = 0; i < count; ++i) {
    for (std::size_t j = 0; j < i; ++j) {
      const double dx = spots[i].x - spots[j].x;
      const double dy = spots[i].y - spots[j].y;
      const double actual = std::sqrt(dx * dx + dy * dy);
      if (actual == 0) continue;
      const double push = wanted[i * count + j] / actual / static_cast<double>(count);
      relaxed[i] = {relaxed[i].x + push * dx, relaxed[i].y + push * dy};
      relaxed[j] = {relaxed[j].x - push * dx, relaxed[j].y - push * dy};
    }
  }
  return relaxed;
}

}  // namespace

double planDistance(const Assignment& first, const Assignment& second) {
  int differing = 0;
  for (std::size_t unit = 0; unit < first.size(); ++unit) {
    if (first[unit] != second[unit]) ++differing;
  }
  return std::sqrt(2.0 * differing);
}

std::vector<Spot> projectPlans(const std::vector<Assignment>& plans, std::vector<Spot> spots) {
  const std::size_t count = plans.size();
  std::vector<double> wanted(count * count);
  for (std::size_t i = 0; i < count; ++i) {
    for (std::size_t j = 0; j < i; ++j) wanted[i * count + j] = planDistance(plans[i], plans[j]);
  }
  // Spots that coincide, or lie on one line, would never part without a nudge.
  constexpr double kNudge = 0.01;
  Random random(count);
  spots.resize(count);
  for (Spot& spot : spots) {
    spot.x += kNudge * random.fraction();
    spot.y += kNudge * random.fraction();
  }
  for (int round = 0; round < kRounds; ++round) spots = relax(spots, wanted);
  return spots;
}

}  // namespace firefly::experiment
