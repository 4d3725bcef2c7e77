#pragma once

#include <cstdint>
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

}  // namespace firefly::proof
