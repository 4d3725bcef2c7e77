#pragma once

#include <map>
#include <optional>

#include "search/electives/bound.hpp"
#include "search/electives/selection.hpp"

namespace firefly::electives {

/// A curriculum without electives that the tree wants solved.
struct Subtask {
  Curriculum curriculum;
  /// The courses that it holds. Absent for a relaxation, whose plans mean nothing.
  std::optional<Decisions> selection;
  int swaps = 0;  ///< Today's electives that it drops for others. Each is a move.
};

/// Branch and bound over which options to take, lowest bound first and then deepest first. Each
/// node is completed greedily for a plan, and relaxed for a bound. The caller does the solving.
class SelectionTree {
 public:
  /// Both must outlive this.
  SelectionTree(const Curriculum& curriculum, const Goal& goal);

  /// Whether a node is left that may beat `best` in the first `levels`.
  [[nodiscard]] bool mayBeat(const Bound& best, int levels) const;
  /// Takes one step with the first node, which must exist. A question must be answered before the
  /// next step.
  [[nodiscard]] std::optional<Subtask> advance();
  void answer(const Subtask& question, const Bound& bound);
  /// Asks again about the selections that may beat `best`, now that more levels count.
  void reopen(const Bound& best);

  /// The plain curriculum of a whole selection, or nothing if it breaks a rule in any terms.
  [[nodiscard]] std::optional<Subtask> questionFor(const Decisions& selection) const;
  /// The selection with the lowest bound, of those that may have a plan.
  [[nodiscard]] std::optional<Decisions> mostPromising() const;
  /// Holds for every plan.
  [[nodiscard]] Bound bound() const;

 private:
  enum class Step { Complete, Relax, Branch };
  struct Node {
    Decisions selection;
    Step step = Step::Complete;
  };
  struct Leaf {
    Bound bound{};
    bool asked = false;
  };

  [[nodiscard]] int swapsIn(const Decisions& selection) const;
  [[nodiscard]] bool swapsTooMany(const Decisions& selection) const;
  void push(const Bound& bound, Node node);

  RuleSource source_;
  SelectionRules rules_;
  std::multimap<Bound, Node> nodes_;
  std::map<Decisions, Leaf> leaves_;
};

}  // namespace firefly::electives
