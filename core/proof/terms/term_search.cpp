#include "proof/terms/term_search.hpp"

#include <algorithm>

#include "proof/side_constraints.hpp"

namespace firefly::proof {
namespace {

constexpr std::int64_t kStepsPerWork = 2;
// A visit to a layer lasts for a share of all steps so far, within these limits.
constexpr std::int64_t kShortestVisit = 200;
constexpr std::int64_t kLongestVisit = 10'000;
constexpr int kRoundsSoFar = 8;
constexpr int kMostChildren = 60;
// In a priority, leaving a term's share of the spare room empty counts 1.
constexpr float kBulkWeight = 20;
constexpr float kChangeWeight = 10;

std::vector<int> constrainedUnits(const Problem& problem, const Relaxation& relaxation) {
  std::vector<int> units;
  for (int unit = 0; relaxation.sideConstraints && unit < problem.size(); ++unit) {
    if (!otherConstraintsOn(problem, unit).empty()) units.push_back(unit);
  }
  return units;
}

}  // namespace

Layers::Layers(const Problem& problem, const Ranges& ranges, const Relaxation& relaxation,
               const Tactics& tactics)
    : problem_(problem),
      ranges_(ranges),
      relaxation_(relaxation),
      tactics_(tactics),
      layers_(problem.terms + 1) {
  layers_[0].open = {0, problem.terms - 1};
}

End& Layers::end(bool backward, std::int64_t& steps) {
  std::unique_ptr<End>& end = ends_[backward ? 1 : 0];
  if (!end) {
    end = std::make_unique<End>(problem_, ranges_, relaxation_, backward, tactics_.heavyFirst);
    steps += problem_.size() * (problem_.size() + 64) / 8;
  }
  return *end;
}

End* Layers::examine(int depth, FilledTerms plan, std::int64_t& steps) {
  Layer& layer = layers_[depth];
  plan.open = layer.open;
  const auto passes = [&](End& end) {
    const int sweeps =
        2 + (relaxation_.sideConstraints ? 4 : 0) + (end.model.limitsChange() ? 4 : 0);
    steps += (problem_.size() + end.model.needs.size() / 2) * sweeps / 4 +
             (problem_.terms - depth) * (plan.squaresLeft == kNoCost ? 1 : 4);
    return end.lookahead.examine(plan, end.next);
  };
  if (layer.end != nullptr) return passes(*layer.end) ? layer.end : nullptr;

  End* chosen = &end(tactics_.direction == Direction::Backward, steps);
  if (!passes(*chosen)) return nullptr;
  if (tactics_.direction == Direction::BothEnds) {
    End& other = end(true, steps);
    if (!passes(other)) return nullptr;
    if (other.next.candidates.size() < chosen->next.candidates.size()) chosen = &other;
  }
  const auto [first, last] = layer.open;
  layers_[depth + 1].open =
      chosen->model.backward ? Window{first, last - 1} : Window{first + 1, last};
  return layer.end = chosen;
}

TermSearch::TermSearch(const Problem& problem, const Ranges& ranges, const Target& target,
                       const Relaxation& relaxation, const Tactics& tactics)
    : problem_(problem),
      target_(target),
      change_(relaxation.change),
      tactics_(tactics),
      constrained_(constrainedUnits(problem, relaxation)),
      layers_(problem, ranges,
              {relaxation.order, relaxation.limits, !constrained_.empty(), change_}, tactics),
      key_(wordsFor(problem.size()) + 1 + wordsFor(8 * static_cast<int>(constrained_.size()))),
      frontier_(problem.size(), problem.terms),
      visited_(static_cast<int>(key_.size())),
      terms_(problem.size()) {
  Cost room = -problem.programs.front().load;
  for (const Amounts& most : ranges.most) room += most.load;
  spareLoad_ = static_cast<float>(room) / static_cast<float>(problem.terms) + 0.5F;
  start();
}

void TermSearch::start() {
  const int root = frontier_.add({});
  std::fill(frontier_.set(root).begin(), frontier_.set(root).end(), 0);
  frontier_.push(root);
}

bool TermSearch::tighten(const Target& target) {
  // Fillings were skipped in favour of fuller ones, which a lower peak would rule out.
  if (target.peak != target_.peak) return false;
  target_ = target;
  return true;
}

ExactSearch::Outcome TermSearch::resume(Work& work, Work deadline) {
  const std::int64_t before = steps_;
  found_ = false;
  while (!found_ && !frontier_.isEmpty() && steps_ - before < (deadline - work) * kStepsPerWork) {
    visitLayer();
    if (!depthFirst_ && frontier_.trim(tactics_.queueBytes)) complete_ = false;
    if (frontier_.isEmpty() && !complete_) {
      complete_ = depthFirst_ = true;
      visited_ = VisitedStates(static_cast<int>(key_.size()));
      start();
    }
  }
  work += 1 + (steps_ - before) / kStepsPerWork;
  if (found_) return Outcome::Found;
  return frontier_.isEmpty() ? Outcome::Exhausted : Outcome::Paused;
}

/// The first rounds are quick dives. Later rounds compare more fillings before they choose.
void TermSearch::visitLayer() {
  const int terms = problem_.terms;
  if (depthFirst_) depth_ = terms - 1;
  while (frontier_.isEmpty(depth_)) depth_ = (depth_ + (depthFirst_ ? terms - 1 : 1)) % terms;
  const std::int64_t length = std::min(steps_ / (kRoundsSoFar * terms), kLongestVisit);
  const std::int64_t deadline = steps_ + kShortestVisit + length;
  childrenWanted_ = static_cast<int>(1 + length * kMostChildren / kLongestVisit);
  const int wanted = childrenWanted_;
  do {
    expand(frontier_.pop(depth_), deadline);
  } while (childrenWanted_ == wanted && steps_ < deadline && !frontier_.isEmpty(depth_));
  depth_ = (depth_ + 1) % terms;
}

int TermSearch::changeLimit() const {
  if (change_ == ChangeKind::Moves) return problem_.maxMoves;
  return static_cast<int>(
      std::min<Cost>(change_ == ChangeKind::None ? kNoCost : target_.disruption, kUnlimited));
}

/// Tries first the fillings that leave no more than their share of the spare room.
void TermSearch::expand(int node, std::int64_t deadline) {
  const Frontier::Node plan = frontier_[node];
  if (!constrained_.empty()) frontier_.findTerms(node, terms_);
  const Cost squaresLeft = target_.squares == kNoCost ? kNoCost : target_.squares - plan.squares;
  End* end = layers_.examine(
      plan.depth, {frontier_.set(node), terms_, squaresLeft, changeLimit() - plan.change}, steps_);
  if (end == nullptr) return frontier_.release(node);
  TermOptions& next = end->next;
  const int leastLoad = next.least.load;
  if (plan.untriedLoad < kUnlimited) {
    next.most.load = plan.untriedLoad;
  } else if (target_.squares == kNoCost && change_ == ChangeKind::None) {
    next.least.load = next.most.load - (next.most.load - leastLoad) / (problem_.terms - plan.depth);
  }
  end->fillings.start(next, steps_);
  if (plan.bookmark != Frontier::kNone)
    end->fillings.restore(frontier_.set(plan.bookmark), plan.bookmarkItem);

  deadline = std::max(deadline, steps_ + kShortestVisit);
  auto outcome = Fillings::Outcome::Found;
  while (outcome == Fillings::Outcome::Found && childrenWanted_ > 0 && !found_) {
    outcome = end->fillings.advance(steps_, deadline);
    if (outcome == Fillings::Outcome::Found) addChild(node, *end);
  }
  const bool rangeDone = outcome == Fillings::Outcome::Exhausted;
  if (rangeDone && next.least.load == leastLoad) return frontier_.release(node);
  pause(node, *end, rangeDone);
}

void TermSearch::pause(int node, End& end, bool rangeDone) {
  const int bookmark =
      frontier_[node].bookmark == Frontier::kNone ? frontier_.add({}) : frontier_[node].bookmark;
  Frontier::Node& paused = frontier_[node];
  paused.bookmark = bookmark;
  paused.bookmarkItem = end.fillings.save(frontier_.set(bookmark));
  if (rangeDone) {
    paused.untriedLoad = end.next.least.load - 1;
    paused.bookmarkItem = 0;
  }
  paused.priority += tactics_.revisitPenalty;
  frontier_.push(node);
}

void TermSearch::addChild(int parent, const End& end) {
  ++evaluations;
  steps_ += 10 + end.fillings.count() + constrained_.size() / 4;
  const Frontier::Node before = frontier_[parent];
  Frontier::Node child{parent, before.depth + 1, end.model.mirror(end.next.term), before.change,
                       before.squares};
  const Cost load = end.fillings.load();
  if (target_.squares != kNoCost && !problem_.isLight(child.term)) child.squares += load * load;
  if (child.depth == problem_.terms) frontier_.findTerms(parent, terms_);
  const std::span<const Word> placed = frontier_.set(parent);
  std::copy(placed.begin(), placed.end(), key_.begin());
  for (int index = 0; index < end.fillings.count(); ++index) {
    const int item = end.fillings.item(index);
    const int unit = end.model.items[item].unit;
    if (change_ != ChangeKind::None) child.change += end.model.change(item, end.next.term);
    key_[unit / kWordBits] |= bitOf(unit);
    terms_[unit] = child.term;
  }
  if (child.depth == problem_.terms) {
    found_ = constrained_.empty() || sideConstraintsHold(problem_, terms_);
    if (found_) solution = terms_;
  } else if (isNew(child)) {
    child.penalty = before.penalty + penaltyOf(end);
    child.priority = child.penalty + kChangeWeight *
                                         static_cast<float>(before.change + end.fillings.change()) /
                                         static_cast<float>(changeLimit() + 1);
    const int node = frontier_.add(child);
    std::copy_n(key_.begin(), placed.size(), frontier_.set(node).begin());
    frontier_.push(node);
    --childrenWanted_;
  }
}

/// Completes the key. If squares are limited they are the cost, and the change goes in the key.
bool TermSearch::isNew(const Frontier::Node& child) {
  const bool bySquares = target_.squares != kNoCost;
  const std::span<Word> key(key_.data(), key_.size());
  const std::span<Word> rest = key.subspan(wordsFor(problem_.size()));
  std::fill(rest.begin(), rest.end(), 0);
  rest[0] = static_cast<Word>(bySquares ? child.change : 0) << 8U | child.depth;
  for (std::size_t index = 0; index < constrained_.size(); ++index) {
    const int unit = constrained_[index];
    if (contains(key, unit)) rest[1 + index / 8] |= Word{terms_[unit]} << (index % 8 * 8);
  }
  return visited_.improve(key, bySquares ? child.squares : child.change);
}

/// Small items fill gaps, so plans that keep them for later are the more promising.
float TermSearch::penaltyOf(const End& end) const {
  float bulk = 0;
  for (int index = 0; index < end.fillings.count(); ++index) {
    const auto load = static_cast<float>(end.model.items[end.fillings.item(index)].amounts.load);
    bulk += load * load;
  }
  const auto peak = static_cast<float>(target_.peak + 1);
  const float idle =
      static_cast<float>(end.model.most[end.next.term].load - end.fillings.load()) / spareLoad_;
  return (target_.squares == kNoCost ? idle : (idle - 1) * (idle - 1)) -
         kBulkWeight * bulk / (peak * peak);
}

}  // namespace firefly::proof
