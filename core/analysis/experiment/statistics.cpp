#include "analysis/experiment/statistics.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <limits>
#include <numeric>

namespace firefly::experiment {
namespace {

/// The 97.5% point of the normal distribution.
constexpr double kZ = 1.959964;

/// The 97.5% point of Student's t, to three decimals.
double studentT(std::size_t freedom) {
  constexpr std::array kFewDegrees = {12.7062, 4.3027, 3.1824, 2.7764, 2.5706};
  if (freedom <= kFewDegrees.size()) return kFewDegrees[freedom - 1];
  // Fisher's expansion in powers of 1 / freedom.
  const double inverse = 1 / static_cast<double>(freedom);
  return kZ +
         inverse * (2.372271 + inverse * (2.822499 + inverse * (2.555850 + inverse * 1.589534)));
}

}  // namespace

Spread spreadOf(std::vector<double> sample) {
  if (sample.empty()) return {};
  std::sort(sample.begin(), sample.end());
  const std::size_t size = sample.size();
  const auto count = static_cast<double>(size);
  const double mean = std::accumulate(sample.begin(), sample.end(), 0.0) / count;
  double squares = 0;
  for (const double value : sample) squares += (value - mean) * (value - mean);
  return {.lowest = sample.front(),
          .median = (sample[(size - 1) / 2] + sample[size / 2]) / 2,
          .mean = mean,
          .highest = sample.back(),
          .deviation = size > 1 ? std::sqrt(squares / (count - 1)) : 0};
}

Estimate estimateShare(int successes, int count) {
  if (count == 0) return {0, 0, 1};
  const double share = static_cast<double>(successes) / count;
  const double centre = (successes + kZ * kZ / 2) / (count + kZ * kZ);
  const double reach = kZ * std::sqrt(successes * (1 - share) + kZ * kZ / 4) / (count + kZ * kZ);
  return {share, successes == 0 ? 0 : centre - reach, successes == count ? 1 : centre + reach};
}

Estimate estimateMean(const std::vector<double>& sample) {
  const Spread spread = spreadOf(sample);
  const double reach = sample.size() < 2 ? std::numeric_limits<double>::infinity()
                                         : studentT(sample.size() - 1) * spread.deviation /
                                               std::sqrt(static_cast<double>(sample.size()));
  return {spread.mean, spread.mean - reach, spread.mean + reach};
}

}  // namespace firefly::experiment
