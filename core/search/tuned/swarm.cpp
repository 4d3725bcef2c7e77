#include "search/tuned/swarm.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "search/tuned/neighbourhood.hpp"

namespace firefly::tuned {
namespace {

constexpr double kAttractedShare = 0.9;
/// How many regions a firefly looks at for a brighter one.
constexpr int kRegionsTried = 20;
/// Of this many random units, the heaviest is the one displaced.
constexpr int kDisplacementCandidates = 6;
/// The swarm restarts when its brightest has been idle for this many times a firefly's patience.
constexpr int kSwarmPatience = 5;
constexpr double kSweepsAfterRestart = 1.3;
constexpr double kMostSweepsOverUsual = 4;

/// The range of heats of a kind of flight, and its length relative to the usual.
struct Flight {
  double leastHeat;
  double mostHeat;
  double length;

  [[nodiscard]] Cooling draw(double sweeps, Random& random, int held = kNoUnit) const {
    return {leastHeat + (mostHeat - leastHeat) * random.fraction(), length * sweeps, held};
  }
};
constexpr Flight kFromNothing{1, 1, 1};
constexpr Flight kFromGivenPlan{0.7, 0.7, 1};
/// Only warm enough to mend the seams, so that what was copied survives.
constexpr Flight kAfterAttraction{0.2, 0.5, 0.4};
constexpr Flight kAfterDisplacement{0.3, 0.7, 1};
constexpr Flight kInPlace{0.3, 1, 1};

double weightOf(const Unit& unit) {
  double weight = 0;
  for (const Share& share : unit.shares) weight += static_cast<double>(share.load) * share.load;
  return weight;
}

bool brighter(const SwarmMember& one, const SwarmMember& other) { return one.value < other.value; }

}  // namespace

SwarmMember::SwarmMember(const Problem& problem, const Costs& costs, const Placement& placement,
                         const Penalties& penalties)
    : plan(placement.assignment()), value(placement.value()), energies(problem.size()) {
  for (int unit = 0; unit < problem.size(); ++unit) {
    const int cell = unit * problem.terms + plan[unit];
    energies[unit] = static_cast<float>(penalties.energyOf(
        {placement.violationAround(unit), costs.first.at(cell), costs.second.at(cell)}));
  }
  for (int program = 0; program < problem.programCount(); ++program) {
    double energy = 0;
    for (int term = 0; term < problem.terms; ++term) {
      const Placement::Cell& cell = placement.cell(program * problem.terms + term);
      energy += penalties.energyOf({cell.violation, costs.first.perSquare * cell.deviation,
                                    costs.second.perSquare * cell.deviation});
      peak = std::max(peak, cell.total.load);
    }
    const std::vector<int>& units = problem.programs[program].units;
    for (const int unit : units) energies[unit] += static_cast<float>(energy / units.size());
  }
}

double SwarmMember::energyIn(const std::vector<int>& units) const {
  double total = 0;
  for (const int unit : units) total += energies[unit];
  return total;
}

Swarm::Swarm(const Problem& problem, const Costs& costs, NeighbourhoodMaker makeNeighbourhood,
             std::uint64_t seed, bool attraction)
    : problem_(problem),
      costs_(costs),
      random_(seed),
      attraction_(attraction),
      annealer_(problem, costs, makeNeighbourhood),
      neighbourhood_(annealer_.neighbourhood()),
      tuning_(neighbourhood_.tuning()),
      sweeps_(tuning_.firstSweeps) {}

// For each firefly in turn: move it toward a brighter one, or else at random; search locally from
// there; and update its brightness.
bool Swarm::advance(const Value& record, Progress& progress) {
  if (!flying_) {
    isNew_ = passTurn();
    if (isNew_) {
      startAnew(progress);
    } else if (!moveTowardBrighter()) {
      moveAtRandom();
    }
    progress.work += 20 + problem_.size() + static_cast<Work>(problem_.capacities.size());
    ++progress.evaluations;
  }
  flying_ = !annealer_.advance(record, random_, progress);
  if (!flying_) keepUnlessDimmer();
  return !flying_;
}

void Swarm::adopt(const Assignment& plan) {
  adopted_ = plan;
  flying_ = false;
}

void Swarm::recount() {
  stale_ = true;
  if (!firstFlight_) annealer_.recount();
}

double Swarm::meanPeak() const {
  double sum = 0;
  for (const SwarmMember& firefly : fireflies_) sum += firefly.peak;
  return sum / std::max(1.0, static_cast<double>(fireflies_.size()));
}

// Says whether the next firefly is a new one. One joins after each iteration until the swarm is
// full. A stuck firefly is replaced, which keeps the swarm diverse. If the brightest is stuck, all
// are replaced.
bool Swarm::passTurn() {
  const int size = static_cast<int>(fireflies_.size());
  if (adopted_ || size == 0 || problem_.size() == 0) {
    const auto dimmest = std::max_element(fireflies_.begin(), fireflies_.end(), brighter);
    turn_ = size < tuning_.fireflies ? size : static_cast<int>(dimmest - fireflies_.begin());
    return true;
  }
  turn_ = (turn_ + 1) % tuning_.fireflies;
  if (turn_ == size && !isNew_) return true;
  turn_ %= size;
  const int idle = fireflies_[turn_].idleFlights;
  const auto brightest = std::min_element(fireflies_.begin(), fireflies_.end(), brighter);
  if (brightest - fireflies_.begin() != turn_) return idle > tuning_.patience;
  if (idle <= kSwarmPatience * tuning_.patience) return false;
  fireflies_.clear();
  turn_ = 0;
  sweeps_ = std::min(sweeps_ * kSweepsAfterRestart, kMostSweepsOverUsual * tuning_.usualSweeps);
  return true;
}

void Swarm::startAnew(Progress& progress) {
  std::vector<int> everyUnit(problem_.size());
  std::iota(everyUnit.begin(), everyUnit.end(), 0);
  const bool given = adopted_.has_value();
  Assignment plan =
      given ? *std::exchange(adopted_, {}) : neighbourhood_.construct(progress, random_);
  if (!given && (costs_.nearCurrentPlan || firstFlight_)) {
    plan = nearCurrentPlan(problem_, std::move(plan));
  }
  firstFlight_ = false;
  annealer_.start(plan, std::move(everyUnit),
                  (given ? kFromGivenPlan : kFromNothing).draw(sweeps_, random_));
}

bool Swarm::moveTowardBrighter() {
  if (!attraction_ || random_.fraction() >= kAttractedShare) return false;
  const SwarmMember& own = fireflies_[turn_];
  for (int tried = 0; tried < kRegionsTried; ++tried) {
    const SwarmMember& other = fireflies_[random_.below(static_cast<int>(fireflies_.size()))];
    if (&other == &own) continue;
    std::vector<int> region = neighbourhood_.regionAround(anyUnit(), random_);
    if (other.energyIn(region) >= own.energyIn(region)) continue;
    const Assignment plan =
        blended(problem_, own.plan, other.plan,
                neighbourhood_.partToCopy(region, own.plan, other.plan, random_));
    annealer_.start(plan, std::move(region), kAfterAttraction.draw(sweeps_, random_));
    return true;
  }
  return false;
}

// Annealing freezes heavy, widely shared units first and never moves them again. So one of them is
// often held in another term while the rest settle around it.
void Swarm::moveAtRandom() {
  const Assignment& plan = fireflies_[turn_].plan;
  Shift displaced{kNoUnit, 0};
  const int draws = random_.fraction() < tuning_.displacedShare ? kDisplacementCandidates : 0;
  for (int draw = 0; draw < draws; ++draw) {
    const int unit = anyUnit();
    const int term = random_.between(problem_.units[unit].earliest, problem_.units[unit].latest);
    if (term == plan[unit] || !problem_.allows(unit, term)) continue;
    if (displaced.unit == kNoUnit ||
        weightOf(problem_.units[unit]) > weightOf(problem_.units[displaced.unit])) {
      displaced = {unit, term};
    }
  }
  const bool inPlace = displaced.unit == kNoUnit;
  std::vector<int> region =
      neighbourhood_.regionAround(inPlace ? anyUnit() : displaced.unit, random_);
  annealer_.start(inPlace ? plan : pushed(problem_, plan, displaced.unit, displaced.term),
                  std::move(region),
                  (inPlace ? kInPlace : kAfterDisplacement).draw(sweeps_, random_, displaced.unit));
}

void Swarm::keepUnlessDimmer() {
  if (std::exchange(stale_, false)) {
    for (SwarmMember& firefly : fireflies_) firefly = judged(firefly.plan);
  }
  if (turn_ == fireflies_.size()) fireflies_.emplace_back();
  SwarmMember& own = fireflies_[turn_];
  const Value& landed = annealer_.bestValue();
  const int idle = isNew_ || landed < own.value ? 0 : own.idleFlights + 1;
  if (isNew_ || !(own.value < landed)) own = judged(annealer_.best());
  own.idleFlights = idle;
  if (sweeps_ < tuning_.usualSweeps) sweeps_ *= tuning_.sweepsGrowth;
}

SwarmMember Swarm::judged(const Assignment& plan) {
  annealer_.placement().assign(plan);
  return {problem_, costs_, annealer_.placement(), annealer_.penaltiesAt(1)};
}

}  // namespace firefly::tuned
