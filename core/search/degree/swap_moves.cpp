#include "search/degree/swap_moves.hpp"

#include <algorithm>
#include <array>
#include <cstdint>
#include <numeric>
#include <vector>

#include "model/problem.hpp"
#include "search/random.hpp"
#include "search/tuned/neighbourhood.hpp"
#include "search/tuned/placement.hpp"

namespace firefly::tuned {
namespace {

/// The terms that the unit's links allow if `moved` goes to `movedTo` and all other units stay.
Window windowOf(const Unit& unit, const Assignment& plan, int moved = kNoUnit, int movedTo = 0) {
  const auto termOf = [&](int other) { return other == moved ? movedTo : plan[other]; };
  Window window{unit.earliest, unit.latest};
  for (const Link& need : unit.needs)
    window.earliest = std::max(window.earliest, termOf(need.unit) + need.gap);
  for (const Link& next : unit.unlocks)
    window.latest = std::min(window.latest, termOf(next.unit) - next.gap);
  return window;
}

int loadOf(const Unit& unit) { return unit.shares.empty() ? 0 : unit.shares.front().load; }

/// Urgency in the high half and the unit in the low, sorted so that requisites come first.
std::vector<std::uint64_t> byUrgency(const Problem& problem, int target, Random& random) {
  constexpr std::int64_t kPerTerm = 256;
  std::vector<std::uint64_t> keys(problem.size());
  for (int index = 0; index < problem.size(); ++index) {
    const Unit& unit = problem.units[index];
    // Heavy units go a little sooner, which leaves the light ones to fill the gaps.
    const std::int64_t lightness = kPerTerm * 2 * std::max(0, target - loadOf(unit)) / (target + 1);
    std::uint64_t urgency = unit.latest * kPerTerm + lightness + random.below(kPerTerm);
    for (const Link& need : unit.needs) urgency = std::max(urgency, keys[need.unit] >> 32U);
    keys[index] = urgency << 32U | static_cast<std::uint32_t>(index);
  }
  std::sort(keys.begin(), keys.end());
  return keys;
}

/// Fills the terms of one program up to the bound, most urgent units first, with some noise. It
/// keeps links and allowed terms. Each load that it works out is an evaluation, as a move's is.
Assignment greedyPlan(const Problem& problem, Progress& progress, Random& random) {
  const auto target = static_cast<int>(progress.lowerBound);
  Assignment terms(problem.size());
  std::vector<int> loads(problem.terms);
  for (const std::uint64_t key : byUrgency(problem, target, random)) {
    const auto index = static_cast<int>(static_cast<std::uint32_t>(key));
    const Unit& unit = problem.units[index];
    int first = unit.earliest;
    for (const Link& need : unit.needs) first = std::max(first, terms[need.unit] + need.gap);
    int chosen = unit.latest;
    for (int term = first; term <= unit.latest; ++term) {
      if (!problem.allows(index, term)) continue;
      ++progress.evaluations;
      const bool fits = loads[term] + loadOf(unit) <= target;
      if (fits || loads[term] < loads[chosen]) chosen = term;
      if (fits) break;
    }
    terms[index] = chosen;
    loads[chosen] += loadOf(unit);
  }
  return terms;
}

// Trying several partners for one unit shares the cost of working out its window.
constexpr int kMaxPartners = 6;
constexpr double kMostTriesInFlight = 30'000;

class SwapMoves final : public Neighbourhood {
 public:
  SwapMoves(const Problem& problem, const Costs& costs, Placement& placement)
      : problem_(problem), costs_(costs), placement_(placement), amounts_(unitAmounts(problem)) {
    for (const Unit& unit : problem.units) links_ += 2 * static_cast<Work>(unit.needs.size());
    amounts_.insert(amounts_.begin(), Amounts{});
  }

  [[nodiscard]] Tuning tuning() const override {
    const bool ties = !costs_.second.empty();
    return {.fireflies = ties ? 2 : 4,
            .patience = 10,
            .firstSweeps = ties ? 100.0 : 4.0,
            .sweepsGrowth = ties ? 1.5 : 1.09,
            .usualSweeps = kMostTriesInFlight / problem_.size(),
            .displacedShare = 0.2,
            .hottest = 0.2,
            .coldest = 0.3,
            .widestRange = 1e12};
  }

  // Unless only the peak counts, the first firefly starts at random. That costs almost nothing, and
  // lets a viewer watch the whole descent.
  [[nodiscard]] Assignment construct(Progress& progress, Random& random) override {
    if (progress.evaluations == 0 && problem_.objective != Objective::Peak) {
      return randomPlan(problem_, random);
    }
    return greedyPlan(problem_, progress, random);
  }

  [[nodiscard]] std::vector<int> regionAround(int /*unit*/, Random& /*random*/) override {
    std::vector<int> units(problem_.size());
    std::iota(units.begin(), units.end(), 0);
    return units;
  }

  // Copies whole terms from either end, because a plan is good by how its terms are filled.
  [[nodiscard]] std::vector<int> partToCopy(const std::vector<int>& region, const Assignment& own,
                                            const Assignment& brighter, Random& random) override {
    const int cut = random.between(1, std::max(problem_.terms - 1, 1));
    const bool early = random.below(2) == 0;
    std::vector<int> units;
    for (const int unit : region) {
      if ((own[unit] < cut) == early || (brighter[unit] < cut) == early) units.push_back(unit);
    }
    return units;
  }

  void prepare(const Penalties& penalties) override { penalties_ = penalties; }

