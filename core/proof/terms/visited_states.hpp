#pragma once

#include <span>
#include <vector>

#include "model/problem.hpp"
#include "proof/bit_rows.hpp"

namespace firefly::proof {

/// Remembers the least cost at which a search has reached each state. Keys are stored whole, so a
/// hash collision cannot cause a false proof. At its memory cap the table forgets, which costs
/// only time.
class VisitedStates {
 public:
  static constexpr std::size_t kMaxBytes = std::size_t{4} << 20U;

  explicit VisitedStates(int keyWords);

  /// Records a visit, and says whether it is the first that is known at so low a cost.
  bool improve(std::span<const Word> key, Cost cost);
  [[nodiscard]] std::size_t bytes() const { return table_.size() * sizeof(Word); }

 private:
  void grow();

  std::size_t stride_;  ///< A slot is the cost plus one, or 0 if it is free, and then the key.
  std::size_t slots_ = 32;
  std::size_t used_ = 0;
  std::vector<Word> table_;
};

}  // namespace firefly::proof
