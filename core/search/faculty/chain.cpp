#include "search/faculty/chain.hpp"

#include <array>
#include <limits>
#include <utility>

#include "search/tuned/neighbourhood.hpp"

namespace firefly::tuned {
namespace {

constexpr int kMaxLength = 20;
constexpr int kMaxCandidates = 10;
/// Each candidate's price is blurred by a few random bits, to this fraction of a penalty at most.
constexpr unsigned kBlurBits = 6;
constexpr unsigned kBlurLevels = 1U << kBlurBits;
constexpr float kBlur = 0.05F;

constexpr int kEffortPerWork = 11;
constexpr int kTryEffort = 4;
/// A region grows by 1, 2, 4, ... steps.
constexpr int kRegionSizes = 8;

class ChainMoves final : public Neighbourhood {
 public:
  ChainMoves(const Problem& problem, const Costs& costs, Placement& placement)
      : problem_(problem), placement_(placement), chain_(problem, costs, placement) {}

  [[nodiscard]] Tuning tuning() const override {
    return {.fireflies = 4,
            .patience = 2 * (problem_.programCount() + 1),
            .firstSweeps = 20,
            .sweepsGrowth = 1.42,
            .usualSweeps = 100,
            .displacedShare = 0.3,
            .hottest = 0.5,
            .coldest = 0.16,
            .widestRange = 1000};
  }

  [[nodiscard]] Assignment construct(Progress& /*progress*/, Random& random) override {
    return randomPlan(problem_, random);
  }

  // Spreading from random members favours the programs that overlap the region most.
  [[nodiscard]] std::vector<int> regionAround(int unit, Random& random) override {
    std::vector<int> region;
    std::vector<std::uint8_t> holdsUnit(problem_.size());
    std::vector<std::uint8_t> holdsProgram(problem_.programCount());
    const auto add = [&](int member) {
      if (std::exchange(holdsUnit[member], 1) == 0) region.push_back(member);
    };
    add(unit);
    for (int steps = 1 << random.below(kRegionSizes); steps > 0; --steps) {
      const Unit& from = problem_.units[region[random.below(static_cast<int>(region.size()))]];
      for (const Link& need : from.needs) add(need.unit);
      for (const Link& next : from.unlocks) add(next.unit);
      if (from.shares.empty()) continue;
      const int program = from.shares[random.below(static_cast<int>(from.shares.size()))].program;
      if (std::exchange(holdsProgram[program], 1) != 0) continue;
      for (const int member : problem_.programs[program].units) add(member);
    }
    return region;
  }

  [[nodiscard]] std::vector<int> partToCopy(const std::vector<int>& region,
                                            const Assignment& /*own*/,
                                            const Assignment& /*brighter*/,
                                            Random& /*random*/) override {
    return region;
  }

  void prepare(const Penalties& penalties) override { chain_.prepare(penalties); }

  void tryMoves(Batch& batch, const Value& record, Random& random, Progress& progress) override {
    const int granted = batch.tries;
    while (batch.tries > 0) {
      --batch.tries;
      if (attempt(batch, random) && placement_.value() < record) break;
    }
    progress.evaluations += chain_.takeEvaluations();
    progress.work +=
        1 + (chain_.takeEffort() + Work{kTryEffort} * (granted - batch.tries)) / kEffortPerWork;
  }

 private:
  bool attempt(const Batch& batch, Random& random) {
    const std::uint64_t bits = random.next();
    const int unit = batch.focus[Random::scale(bits >> 32U, static_cast<int>(batch.focus.size()))];
    const Unit& window = problem_.units[unit];
    int term = window.earliest + Random::scale(bits, window.latest - window.earliest);
    term += term >= placement_.assignment()[unit] ? 1 : 0;
    if (!chain_.isOpen(unit, term)) return false;
    const auto allowance = static_cast<float>(allowanceAt(batch.temperature, random.next()));
    return chain_.find({unit, term}, batch.held, allowance, random) && chain_.apply(allowance);
  }

