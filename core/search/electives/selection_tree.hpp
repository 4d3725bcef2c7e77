#pragma once

#include <map>
#include <optional>

#include "search/electives/sizes.hpp"
#include "search/proved.hpp"

namespace firefly::electives {

/// A level that is unknown is 0.
using Bound = LevelFigures;

inline constexpr int kAllLevels = Bound().size();

/// The bound of a selection that has no plan.
inline constexpr Bound kNoPlan{1e300};

/// What the result's plan achieves.
[[nodiscard]] Bound valueOf(const Result& result);
/// What no plan of the result's curriculum can beat.
[[nodiscard]] Bound boundOf(const Result& result);
/// Whether `bound` leaves no room below `value` in the first `levels`.
[[nodiscard]] bool reaches(const Bound& bound, const Bound& value, int levels);
/// Sets the status and the proofs of a result from a bound on all plans.
void prove(Result& result, const Bound& bound);

/// A curriculum without electives that the tree wants solved.
struct Subtask {
  Curriculum curriculum;
  /// The courses that it holds. Absent for a relaxation, whose plans mean nothing.
  std::optional<Decisions> selection;
  int swaps = 0;  ///< Today's electives that it drops for others. Each is a move.
};

/// Branch and bound over the options: how many to take of each size, and then which. Of the nodes
/// with the lowest bound, those nearest to the greedy choices come first, so that one bad choice
/// cannot hold up the search. Each node is completed greedily for a plan, and relaxed for a bound.
/// The caller does the solving.
class SelectionTree {
 public:
  /// Both must outlive this.
  SelectionTree(const Curriculum& curriculum, const Goal& goal);

  /// Whether a node is left that may beat `best` in the first `levels`.
  [[nodiscard]] bool mayBeat(const Bound& best, int levels) const;
  /// Takes one step with the first node, which must exist. If it returns a subtask, the caller must
  /// answer that before the next step.
  [[nodiscard]] std::optional<Subtask> advance();
  void answer(const Subtask& subtask, const Bound& bound);
  /// Asks again about the selections that may beat `best`, now that more levels count.
  void reopen(const Bound& best);

  /// The subtask of a complete selection, or nothing if the selection can have no valid plan.
  [[nodiscard]] std::optional<Subtask> subtaskFor(const Decisions& selection) const;
  /// The selection with the lowest bound, of those that may have a plan.
  [[nodiscard]] std::optional<Decisions> mostPromising() const;
  /// Holds for every plan.
  [[nodiscard]] Bound bound() const;

 private:
  enum class Step { Complete, Relax, Branch };
  struct Node {
    Decisions selection;
    Quotas quotas;
    int detours = 0;  ///< How often the way to it took the less promising branch.
    Step step = Step::Complete;
  };
  struct Leaf {
    Bound bound{};
    bool asked = false;
  };

  [[nodiscard]] int swapsIn(const Decisions& selection) const;
  [[nodiscard]] bool swapsTooMany(const Decisions& selection) const;
  [[nodiscard]] std::optional<Decisions> complete(const Node& node) const;
  [[nodiscard]] std::vector<Node> childrenOf(const Node& node) const;
  void push(const Bound& bound, Node node);

  RuleSource source_;
  SelectionRules rules_;
  Sizes sizes_;
  std::multimap<std::pair<Bound, int>, Node> nodes_;  ///< By bound, and then by detours.
  std::map<Decisions, Leaf> leaves_;
};

}  // namespace firefly::electives