  void tryMoves(Batch& batch, const Value& record, Random& random, Progress& progress) override {
    const int granted = batch.tries;
    evaluations_ = 0;
    while (batch.tries > 0) {
      --batch.tries;
      if (attempt(batch, random) && placement_.value() < record) break;
    }
    progress.evaluations += evaluations_;
    progress.work +=
        1 + Work{granted - batch.tries} * (17 + links_ / problem_.size()) / 16 + evaluations_ / 2;
  }

 private:
  /// `unit` goes from one term to another, and `partner`, if there is one, goes the other way.
  struct Swap {
    int unit;
    int partner;
    int from;
    int to;
  };

  // Half the picks come from a term that breaks a limit, since only its units can repair it.
  [[nodiscard]] int pickUnit(const std::vector<int>& focus, std::uint32_t bits) const {
    if ((bits & 1U) != 0 && !placement_.value().valid()) {
      int term = Random::scale(bits << 16U, problem_.terms);
      for (int left = problem_.terms; left > 0 && placement_.cell(term).violation == 0; --left) {
        if (++term == problem_.terms) term = 0;
      }
      const auto members = placement_.members(term);
      if (!members.empty()) {
        return members[Random::scale(bits, static_cast<int>(members.size()))].unit;
      }
    }
    return focus[Random::scale(bits, static_cast<int>(focus.size()))];
  }

  /// The change of energy, side constraints apart.
  [[nodiscard]] double priceOf(const Swap& swap) const {
    const Amounts net = amounts_[swap.unit + 1] - amounts_[swap.partner + 1];
    const Placement::Cell& from = placement_.cell(swap.from);
    const Placement::Cell& to = placement_.cell(swap.to);
    Value change{placement_.violationOf(from, from.total - net) - from.violation +
                 placement_.violationOf(to, to.total + net) - to.violation};
    const auto changeIn = [&](const auto& table) {
      const auto gain = [&](int unit) {
        return table[unit * problem_.terms + swap.to] - table[unit * problem_.terms + swap.from];
      };
      return gain(swap.unit) - (swap.partner == kNoUnit ? 0 : gain(swap.partner));
    };
    if (problem_.maxMoves != kUnlimited) {
      const int moves = placement_.moves();
      change.violation += placement_.violationOfMoves(moves + changeIn(problem_.movesTable)) -
                          placement_.violationOfMoves(moves);
    }
    if (onlyViolation_) return penalties_.perViolation * static_cast<double>(change.violation);
    const Cost load = net.load;
    const Cost squares =
        (problem_.isLight(swap.to) ? 0 : load * (load + 2 * Cost{to.total.load})) +
        (problem_.isLight(swap.from) ? 0 : load * (load - 2 * Cost{from.total.load}));
    const auto changeOf = [&](const Criterion& criterion) {
      return criterion.perSquare * squares +
             (criterion.table.empty() ? 0 : changeIn(criterion.table));
    };
    return penalties_.energyOf({change.violation, changeOf(costs_.first), changeOf(costs_.second)});
  }

  bool attempt(const Batch& batch, Random& random) {
    const std::uint64_t where = random.next();
    Swap swap{pickUnit(batch.focus, where)};
    const Window window = windowOf(problem_.units[swap.unit], placement_.assignment());
    if (window.earliest == window.latest || swap.unit == batch.held) return false;
    swap.from = placement_.assignment()[swap.unit];
    swap.to = window.earliest + Random::scale(where >> 32U, window.latest - window.earliest);
    swap.to += swap.to >= swap.from ? 1 : 0;
    if (!problem_.allows(swap.unit, swap.to)) return false;

    const std::uint64_t how = random.next();
    const double allowance = allowanceAt(batch.temperature, how >> 32U);
    const Cost mendable = problem_.constraints.empty() ? 0 : placement_.violationAround(swap.unit);
    const double mostPrice = allowance + penalties_.perViolation * static_cast<double>(mendable);
    // The slot past the last member stands for a move with no partner.
    const auto members = placement_.members(swap.to);
    const int count = static_cast<int>(members.size());
    int slot = Random::scale(how, count + 1);
    for (int tries = std::min(count + 1, kMaxPartners); tries > 0; --tries) {
      swap.partner = slot == count ? kNoUnit : members[slot].unit;
      slot = slot == count ? 0 : slot + 1;
      ++evaluations_;
      const double price = priceOf(swap);
      if (price > mostPrice || (swap.partner != kNoUnit && !partnerFits(swap, batch.held)))
        continue;
      std::array shifts{Shift{swap.unit, swap.to}, Shift{swap.partner, swap.from}};
      if (placement_.apply({shifts.data(), swap.partner == kNoUnit ? 1U : 2U},
                           (allowance - price) / penalties_.perViolation)) {
        return true;
      }
    }
    return false;
  }

  [[nodiscard]] bool partnerFits(const Swap& swap, int held) const {
    if (swap.partner == held || !problem_.allows(swap.partner, swap.from)) return false;
    const Window window =
        windowOf(problem_.units[swap.partner], placement_.assignment(), swap.unit, swap.to);
    return swap.from >= window.earliest && swap.from <= window.latest;
  }

  const Problem& problem_;
  const Costs& costs_;
  Placement& placement_;
  bool onlyViolation_ = costs_.first.empty() && costs_.second.empty();
  std::vector<Amounts> amounts_;  ///< By unit + 1, so that kNoUnit finds zeros without a branch.
  Work links_ = 0;
  Penalties penalties_;
  int evaluations_ = 0;
};

}  // namespace

std::unique_ptr<Neighbourhood> makeSwapMoves(const Problem& problem, const Costs& costs,
                                             Placement& placement) {
  return std::make_unique<SwapMoves>(problem, costs, placement);
}

}  // namespace firefly::tuned