  const Problem& problem_;
  Placement& placement_;
  Chain chain_;
};

}  // namespace

void TermPrices::reset(const Penalties& penalties) {
  const auto energyOf = [&](const Value& value) {
    return static_cast<float>(penalties.energyOf(value));
  };
  quadratic_ = Lanes{energyOf({0, costs_.first.perSquare, costs_.second.perSquare}), 0, 0, 0};
  linear_ = Lanes{0, energyOf({placement_.creditWeight()}), energyOf({placement_.courseWeight()}),
                  energyOf({1})};
  for (int program = 0; program < problem_.programCount(); ++program) {
    for (int term = 0; term < problem_.terms; ++term) refresh(program, term);
  }
}

void TermPrices::refresh(int program, int term) {
  using Exact = int __attribute__((vector_size(16)));
  const Amounts& total = placement_.cell(program * problem_.terms + term).total;
  const ProgramTotals& whole = problem_.programs[program];
  const Capacity& capacity = problem_.capacity(program, term);
  const bool light = problem_.isLight(term);
  const Exact value{total.load, total.credits, total.courses, total.load};
  const Exact low{light ? 0 : whole.meanFloor, capacity.minCredits, capacity.minCourses, 0};
  const Exact high{light ? kUnlimited : whole.meanCeiling, capacity.maxCredits, capacity.maxCourses,
                   costs_.peakCap};
  Cell& cell = cells_[program * problem_.terms + term];
  cell.above = __builtin_convertvector(value - high, Lanes);
  cell.below = __builtin_convertvector(low - value, Lanes);
  cell.energy = energyWith(cell, Lanes{});
}

Chain::Chain(const Problem& problem, const Costs& costs, Placement& placement)
    : problem_(problem),
      costs_(costs),
      placement_(placement),
      open_(problem),
      prices_(problem, costs, placement),
      unitPrices_(problem.allowedTable.size()),
      taken_(problem.size()),
      effects_(problem.programCount()),
      touched_(problem.programCount() + 1) {
  shifts_.reserve(kMaxLength);
  firstWeight_.push_back(0);
  for (const Unit& unit : problem.units) {
    for (const Share& share : unit.shares) {
      weights_.push_back({TermPrices::lanesOf(share), share.program});
    }
    firstWeight_.push_back(static_cast<int>(weights_.size()));
  }
}

void Chain::prepare(const Penalties& penalties) {
  if (penalties.perFirst != penalties_.perFirst) {
    for (int cell = 0; cell < unitPrices_.size(); ++cell) {
      unitPrices_[cell] = static_cast<float>(
          penalties.energyOf({0, costs_.first.at(cell), costs_.second.at(cell)}));
    }
    effort_ += static_cast<std::int64_t>(unitPrices_.size());
  }
  penalties_ = penalties;
  open_.follow(placement_.assignment());
  prices_.reset(penalties);
}

bool Chain::find(Shift first, int held, float allowance, Random& random) {
  clear();
  source_ = placement_.assignment()[first.unit];
  target_ = first.term;
  ++evaluations_;
  if (!problem_.constraints.empty()) {
    allowance += static_cast<float>(penalties_.energyOf({placement_.violationAround(first.unit)}));
  }
  add(first.unit);
  while (price_ > allowance) {
    const int program = shifts_.size() < kMaxLength ? costliestProgram() : -1;
    const int counterMove = program < 0 ? -1 : bestCounterMove(program, held, random);
    if (counterMove < 0) return false;
    add(counterMove);
  }
  return true;
}

bool Chain::apply(float allowance) {
  for (const Shift& shift : shifts_) {
    open_.move(shift.unit, shift.term);
    const Unit& moved = problem_.units[shift.unit];
    effort_ +=
        static_cast<int>(8 + 8 * moved.shares.size() + moved.needs.size() + moved.unlocks.size());
  }
  const auto fits = [&](const Shift& shift) { return isOpen(shift.unit, shift.term); };
  if (!std::all_of(shifts_.begin(), shifts_.end(), fits) ||
      !placement_.apply(shifts_, (allowance - price_) / penalties_.perViolation)) {
    for (const Shift& shift : shifts_) open_.move(shift.unit, opposite(shift.term));
    return false;
  }
  for (int index = 0; index < touchedCount_; ++index) {
    prices_.refresh(touched_[index], source_);
    prices_.refresh(touched_[index], target_);
  }
  return true;
}

void Chain::clear() {
  for (const Shift& shift : shifts_) taken_[shift.unit] = 0;
  shifts_.clear();
  for (int index = 0; index < touchedCount_; ++index) effects_[touched_[index]] = {};
  touchedCount_ = 0;
  price_ = 0;
  moves_ = placement_.moves();
}

void Chain::add(int unit) {
  const int from = placement_.assignment()[unit];
  const float sign = from == source_ ? 1 : -1;
  Lanes change{};
  for (const Weight& weight : weightsOf(unit)) {
    Effect& effect = effects_[weight.program];
    touched_[touchedCount_] = weight.program;
    touchedCount_ += effect.touched ? 0 : 1;
    effect.touched = true;
    effect.shift += weight.amount * sign;
    const Lanes prices = pricesOf(weight.program, effect.shift);
    change += prices - effect.prices;
    effect.prices = prices;
    effect.price = sumOf(prices);
  }
  price_ += sumOf(change) + ownPrice(unit, from, opposite(from));
  moves_ += problem_.moves(unit, opposite(from)) - problem_.moves(unit, from);
  taken_[unit] = 1;
  shifts_.push_back({unit, opposite(from)});
  effort_ += 8 + static_cast<int>(weightsOf(unit).size());
}

int Chain::costliestProgram() const {
  int costliest = -1;
  float highest = 0;
  for (int index = 0; index < touchedCount_; ++index) {
    const float price = effects_[touched_[index]].price;
    costliest = price > highest ? touched_[index] : costliest;
    highest = std::max(price, highest);
  }
  return costliest;
}

int Chain::bestCounterMove(int program, int held, Random& random) {
  const Lanes shift = effects_[program].shift;
  const bool targetGained = shift[0] != 0 ? shift[0] > 0 : shift[1] + shift[2] > 0;
  const int from = targetGained ? target_ : source_;
  const int to = opposite(from);
  const float sign = targetGained ? -1 : 1;

  std::span<const Placement::Member> members = placement_.members(program * problem_.terms + from);
  if (members.size() > kMaxCandidates) {
    const int spare = static_cast<int>(members.size()) - kMaxCandidates;
    members = members.subspan(random.between(0, spare), kMaxCandidates);
  }
  std::array<int, kMaxCandidates> candidates{};
  int count = 0;
  for (const Placement::Member& member : members) {
    candidates[count] = member.unit;
    count += static_cast<int>(isOpen(member.unit, to)) & static_cast<int>(member.unit != held) &
             (1 - taken_[member.unit]);
  }

  int best = -1;
  float bestPrice = std::numeric_limits<float>::max();
  std::uint64_t noise = random.next();
  const float blurStep = kBlur * prices_.penalty() / kBlurLevels;
  for (int index = 0; index < count; ++index) {
    const int unit = candidates[index];
    Lanes change{};
    for (const Weight& weight : weightsOf(unit)) {
      const Effect& effect = effects_[weight.program];
      change += pricesOf(weight.program, effect.shift + weight.amount * sign) - effect.prices;
    }
    const float blur = blurStep * static_cast<float>(static_cast<int>(noise % kBlurLevels));
    const float price = sumOf(change) + ownPrice(unit, from, to) + blur;
    noise >>= kBlurBits;
    best = price < bestPrice ? unit : best;
    bestPrice = std::min(price, bestPrice);
    effort_ += 3 + static_cast<int>(weightsOf(unit).size());
  }
  evaluations_ += count;
  return best;
}

Lanes Chain::pricesOf(int program, Lanes shift) const {
  const TermPrices::Cell& source = prices_.cell(program, source_);
  const TermPrices::Cell& target = prices_.cell(program, target_);
  return (prices_.energyWith(source, -shift) - source.energy) +
         (prices_.energyWith(target, shift) - target.energy);
}

float Chain::ownPrice(int unit, int from, int to) const {
  const float price =
      unitPrices_[unit * problem_.terms + to] - unitPrices_[unit * problem_.terms + from];
  if (problem_.maxMoves == kUnlimited) return price;
  const int before = moves_ - problem_.maxMoves;
  const int after = before + problem_.moves(unit, to) - problem_.moves(unit, from);
  return price + prices_.penalty() * static_cast<float>(std::max(after, 0) - std::max(before, 0));
}

std::unique_ptr<Neighbourhood> makeChainMoves(const Problem& problem, const Costs& costs,
                                              Placement& placement) {
  return std::make_unique<ChainMoves>(problem, costs, placement);
}

}  // namespace firefly::tuned
