#include "proof/terms/term_search.hpp"

#include <algorithm>
#include <bit>

namespace firefly::proof {
namespace {

constexpr std::int64_t kStepsPerWork = 2;
constexpr std::int64_t kShortestVisit = 200;
constexpr std::int64_t kLongestVisit = 10000;
constexpr int kMostChildren = 60;
constexpr float kBulkWeight = 20;
constexpr float kRevisitPenalty = 0.3;
constexpr float kSpare = 0.5;
constexpr float kIdleSq = 0;
constexpr int kGrow = 8;

std::vector<int> constrainedUnits(const Problem& problem, const Relaxation& relaxation) {
  std::vector<int> units;
  for (int unit = 0; relaxation.sideConstraints && unit < problem.size(); ++unit) {
    if (!problem.units[unit].constraints.empty()) units.push_back(unit);
  }
  return units;
}

}  // namespace

TermSearch::TermSearch(const Problem& problem, const Ranges& ranges, const Target& target,
                       const Relaxation& relaxation, Direction direction)
    : problem_(problem),
      ranges_(ranges),
      target_(target),
      relaxation_(relaxation),
      direction_(direction),
      layers_(problem.terms),
      constrained_(constrainedUnits(problem, relaxation)),
      key_(wordsFor(problem.size()) + constrained_.size() / sizeof(Word) + 1),
      frontier_(problem.size(), problem.terms),
      visited_(static_cast<int>(key_.size())),
      terms_(problem.size()) {
  relaxation_.sideConstraints = !constrained_.empty();
  Cost room = -problem.programs.front().load;
  for (const Amounts& most : ranges.most) room += most.load;
  spareLoad_ = static_cast<float>(room) / static_cast<float>(problem.terms);
  layers_[0].open = {0, problem.terms - 1};
  start();
}

void TermSearch::start() {
  const int root = frontier_.add({});
  std::fill(frontier_.set(root).begin(), frontier_.set(root).end(), 0);
  frontier_.push(root, 0);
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
    if (!depthFirst_ && frontier_.trim()) complete_ = false;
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

/// The first rounds are quick dives. Later ones weigh more fillings before they choose.
void TermSearch::visitLayer() {
  const int terms = problem_.terms;
  if (depthFirst_) depth_ = terms - 1;
  while (frontier_.isEmpty(depth_)) depth_ = (depth_ + (depthFirst_ ? terms - 1 : 1)) % terms;
  const std::int64_t length = std::min(steps_ / (kGrow * terms), kLongestVisit);
  const std::int64_t deadline = steps_ + kShortestVisit + length;
  childrenWanted_ = static_cast<int>(1 + length * kMostChildren / kLongestVisit);
  const int wanted = childrenWanted_;
  do {
    expand(frontier_.pop(depth_), deadline);
  } while (childrenWanted_ == wanted && steps_ < deadline && !frontier_.isEmpty(depth_));
  depth_ = (depth_ + 1) % terms;
}

TermSearch::End& TermSearch::end(bool backward) {
  std::unique_ptr<End>& end = ends_[backward ? 1 : 0];
  if (!end) {
    end = std::make_unique<End>(problem_, ranges_, relaxation_, backward);
    steps_ += problem_.size() * (problem_.size() + 64) / 8;
  }
  return *end;
}

bool TermSearch::examine(int node) {
  const int depth = frontier_[node].depth;
  Layer& layer = layers_[depth];
  if (relaxation_.sideConstraints) findTerms(node);
  const Cost squaresLeft =
      target_.squares == kNoCost ? kNoCost : target_.squares - frontier_[node].squares;
  const auto passes = [&](End& end) {
    const std::size_t size = problem_.size() + end.model.needs.size() / 2;
    steps_ += size * (relaxation_.sideConstraints ? 3 : 1) / 3 +
              (problem_.terms - depth) * (squaresLeft == kNoCost ? 1 : 3);
    return end.lookahead.examine({frontier_.set(node), terms_, layer.open, squaresLeft}, end.next);
  };
  if (layer.end != nullptr) return passes(*layer.end);

  End* chosen = &end(direction_ == Direction::Backward);
  if (!passes(*chosen)) return false;
  if (direction_ == Direction::BothEnds) {
    End& other = end(true);
    if (!passes(other)) return false;
    if (other.next.candidates.size() < chosen->next.candidates.size()) chosen = &other;
  }
  layer.end = chosen;
  if (depth + 1 < problem_.terms) {
    Window& open = layers_[depth + 1].open = layer.open;
    chosen->model.backward ? --open.latest : ++open.earliest;
  }
  return true;
}

/// Tries first the fillings that leave no more than their share of the spare room.
void TermSearch::expand(int node, std::int64_t deadline) {
  if (!examine(node)) return frontier_.release(node);
  End& end = *layers_[frontier_[node].depth].end;
  TermOptions& next = end.next;
  const int leastLoad = next.least.load;
  if (frontier_[node].untriedLoad < kUnlimited) {
    next.most.load = frontier_[node].untriedLoad;
  } else if (target_.squares == kNoCost) {
    const int openTerms = problem_.terms - frontier_[node].depth;
    next.least.load = next.most.load - (next.most.load - leastLoad) / openTerms;
  }
  end.fillings.start(next, steps_);
  if (const int bookmark = frontier_[node].bookmark; bookmark != Frontier::kNone) {
    end.fillings.restore(frontier_.set(bookmark), frontier_[node].bookmarkItem);
  }
  deadline = std::max(deadline, steps_ + kShortestVisit);
  auto outcome = Fillings::Outcome::Found;
  while (outcome == Fillings::Outcome::Found && childrenWanted_ > 0 && !found_) {
    outcome = end.fillings.advance(steps_, deadline);
    if (outcome == Fillings::Outcome::Found) addChild(node, end);
  }
  if (outcome == Fillings::Outcome::Exhausted && next.least.load == leastLoad) {
    return frontier_.release(node);
  }
  if (frontier_[node].bookmark == Frontier::kNone) {
    const int bookmark = frontier_.add({});
    frontier_[node].bookmark = bookmark;
  }
  Frontier::Node& paused = frontier_[node];
  paused.bookmarkItem = end.fillings.save(frontier_.set(paused.bookmark));
  if (outcome == Fillings::Outcome::Exhausted) {
    paused.untriedLoad = next.least.load - 1;
    paused.bookmarkItem = 0;
  }
  paused.delay += kRevisitPenalty;
  frontier_.push(node, paused.penalty + paused.delay);
}

void TermSearch::addChild(int parent, const End& end) {
  ++evaluations;
  steps_ += 6 + end.fillings.count() / 2 + constrained_.size() / 4;
  Frontier::Node child{parent, frontier_[parent].depth + 1, frontier_[parent].squares,
                       frontier_[parent].penalty};
  const int term = layers_[child.depth - 1].term();
  const int load = end.fillings.load();
  if (target_.squares != kNoCost && !problem_.isLight(term)) child.squares += Cost{load} * load;
  if (child.depth == problem_.terms) findTerms(parent);

  const std::span<const Word> before = frontier_.set(parent);
  std::fill(std::copy(before.begin(), before.end(), key_.begin()), key_.end(), 0);
  // Small items fill gaps, so plans that keep them for later are the more promising.
  float bulk = 0;
  for (int index = 0; index < end.fillings.count(); ++index) {
    const Item& item = end.fillings.item(index);
    key_[item.unit / kWordBits] |= bitOf(item.unit);
    terms_[item.unit] = term;
    const float part = static_cast<float>(item.amounts.load) / static_cast<float>(target_.peak + 1);
    bulk += part * part;
  }
  if (child.depth == problem_.terms) {
    const auto holds = [&](const auto& constraint) { return constraint->violation(terms_) == 0; };
    found_ = !relaxation_.sideConstraints ||
             std::all_of(problem_.constraints.begin(), problem_.constraints.end(), holds);
    if (found_) solution = terms_;
    return;
  }
  auto* bytes = reinterpret_cast<std::uint8_t*>(&key_[before.size()]);
  *bytes = child.depth;
  for (const int unit : constrained_)
    *++bytes = contains({key_.data(), key_.size()}, unit) ? terms_[unit] : 0;
  if (!visited_.improve({key_.data(), key_.size()}, child.squares)) return;

  const float idle = static_cast<float>(ranges_.most[term].load - load) / (spareLoad_ + kSpare);
  child.penalty +=
      (target_.squares == kNoCost ? idle + kIdleSq * idle * idle : (idle - 1) * (idle - 1)) -
      kBulkWeight * bulk;
  const int node = frontier_.add(child);
  std::copy_n(key_.begin(), before.size(), frontier_.set(node).begin());
  frontier_.push(node, child.penalty);
  --childrenWanted_;
}

/// Sets `terms_` for the units that the node has placed.
void TermSearch::findTerms(int node) {
  for (int parent = frontier_[node].parent; parent != Frontier::kNone;
       node = parent, parent = frontier_[node].parent) {
    const int term = layers_[frontier_[parent].depth].term();
    for (int word = 0; word < frontier_.set(node).size(); ++word) {
      for (Word added = frontier_.set(node)[word] & ~frontier_.set(parent)[word]; added != 0;
           added &= added - 1) {
        terms_[word * kWordBits + std::countr_zero(added)] = term;
      }
    }
  }
}

}  // namespace firefly::proof
