#pragma once

#include <cstdint>
#include <vector>

#include "proof/terms/term_model.hpp"

namespace firefly::proof {

/// Bounds the room that terms must leave empty, from the loads' remainders by the block size.
/// Among multiples of 3, a term can be filled to 100 only with one of the few other loads.
class Remainders {
 public:
  explicit Remainders(const TermModel& model);

  /// Whether these items may fit in so many terms.
  [[nodiscard]] bool allow(const std::vector<int>& items, int terms) const;

 private:
  void tabulate(const std::vector<int>& counts, const std::vector<int>& strides);

  const TermModel& model_;
  int capacity_ = 0;  ///< Of the roomiest term.
  /// The counts of each remainder are the digits of one number, to which an item adds its stride.
  std::vector<int> strideOf_;
  int states_ = 1;
  std::vector<int> waste_;  ///< [terms * states_ + counts]; empty if it could refute nothing.
};

}  // namespace firefly::proof
