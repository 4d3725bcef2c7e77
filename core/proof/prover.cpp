#include "proof/prover.hpp"

#include <algorithm>

#include "model/amounts.hpp"
#include "proof/pattern_bound.hpp"

namespace firefly::proof {
namespace {

// Setting a search up takes time and memory that grow with the square of this.
constexpr int kMaxUnits = 1'500;
constexpr Work kShortestTurn = 500;
constexpr Work kLongestTurn = 20'000;
constexpr Work kShortDelay = 2'000;
constexpr Work kLongDelay = 10'000;

template <typename Compiled>
bool choicesHold(const Compiled& problem, [[maybe_unused]] const Assignment& assignment) {
  if constexpr (requires { problem.choices; }) {
    for (const auto& choice : problem.choices) {
      if (!holds(choice, assignment)) return false;
    }
  }
  return true;
}

}  // namespace

Prover::Prover(const Problem& problem, Level level)
    : problem_(problem), level_(level), ceiling_(proof::peakCeiling(problem)) {}

void Prover::advance(Work budget, Progress& progress) {
  const Work deadline = progress.work + budget;
  while (progress.work < deadline && !settled(problem_, level_, progress)) {
    if (!questionStands(progress)) {
      ask(progress);
    } else if (patternsDue_ && (spent_ >= kLongDelay || inquiries_.empty())) {
      patternsDue_ = false;
      if (proof::patternsRefute(problem_, *envelope_, progress.work)) refute(progress);
    } else if (inquiries_.empty()) {
      return;
    } else {
      pursueNext(progress);
    }
  }
}

bool Prover::questionStands(const Progress& progress) const {
  return envelope_ && peak_ < progress.score.cost + (level_ == Level::Squares ? 1 : 0);
}

void Prover::ask(Progress& progress) {
  if (level_ == Level::Squares) {
    peak_ = static_cast<int>(progress.score.cost);
  } else if (progress.hasPlan()) {
    peak_ = static_cast<int>((progress.lowerBound + progress.score.cost) / 2);
  } else {
    peak_ = ceiling_;
  }
  envelope_ = proof::envelopeFor(problem_, peak_, progress.work);
  inquiries_.clear();
  turn_ = 0;
  spent_ = 0;
  patternsDue_ = level_ == Level::Peak;
  if (!envelope_) return refute(progress);
  if (problem_.size() > kMaxUnits) return;

  // The views without limits cut far more, and are all that most peaks need.
  const bool quickViewsSuffice = level_ == Level::Peak && problem_.maxMoves == kUnlimited;
  for (const bool limits : {false, true}) {
    if (!limits && level_ == Level::Squares) continue;
    const Work delay = limits && quickViewsSuffice ? kLongDelay : 0;
    for (const bool backward : {false, true}) inquiries_.push_back({{backward, limits}, delay});
  }
  inquiries_.push_back({{.order = View::Order::None}, kShortDelay});
  inquiries_.push_back({{.order = View::Order::Windows}, kLongDelay});
}

void Prover::refute(Progress& progress) {
  envelope_.reset();
  if (level_ == Level::Squares) {
    progress.squaresProved = true;
  } else if (progress.hasPlan() || peak_ < ceiling_) {
    progress.lowerBound = peak_ + 1;
  } else {
    progress.infeasible = true;
  }
}

void Prover::pursueNext(Progress& progress) {
  turn_ %= inquiries_.size();
  Inquiry& inquiry = inquiries_[turn_];
  if (turn_ > 0 && spent_ < inquiry.delay) {
    ++turn_;
    return;
  }
  if (!inquiry.search) {
    inquiry.search = std::make_unique<TermSearch>(problem_, *envelope_, inquiry.view);
    progress.work += Work{problem_.size()} * (problem_.size() + 64) / 16;
  }
  if (level_ == Level::Squares) inquiry.search->requireSquaresBelow(progress.score.squares);
  const Work start = progress.work;
  const Work turn = std::clamp(spent_ / 8, kShortestTurn, kLongestTurn);
  const TermSearch::Outcome outcome = inquiry.search->resume(progress.work, start + turn);
  spent_ += progress.work - start;
  progress.evaluations += inquiry.search->fillings();

  if (outcome == TermSearch::Outcome::Exhausted) {
    refute(progress);
  } else if (outcome == TermSearch::Outcome::Paused) {
    ++turn_;
  } else if (const Assignment solution = inquiry.search->solution(); isValid(solution)) {
    progress.offer(problem_, solution);
  } else {
    // This view has a solution that the problem lacks, so it can refute nothing.
    inquiries_.erase(inquiries_.begin() + static_cast<std::ptrdiff_t>(turn_));
  }
}

bool Prover::isValid(const Assignment& assignment) const {
  for (int unit = 0; unit < problem_.size(); ++unit) {
    if (!problem_.allows(unit, assignment[unit])) return false;
    for (const Link& need : problem_.units[unit].needs) {
      if (assignment[need.unit] + need.gap > assignment[unit]) return false;
    }
  }
  std::vector<Amounts> sums(problem_.terms);
  const std::vector<Amounts> amounts = unitAmounts(problem_);
  int moves = 0;
  for (int unit = 0; unit < problem_.size(); ++unit) {
    sums[assignment[unit]] = sums[assignment[unit]] + amounts[unit];
    moves += problem_.moves(unit, assignment[unit]);
  }
  for (int term = 0; term < problem_.terms; ++term) {
    const Capacity& limits = problem_.capacity(0, term);
    if (!sums[term].fitsIn({kUnlimited, limits.maxCredits, limits.maxCourses}) ||
        !Amounts{0, limits.minCredits, limits.minCourses}.fitsIn(sums[term])) {
      return false;
    }
  }
  for (const auto& constraint : problem_.constraints) {
    if (constraint->violation(assignment) != 0) return false;
  }
  return moves <= problem_.maxMoves && choicesHold(problem_, assignment);
}

}  // namespace firefly::proof
