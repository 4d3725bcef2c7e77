#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "proof/bit_rows.hpp"
#include "proof/terms/term_model.hpp"

namespace firefly::proof {

/// Lists the ways to fill one term, taking each candidate before leaving it out.
///
/// It skips a filling only when moving or exchanging items gives another that comes sooner in this
/// order and is no worse, so the first that leads to a solution is never skipped.
class Fillings {
 public:
  enum class Outcome { Found, Paused, Exhausted };

  explicit Fillings(const TermModel& model);

  /// `next` must outlive the listing. Adds its effort to `steps`.
  void start(const TermOptions& next, std::int64_t& steps);
  /// Goes on until the next filling, or until `steps` reaches `deadline`.
  Outcome advance(std::int64_t& steps, std::int64_t deadline);

  /// Of the filling that was found.
  [[nodiscard]] int load() const { return node_.filled.load; }
  /// A lower bound on its change and that of the later terms.
  [[nodiscard]] int change() const { return node_.change.most(); }
  [[nodiscard]] int count() const { return depth_; }
  [[nodiscard]] int item(int index) const { return branches_[index].item; }

  /// Saves the position of the listing, as the set of taken items and the item that it returns.
  int save(std::span<Word> taken);
  /// Continues from a saved position, after a `start` with the same candidates and no wider limits.
  void restore(std::span<const Word> taken, int item);

 private:
  /// A filling that has decided on the items before `item`.
  struct Node {
    int item;
    Amounts filled;
    int leastLoad;
    ChangeCost change;
  };
  /// What the listing needs to know of a candidate.
  struct Place {
    Candidate candidate;
    int row;        ///< Of `sums_`, for this candidate and those after it.
    int loadSoFar;  ///< Of this candidate and those before it.
    Amounts rest;   ///< Of this candidate and those after it.
    // The next three also cover this candidate and those after it. They serve a limit on change.
    int heaviest;
    ChangeCost freeLoad;  ///< That adds nothing to each bound if it is taken.
    int homeLoad;         ///< That adds to both if it is left.
  };

  [[nodiscard]] bool canFinish() const;
  [[nodiscard]] bool canAfford() const;
  bool take();
  bool skip();
  bool backtrack();
  void moveOn(int item);

  const TermModel& model_;
  const TermOptions* next_ = nullptr;
  SubsetSums sums_;
  std::vector<Place> places_;  ///< By item, and one more for the end.
  /// By depth: the candidates that are not taken, and wait for none that was left out.
  BitRows available_;
  std::vector<Node> branches_;  ///< The node before each item was taken.
  int depth_ = 0;
  Node node_{};
  bool alive_ = false;
};

}  // namespace firefly::proof
