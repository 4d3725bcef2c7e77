#include "proof/portfolio.hpp"

#include <algorithm>

#include "proof/pattern_bound.hpp"
#include "proof/units/unit_search.hpp"

namespace firefly::proof {
namespace {

using Order = Relaxation::Order;

// Setting a term search up takes time and memory that grow with the square of this.
constexpr int kMaxUnits = 1'500;
constexpr Work kShortestTurn = 500;
constexpr Work kLongestTurn = 10'000;
constexpr Work kShortDelay = 2'000;
constexpr Work kLongDelay = 10'000;
constexpr int kDirs = 7;
constexpr int kUnits = 1;
constexpr int kOthers = 1;

bool hasLimits(const Problem& problem) {
  return std::any_of(problem.capacities.begin(), problem.capacities.end(),
                     [](const Capacity& limits) { return limits != Capacity{}; });
}

}  // namespace

Portfolio::Portfolio(const Problem& problem, const Ranges& ranges, const Target& target)
    : problem_(problem), ranges_(ranges), target_(target) {
  // Only the unit search knows of moves and disruption.
  const bool limitsMoves = problem.maxMoves != kUnlimited;
  const bool unitsFirst = limitsMoves || target.disruption != kNoCost;
  const bool units = UnitSearch::canTake(problem) && kUnits;
  if (units && unitsFirst) members_.push_back({Method::Units, 0, 8});
  if (target.disruption == kNoCost && problem.size() <= kMaxUnits) addTermSearches();
  if (units && !unitsFirst &&
      (kUnits == 2 || target.squares != kNoCost || !problem.constraints.empty())) {
    members_.push_back({Method::Units, kShortDelay, 4});
  }
  if (target == Target{target.peak}) members_.push_back({Method::Patterns, kLongDelay});
}

void Portfolio::addTermSearches() {
  const auto add = [&](Relaxation relaxation, Direction direction, Work delay, int share) {
    members_.push_back({Method::Terms, delay, share, relaxation, direction});
  };
  const bool squares = target_.squares != kNoCost;
  const Work delay = members_.empty() ? 0 : kLongDelay;
  // The searches without limits cut far more, and are all that most peaks need.
  const Relaxation quick{Order::Links, squares, false};
  if (kDirs & 1) add(quick, Direction::Forward, delay, 2);
  if (kDirs & 2) add(quick, Direction::Backward, delay, 2);
  if (kDirs & 4) add(quick, Direction::BothEnds, kLongDelay, 2);
  const Relaxation whole{Order::Links, squares || hasLimits(problem_), true};
  if (whole.limits != quick.limits || !problem_.constraints.empty()) {
    add(whole, Direction::Forward, kLongDelay, 2);
    add(whole, Direction::Backward, kLongDelay, 2);
  }
  if (!kOthers) return;
  add({Order::None, whole.limits, false}, Direction::Forward, delay + kShortDelay, 1);
  add({Order::Windows, whole.limits, false}, Direction::Forward, kLongDelay, 1);
}

bool Portfolio::tighten(const Target& target) {
  target_ = target;
  return std::all_of(members_.begin(), members_.end(), [&](const Member& member) {
    return !member.search || member.search->tighten(target);
  });
}

ExactSearch::Outcome Portfolio::resume(Work& work, Work deadline) {
  while (work < deadline && !isIdle()) {
    turn_ %= members_.size();
    Member& member = members_[turn_];
    if (turn_ > 0 && spent_ < member.delay) {
      ++turn_;
      continue;
    }
    const Work start = work;
    const Outcome outcome = takeTurn(member, work);
    spent_ += work - start;
    if (outcome == Outcome::Exhausted) return outcome;
    if (outcome == Outcome::Found && meets(problem_, member.search->solution, target_)) {
      solution = member.search->solution;
      return outcome;
    }
    if (outcome == Outcome::Paused && member.search) {
      ++turn_;
    } else {
      // It has had its one try, or its relaxation has a solution and so can refute nothing.
      members_.erase(members_.begin() + static_cast<std::ptrdiff_t>(turn_));
    }
  }
  return Outcome::Paused;
}

ExactSearch::Outcome Portfolio::takeTurn(Member& member, Work& work) {
  if (member.method == Method::Patterns) {
    return patternsRefute(problem_, ranges_, work) ? Outcome::Exhausted : Outcome::Paused;
  }
  if (!member.search && member.method == Method::Units) {
    member.search = std::make_unique<UnitSearch>(problem_, ranges_, target_);
  } else if (!member.search) {
    member.search = std::make_unique<TermSearch>(problem_, ranges_, target_, member.relaxation,
                                                 member.direction);
  }
  const Work turn = std::clamp(spent_ / 16, kShortestTurn / 2, kLongestTurn) * member.share;
  evaluations -= member.search->evaluations;
  const Outcome outcome = member.search->resume(work, work + turn);
  evaluations += member.search->evaluations;
  return outcome;
}

}  // namespace firefly::proof
