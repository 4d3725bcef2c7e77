#include "search/electives/selection_tree.hpp"

#include <algorithm>
#include <utility>

#include "rules/electives.hpp"
#include "search/electives/relaxation.hpp"

namespace firefly::electives {

SelectionTree::SelectionTree(const Curriculum& curriculum, const Goal& goal)
    : source_{curriculum, goal}, rules_(curriculum, goal) {
  if (std::optional<Selection> root = rules_.start()) push({}, {std::move(*root)});
}

int SelectionTree::swapsIn(const Selection& selection) const {
  return static_cast<int>(
      swappedElectives(source_.curriculum, takenIn(selection, true), takenIn(selection)).size());
}

bool SelectionTree::swapsTooMany(const Selection& selection) const {
  return source_.goal.maxMoves && swapsIn(selection) > *source_.goal.maxMoves;
}

void SelectionTree::push(const Bound& bound, Node node) {
  if (bound == kNoPlan || swapsTooMany(node.selection)) return;
  nodes_.emplace_hint(nodes_.lower_bound(bound), bound, std::move(node));
}

bool SelectionTree::mayBeat(const Bound& best, int levels) const {
  return !nodes_.empty() && !reaches(nodes_.begin()->first, best, levels);
}

std::optional<Question> SelectionTree::advance() {
  const Bound bound = nodes_.begin()->first;
  Node& node = nodes_.begin()->second;
  if (node.step == Step::Complete) {
    node.step = Step::Relax;
    const std::optional<Selection> whole = rules_.complete(node.selection);
    if (!whole || std::exchange(leaves_[*whole].asked, true)) return std::nullopt;
    std::optional<Question> question = questionFor(*whole);
    if (!question) leaves_[*whole].bound = kNoPlan;
    return question;
  }
  std::optional<int> option = rules_.nextNeeded(node.selection);
  if (!option) option = rules_.nextHelpful(node.selection);
  if (option && node.step == Step::Relax) {
    node.step = Step::Branch;
    std::optional<Curriculum> relaxed = relax(source_, rules_, node.selection);
    if (relaxed) return Question{std::move(*relaxed), std::nullopt, swapsIn(node.selection)};
    option.reset();
  }
  const Selection selection = std::move(node.selection);
  nodes_.erase(nodes_.begin());
  if (!option) return std::nullopt;
  for (const Decision decision : {Decision::Left, Decision::Taken}) {
    std::optional<Selection> child = rules_.decide(selection, *option, decision);
    if (child) push(bound, {std::move(*child)});
  }
  return std::nullopt;
}

void SelectionTree::answer(const Question& question, const Bound& bound) {
  if (question.selection) {
    Bound& known = leaves_[*question.selection].bound;
    known = std::max(known, bound);
  } else {
    const Bound raised = std::max(nodes_.begin()->first, bound);
    Node node = std::move(nodes_.begin()->second);
    nodes_.erase(nodes_.begin());
    push(raised, std::move(node));
  }
}

void SelectionTree::reopen(const Bound& best) {
  // The bounds so far know the first level only, and a relaxation may now settle a whole node.
  for (auto& [bound, node] : nodes_) node.step = Step::Complete;
  for (auto& [selection, leaf] : leaves_) {
    if (reaches(leaf.bound, best, kAllLevels)) continue;
    leaf.asked = false;
    push(leaf.bound, {selection});
  }
}

std::optional<Question> SelectionTree::questionFor(const Selection& selection) const {
  std::optional<Curriculum> plain = takeOnly(source_.curriculum, takenIn(selection));
  if (!plain || swapsTooMany(selection)) return std::nullopt;
  return Question{std::move(*plain), selection, swapsIn(selection)};
}

std::optional<Selection> SelectionTree::mostPromising() const {
  std::optional<Selection> best;
  Bound lowest = kNoPlan;
  for (const auto& [selection, leaf] : leaves_) {
    if (leaf.bound >= lowest) continue;
    lowest = leaf.bound;
    best = selection;
  }
  return best;
}

Bound SelectionTree::bound() const {
  Bound lowest = nodes_.empty() ? kNoPlan : nodes_.begin()->first;
  for (const auto& [selection, leaf] : leaves_) lowest = std::min(lowest, leaf.bound);
  return lowest;
}

}  // namespace firefly::electives
