#pragma once

#include <array>
#include <memory>
#include <vector>

#include "proof/exact_search.hpp"
#include "proof/terms/fillings.hpp"
#include "proof/terms/frontier.hpp"
#include "proof/terms/lookahead.hpp"

namespace firefly::proof {

/// `BothEnds` fills next whichever end of the open terms has fewer candidates.
enum class Direction { Forward, Backward, BothEnds };

/// How a term search goes about its work. It changes how soon the answer comes, but not the answer.
struct Tactics {
  Direction direction = Direction::Forward;
  bool heavyFirst = false;  ///< As in `TermModel`.
  /// How far a partial plan falls back once it has been extended. Leaving a term's share of the
  /// spare room empty counts 1.
  float revisitPenalty = 0.3F;
  std::size_t queueBytes = std::size_t{5} << 20U;
};

/// The state that the search needs to fill terms from one end.
struct End {
  End(const Problem& problem, const Ranges& ranges, const Relaxation& relaxation, bool backward,
      bool heavyFirst)
      : model(problem, ranges, relaxation, backward, heavyFirst),
        lookahead(model),
        fillings(model) {}

  TermModel model;
  Lookahead lookahead;
  Fillings fillings;
  TermOptions next;
};

/// The order in which a search fills the terms. The first partial plan of each length decides it
/// for all plans of that length, so that they can be compared.
class Layers {
 public:
  Layers(const Problem& problem, const Ranges& ranges, const Relaxation& relaxation,
         const Tactics& tactics);

  /// The end from which a plan with `depth` filled terms goes on, with `next` set. Null if the
  /// plan cannot be completed. Sets `plan.open`, and adds its effort to `steps`.
  End* examine(int depth, FilledTerms plan, std::int64_t& steps);

 private:
  struct Layer {
    Window open;
    End* end = nullptr;
  };

  End& end(bool backward, std::int64_t& steps);

  const Problem& problem_;
  const Ranges& ranges_;
  Relaxation relaxation_;
  Tactics tactics_;
  std::array<std::unique_ptr<End>, 2> ends_;
  std::vector<Layer> layers_;
};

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
             const Relaxation& relaxation, const Tactics& tactics);

  Outcome resume(Work& work, Work deadline) override;
  bool tighten(const Target& target) override;

 private:
  void start();
  void visitLayer();
  [[nodiscard]] int changeLimit() const;
  void expand(int node, std::int64_t deadline);
  void pause(int node, End& end, bool rangeDone);
  void addChild(int parent, const End& end);
  bool isNew(const Frontier::Node& child);
  [[nodiscard]] float penaltyOf(const End& end) const;

  const Problem& problem_;
  Target target_;
  ChangeKind change_;
  Tactics tactics_;
  std::vector<int> constrained_;  ///< Units whose exact terms belong in the key.
  Layers layers_;
  /// The placed units, then the depth and the change, then the terms of `constrained_`.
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
