#pragma once

#include <array>
#include <memory>
#include <vector>

#include "proof/exact_search.hpp"
#include "proof/terms/fillings.hpp"
#include "proof/terms/frontier.hpp"
#include "proof/terms/visited_states.hpp"

namespace firefly::proof {

/// `BothEnds` fills next whichever end of the open terms has fewer candidates.
enum class Direction { Forward, Backward, BothEnds };

/// Branch, bound and remember: fills one term after another, and extends in turn the most
/// promising partial plan of each length (cyclic best-first search).
///
/// When memory runs short it drops the least promising. It can then refute nothing, so if the rest
/// run out, it starts again depth-first, which needs little memory.
class TermSearch final : public ExactSearch {
 public:
  /// `ranges` are for the target's peak, and must outlive the search. A limit on squares needs a
  /// relaxation that keeps the limits.
  TermSearch(const Problem& problem, const Ranges& ranges, const Target& target,
             const Relaxation& relaxation, Direction direction);

  Outcome resume(Work& work, Work deadline) override;
  bool tighten(const Target& target) override;

 private:
  /// What filling terms from one end takes.
  struct End {
    End(const Problem& problem, const Ranges& ranges, const Relaxation& relaxation, bool backward)
        : model(problem, ranges, relaxation, backward), lookahead(model), fillings(model) {}
    TermModel model;
    Lookahead lookahead;
    Fillings fillings;
    TermOptions next;
  };
  /// All partial plans of one length have the same open terms, and fill the same one next.
  struct Layer {
    Window open;
    End* end = nullptr;
    [[nodiscard]] int term() const { return end->model.backward ? open.latest : open.earliest; }
  };

  void start();
  void visitLayer();
  End& end(bool backward);
  bool examine(int node);
  void expand(int node, std::int64_t deadline);
  void addChild(int parent, const End& end);
  void findTerms(int node);

  const Problem& problem_;
  const Ranges& ranges_;
  Target target_;
  Relaxation relaxation_;
  Direction direction_;
  std::array<std::unique_ptr<End>, 2> ends_;
  std::vector<Layer> layers_;
  std::vector<int> constrained_;  ///< Units whose terms, not only their being placed, matter.
  std::vector<Word> key_;
  Frontier frontier_;
  VisitedStates visited_;
  Assignment terms_;
  float spareLoad_ = 0;  ///< The mean room that a solution leaves in a term.
  int depth_ = 0;
  int childrenWanted_ = 0;
  bool complete_ = true;
  bool depthFirst_ = false;
  bool found_ = false;
  std::int64_t steps_ = 0;
};

}  // namespace firefly::proof
