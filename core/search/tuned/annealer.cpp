#include "search/tuned/annealer.hpp"

#include <bit>
#include <cassert>
#include <utility>

namespace firefly::tuned {
namespace {

// Trying several partners for one unit shares the cost of working out its window.
constexpr int kMaxPartners = 6;

/// About -ln of a uniform number, from its leading zeros and the bits after them.
double exponential(std::uint32_t bits) {
  constexpr double kLn2 = 0.693;
  const int zeros = std::countl_zero(bits | 1U);
  return kLn2 * (zeros + 2 - static_cast<double>((bits | 1U) << zeros) * 0x1.0p-31);
}

bool beats(const Tally& tally, const Tally& record, bool gentle) {
  if (gentle && tally.awkwardness != record.awkwardness) {
    return tally.faults == 0 && tally.awkwardness < record.awkwardness;
  }
  return tally.faults == 0 &&
         (tally.squares != record.squares ? tally.squares < record.squares
                                          : tally.awkwardness < record.awkwardness);
}

}  // namespace

Annealer::Annealer(const Problem& problem, std::uint64_t seed, std::vector<int> awkwardness)
    : problem_(problem), random_(seed), layout_(problem), ledger_(problem, std::move(awkwardness)) {
  for (const Unit& unit : problem.units) {
    linksPerUnit_ +=
        static_cast<int>(2 * unit.needs.size() + unit.choices.size() + unit.shares.size());
  }
  linksPerUnit_ /= problem.size();
}

void Annealer::start(const Assignment& assignment, int target) {
  layout_.assign(assignment);
  retarget(target);
}

void Annealer::startNear(const Assignment& wish, int target) {
  layout_.approach(wish);
  retarget(target);
}

bool Annealer::seek(const Tally& record, const Climate& climate, int& attempts,
                    Progress& progress) {
  const int granted = attempts;
  int left = attempts;
  int evaluations = 0;
  bool found = beats(ledger_.tally(), record, problem_.objective == Objective::Gentle);
  for (; !found && left > 0; --left) {
    found = attempt(climate, evaluations) &&
            beats(ledger_.tally(), record, problem_.objective == Objective::Gentle);
  }
  attempts = left;
  progress.evaluations += evaluations;
  progress.work += 1 + Work{granted - left} * (16 + linksPerUnit_) / 16 + evaluations / 2;
  return found;
}

// Half the picks go to a term that breaks something, since only they can mend it.
int Annealer::pickUnit(std::uint32_t bits) const {
  if ((bits & 1U) != 0 && ledger_.tally().faults > 0) {
    const int term = ledger_.faultyTerm(Random::scale(bits << 16U, problem_.terms));
    const int population = layout_.population(term);
    if (population > 0) return layout_.member(term, Random::scale(bits, population));
  }
  return Random::scale(bits, problem_.size());
}

bool Annealer::attempt(const Climate& climate, int& evaluations) {
  const std::uint64_t where = random_.next();
  Move move{pickUnit(where)};
  const Layout::Window window = layout_.window(move.unit);
  if (window.first == window.last) return false;
  move.from = layout_.assignment()[move.unit];
  move.to = window.first + Random::scale(where >> 32U, window.last - window.first);
  move.to += move.to >= move.from ? 1 : 0;
  if (!problem_.allows(move.unit, move.to)) return false;

  const std::uint64_t how = random_.next();
  const double tolerance = climate.temperature * exponential(how >> 32U);
  // The slot past the last member stands for a move with no partner.
  const int population = layout_.population(move.to);
  int slot = Random::scale(how, population + 1);
  for (int tries = std::min(population + 1, kMaxPartners); tries > 0; --tries) {
    move.partner = slot == population ? kNoUnit : layout_.member(move.to, slot);
    slot = slot == population ? 0 : slot + 1;
    ++evaluations;
    const Tally change = ledger_.evaluate(move);
    if (climate.energy(change) > tolerance || !layout_.tryMove(move)) continue;
    ledger_.apply(move, change);
    assert(ledger_.matches(layout_.assignment()));
    return true;
  }
  return false;
}

}  // namespace firefly::tuned
