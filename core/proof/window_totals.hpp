#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

#include "model/side_constraint.hpp"

namespace firefly::proof {

/// Adds up amounts by the window that they must be placed in, and tests every run of terms.
class WindowTotals {
 public:
  explicit WindowTotals(int terms)
      : terms_(terms), totals_(static_cast<std::size_t>(terms) * terms), dueBy_(terms) {}

  void clear() { std::fill(totals_.begin(), totals_.end(), 0); }
  void add(Window window, int amount) {
    totals_[window.earliest * terms_ + window.latest] += amount;
  }

  /// Whether each run of terms can hold what is confined to it.
  [[nodiscard]] bool fitIn(const std::vector<int>& room) {
    for (int first = terms_ - 1; first >= 0; --first) {
      dueBy_[first] = 0;
      std::int64_t spare = 0;
      for (int last = first; last < terms_; ++last) {
        spare += room[last] - (dueBy_[last] += totals_[first * terms_ + last]);
        if (spare < 0) return false;
      }
    }
    return true;
  }

  /// Whether what can reach each run of terms covers its minimums.
  [[nodiscard]] bool cover(const std::vector<int>& minimums) const {
    std::vector<int> endingAt(terms_);
    std::vector<int> startingAt(terms_);
    for (int first = 0; first < terms_; ++first) {
      for (int last = first; last < terms_; ++last) {
        startingAt[first] += totals_[first * terms_ + last];
        endingAt[last] += totals_[first * terms_ + last];
      }
    }
    std::int64_t carried = 0;
    for (int first = 0; first < terms_; ++first) {
      std::int64_t spare = carried;
      for (int last = first; last < terms_; ++last) {
        spare += startingAt[last] - minimums[last];
        if (spare < 0) return false;
      }
      carried += startingAt[first] - endingAt[first];
    }
    return true;
  }

 private:
  int terms_;
  std::vector<int> totals_;
  std::vector<int> dueBy_;
};

}  // namespace firefly::proof
