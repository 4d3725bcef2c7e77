#pragma once

#include <vector>

#include "proof/exact_search.hpp"
#include "proof/profile/pieces.hpp"
#include "proof/terms/frontier.hpp"

namespace firefly::proof {

/// Places whole pieces in a fixed order, depth first, under the peak and the sum of squares. It
/// keeps ties and windows but no other rule, so all that a partial plan leaves to the rest is its
/// profile, the room in each term. It tries each profile once.
class ProfileSearch final : public ExactSearch {
 public:
  /// Whether a problem is small enough.
  [[nodiscard]] static bool canTake(const Problem& problem);

  /// `ranges` are for the target's peak, and must outlive the search.
  ProfileSearch(const Problem& problem, const Ranges& ranges, const Target& target);

  Outcome resume(Work& work, Work deadline) override;
  bool tighten(const Target& target) override;

 private:
  /// The plan before one piece is placed.
  struct Node {
    std::vector<int> loads;
    std::vector<int> room;
    Word untried = 0;
  };

  [[nodiscard]] int roomiestStart() const;
  bool enter();
  [[nodiscard]] Cost leastSquares();

  const Problem& problem_;
  Target target_;
  bool hasLightTerms_;
  std::int64_t steps_ = 0;
  std::vector<Piece> pieces_;
  RoomTest test_;
  std::vector<Node> nodes_;
  int depth_ = 0;
  std::vector<Word> key_;
  VisitedStates visited_;
  std::vector<int> levels_;
};

}  // namespace firefly::proof
