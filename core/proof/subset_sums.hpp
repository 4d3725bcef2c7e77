#pragma once

#include <algorithm>
#include <bit>
#include <vector>

#include "proof/bit_rows.hpp"

namespace firefly::proof {

/// Rows of sums that some loads can make: exact up to a limit, and by their total beyond it.
class SubsetSums {
 public:
  /// Makes every row stand for no loads, for questions up to `highest`.
  void reset(int rows, int highest) {
    words_ = highest < kMostExact ? highest / kWordBits + 1 : 1;
    bits_.assign(static_cast<std::size_t>(rows) * words_, 0);
    totals_.assign(rows, 0);
    for (int row = 0; row < rows; ++row) bits_[row * words_] = 1;
  }

  [[nodiscard]] int words() const { return words_; }

  /// Sets a row to the sums of row `from`, which may be the same, with one more load.
  void extend(int row, int from, int load, bool optional) {
    const Word* source = &bits_[from * words_];
    Word* sums = &bits_[row * words_];
    const Word kept = optional ? ~Word{0} : 0;
    const int whole = load / kWordBits;
    const unsigned shift = load % kWordBits;
    int word = words_ - 1;
    for (; word > whole; --word) {
      sums[word] = (source[word] & kept) | source[word - whole] << shift |
                   source[word - whole - 1] >> 1U >> (kWordBits - 1 - shift);
    }
    for (; word >= 0; --word) {
      sums[word] = (source[word] & kept) | (word == whole ? source[0] << shift : 0);
    }
    totals_[row] = totals_[from] + load;
  }

  /// No sum of the row lies above this and within [least, most]. Below `least` if none is within.
  [[nodiscard]] int highestWithin(int row, int least, int most) const {
    most = std::min(most, totals_[row]);
    if (most >= words_ * kWordBits) return most;
    for (; most >= least && most >= 0; most = (most & -kWordBits) - 1) {
      const Word within = bits_[row * words_ + most / kWordBits] << (~most & (kWordBits - 1));
      if (within != 0) return most - std::countl_zero(within);
    }
    return std::min(least, 0) - 1;
  }

 private:
  static constexpr int kMostExact = 1 << 14;
  int words_ = 1;
  std::vector<Word> bits_;
  std::vector<int> totals_;
};

}  // namespace firefly::proof
