#pragma once

#include <vector>

namespace firefly::experiment {

struct Spread {
  double lowest = 0;
  double median = 0;
  double mean = 0;
  double highest = 0;
  double deviation = 0;  ///< Of a sample, with n - 1; 0 for a single value.
};

/// A value with its 95% confidence interval.
struct Estimate {
  double value = 0;
  double low = 0;
  double high = 0;
};

/// All zero for an empty sample.
[[nodiscard]] Spread spreadOf(std::vector<double> sample);

/// Wilson's score interval, which stays valid when there are no successes or no failures.
[[nodiscard]] Estimate estimateShare(int successes, int count);

/// Student's t interval. With fewer than two values it is unbounded.
[[nodiscard]] Estimate estimateMean(const std::vector<double>& sample);

}  // namespace firefly::experiment
