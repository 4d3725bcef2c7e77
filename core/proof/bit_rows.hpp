#pragma once

#include <algorithm>
#include <bit>
#include <cstdint>
#include <cstring>
#include <span>
#include <vector>

namespace firefly::proof {

using Word = std::uint64_t;
inline constexpr int kWordBits = 64;

[[nodiscard]] constexpr int wordsFor(int bits) { return (bits + kWordBits - 1) / kWordBits; }
[[nodiscard]] constexpr Word bitOf(unsigned index) { return Word{1} << (index % kWordBits); }

[[nodiscard]] constexpr bool contains(std::span<const Word> set, unsigned bit) {
  return (set[bit / kWordBits] & bitOf(bit)) != 0;
}

/// Sets of one size, side by side in memory.
class BitRows {
 public:
  BitRows(int rows, int bits) : words_(wordsFor(bits)), data_(std::size_t{1} * rows * words_) {}

  [[nodiscard]] int words() const { return words_; }
  [[nodiscard]] std::span<Word> operator[](int row) { return {&at(row, 0), count()}; }
  [[nodiscard]] std::span<const Word> operator[](int row) const {
    return {&data_[row * count()], count()};
  }

  [[nodiscard]] bool has(int row, unsigned bit) const {
    return (data_[row * count() + bit / kWordBits] & bitOf(bit)) != 0;
  }
  void add(int row, unsigned bit) { at(row, bit) |= bitOf(bit); }
  void remove(int row, unsigned bit) { at(row, bit) &= ~bitOf(bit); }
  void addAll(int row, std::span<const Word> others) {
    for (int word = 0; word < words_; ++word) (*this)[row][word] |= others[word];
  }

 private:
  [[nodiscard]] std::size_t count() const { return words_; }
  Word& at(int row, unsigned bit) { return data_[row * count() + bit / kWordBits]; }

  int words_;
  std::vector<Word> data_;
};

/// Rows of subset sums of loads. They are exact up to a limit, and above it only totals are known.
class SubsetSums {
 public:
  /// Makes room for questions up to `highest`. Each row must then be cleared, or set from another.
  void resize(int rows, int highest) {
    words_ = highest < kMostExact ? highest / kWordBits + 1 : 1;
    bits_.resize(std::max(bits_.size(), static_cast<std::size_t>(rows) * words_));
    totals_.resize(std::max<std::size_t>(totals_.size(), rows));
  }

  /// Makes a row stand for no loads.
  void clear(int row) {
    for (int word = 0; word < words_; ++word) bits_[row * words_ + word] = word == 0 ? 1 : 0;
    totals_[row] = 0;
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
    for (; word > whole + 1; word -= 2) {
      const Pair both = (pairAt(source + word - 1) & kept) |
                        pairAt(source + word - 1 - whole) << shift |
                        pairAt(source + word - 2 - whole) >> 1U >> (kWordBits - 1 - shift);
      std::memcpy(sums + word - 1, &both, sizeof both);
    }
    for (; word > whole; --word) {
      sums[word] = (source[word] & kept) | source[word - whole] << shift |
                   source[word - whole - 1] >> 1U >> (kWordBits - 1 - shift);
    }
    for (; word >= 0; --word) {
      sums[word] = (source[word] & kept) | (word == whole ? source[0] << shift : 0);
    }
    totals_[row] = totals_[from] + load;
  }

  /// An upper bound on the row's sums within [least, most]. It is below `least` if there is none.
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
  /// Two words in one vector register. Rows may overlap, so the compiler would not pair them.
  using Pair = Word __attribute__((vector_size(2 * sizeof(Word))));

  static Pair pairAt(const Word* words) {
    Pair pair;
    std::memcpy(&pair, words, sizeof pair);
    return pair;
  }

  static constexpr int kMostExact = 1 << 14;
  int words_ = 1;
  std::vector<Word> bits_;
  std::vector<int> totals_;
};

}  // namespace firefly::proof
