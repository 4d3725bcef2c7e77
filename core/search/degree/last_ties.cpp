#include "search/degree/last_ties.hpp"

#include <algorithm>
#include <array>
#include <cstdlib>

#include "model/problem.hpp"
#include "proof/exact_search.hpp"

namespace firefly::tuned {
namespace {

/// A few milliseconds. A large plan is tidied only in part.
constexpr Work kMostWork = 300'000;

class TieBreaker {
 public:
  TieBreaker(const Problem& problem, Progress& progress)
      : problem_(problem),
        progress_(progress),
        amounts_(unitAmounts(problem)),
        loads_(termLoads(problem, progress.best)),
        deadline_(progress.work + kMostWork) {
    for (int unit = 0; unit < problem.size(); ++unit) {
      const auto row = problem.disruptionTable.begin() + std::ptrdiff_t{unit} * problem.terms;
      homes_.push_back(static_cast<int>(std::min_element(row, row + problem.terms) - row));
    }
  }

  void run() {
    for (bool changed = true; changed;) {
      changed = false;
      for (int unit = 0; unit < problem_.size() && progress_.work < deadline_; ++unit) {
        if (problem_.disruption(unit, progress_.best[unit]) > 0 && improve(unit)) changed = true;
      }
    }
  }

 private:
  struct Move {
    int unit;
    int term;
  };

  /// Tries each term for a moved unit, alone or with a second move, if that adds no disruption.
  bool improve(int unit) {
    const auto added = [&](Move move) {
      return problem_.disruption(move.unit, move.term) -
             problem_.disruption(move.unit, progress_.best[move.unit]);
    };
    for (int term = 0; term < problem_.terms; ++term) {
      if (term == progress_.best[unit] || !problem_.allows(unit, term)) continue;
      const int own = added({unit, term});
      progress_.work += problem_.size();
      for (int other = 0; other < problem_.size(); ++other) {
        for (int to = 0; to < problem_.terms && other != unit; ++to) {
          if (!problem_.allows(other, to) || own + added({other, to}) > 0) continue;
          if (attempt({{{unit, term}, {other, to}}})) return true;
        }
      }
    }
    return false;
  }

  bool attempt(const std::array<Move, 2>& moves) {
    const auto shift = [&](int sign) {
      for (const auto& [unit, term] : moves) {
        loads_[progress_.best[unit]] -= sign * amounts_[unit].load;
        loads_[term] += sign * amounts_[unit].load;
      }
    };
    shift(1);
    const bool keepsPeak = std::all_of(moves.begin(), moves.end(), [&](const Move& move) {
      return loads_[move.term] <= progress_.score.peak;
    });
    shift(-1);
    if (!keepsPeak) return false;
    Assignment plan = progress_.best;
    for (const auto& [unit, term] : moves) plan[unit] = term;
    progress_.work += problem_.size() / 4;
    const Score score = scoreOf(problem_, plan);
    const bool winsTie = score == progress_.score && isPreferred(moves);
    if (!(score < progress_.score || winsTie) || !proof::meets(problem_, plan, {kUnlimited})) {
      return false;
    }
    if (!progress_.offer(problem_, plan)) progress_.best = plan;
    loads_ = termLoads(problem_, plan);
    return true;
  }

  [[nodiscard]] bool isPreferred(const std::array<Move, 2>& moves) const {
    Cost later = 0;
    int further = 0;
    int moved = 0;
    for (const auto& [unit, term] : moves) {
      const int from = progress_.best[unit];
      later += Cost{amounts_[unit].load} * (term - from);
      moved += problem_.moves(unit, term) - problem_.moves(unit, from);
      further += std::abs(term - homes_[unit]) - std::abs(from - homes_[unit]);
    }
    if (problem_.objective != Objective::Recommended) return moved < 0;
    return (later != 0 ? later : further) < 0;
  }

  const Problem& problem_;
  Progress& progress_;
  std::vector<Amounts> amounts_;
  std::vector<int> loads_;
  std::vector<int> homes_;  ///< By unit, the term in which it disrupts least.
  Work deadline_;
};

}  // namespace

void breakLastTies(const Problem& problem, Progress& progress) {
  if (progress.hasPlan() && progress.score.disruption > 0) TieBreaker(problem, progress).run();
}

}  // namespace firefly::tuned
