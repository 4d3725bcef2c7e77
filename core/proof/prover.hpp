#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "proof/level.hpp"
#include "proof/term_search.hpp"

namespace firefly::proof {

/// Closes the gap at one level by asking "is there a plan this good?" of several exact searches in
/// turn. Which view of a problem answers quickly cannot be told in advance.
class Prover {
 public:
  Prover(const Problem& problem, Level level);

  /// Works for about `budget`, raising the bound or improving the plan where it can.
  void advance(Work budget, Progress& progress);

 private:
  struct Inquiry {
    proof::View view;
    Work delay;  ///< Its first turn comes when this much has gone into the question.
    std::unique_ptr<proof::TermSearch> search;
  };

  [[nodiscard]] bool questionStands(const Progress& progress) const;
  void ask(Progress& progress);
  void refute(Progress& progress);
  void pursueNext(Progress& progress);
  [[nodiscard]] bool isValid(const Assignment& assignment) const;

  const Problem& problem_;
  Level level_;
  int ceiling_;
  int peak_ = 0;  ///< The peak in question.
  std::optional<proof::Envelope> envelope_;
  std::vector<Inquiry> inquiries_;
  std::size_t turn_ = 0;
  bool patternsDue_ = false;
  Work spent_ = 0;
};

}  // namespace firefly::proof
