#include <algorithm>
#include <array>
#include <numeric>

#include "model/calendar.hpp"
#include "model/message.hpp"
#include "model/problem.hpp"
#include "model/propagator.hpp"
#include "model/size_limits.hpp"
#include "rules/compile/compiler.hpp"

namespace firefly {
namespace {

/// Narrows each unit's window and allowed terms to what links and side constraints leave possible,
/// and says whether every unit still has a term.
bool narrowWindows(Problem& problem) {
  Propagator propagator(problem);
  if (!propagator.followSideConstraints()) return false;
  for (int index = 0; index < problem.size(); ++index) {
    Unit& unit = problem.units[index];
    unit.earliest = propagator.first(index);
    unit.latest = propagator.last(index);
    std::uint8_t* allowed = &problem.allowedTable[index * problem.terms];
    std::fill(allowed, allowed + unit.earliest, 0);
    std::fill(allowed + unit.latest + 1, allowed + problem.terms, 0);
  }
  return true;
}

constexpr std::int64_t kWholeCredit = kOne * kOne;
// Leaves room to add a few costs together without overflow.
constexpr double kMaxCost = 1e18;

[[noreturn]] void refuseAsTooFine() {
  throw InputError("too-finely-graded",
                   "The credits, difficulties and weights are too large or too finely graded to be "
                   "added up exactly. Round them to fewer decimals, or scale them down.");
}

int clampedLimit(std::int64_t value) {
  return static_cast<int>(std::clamp<std::int64_t>(value, -1, kUnlimited));
}

/// Fills in a problem's tables of loads, limits and costs, once its units exist.
class Tables {
 public:
  Tables(const Curriculum& curriculum, const Goal& goal, Problem& problem)
      : curriculum_(curriculum), goal_(goal), problem_(problem) {}

  void fill() {
    problem_.loadDivisor = curriculum_.spanMultiple();
    chooseSteps();
    for (int term = 1; term <= problem_.terms; ++term) {
      problem_.lightTable.push_back(curriculum_.isLight(term) ? 1 : 0);
    }
    laterUnits_.resize(problem_.loadDivisor > 1 ? curriculum_.courses.size() : 0);
    for (int unit = 0; unit < problem_.size(); ++unit) {
      const Unit& members = problem_.units[unit];
      for (int member = 0; member < members.courses.size(); ++member) {
        if (members.parts[member] > 0) laterUnits_[members.courses[member]].push_back(unit);
      }
    }
    for (const Program& program : curriculum_.effectivePrograms()) addProgram(program);
    if (problem_.objective == Objective::Faculty) {
      problem_.balanceWeight = curriculum_.weights.balance;
      if (wholeCredit() >= kMaxWholeCredit) refuseAsTooFine();
      problem_.undesiredWeight = curriculum_.weights.undesired * wholeCredit() * wholeCredit();
    }
    requireCostsToFit();
    fillTermTables();
    if (problem_.objective == Objective::Recommended) setPrices();
  }

 private:
  static constexpr std::int64_t kMaxWholeCredit = 30'000'000;  // Its square times a weight fits.

  /// A course's part of an amount in each of its terms, times `loadDivisor` to keep it whole.
  [[nodiscard]] std::int64_t perTerm(const Course& course, std::int64_t amount) const {
    return amount * (problem_.loadDivisor / course.span);
  }
  [[nodiscard]] std::int64_t wholeCredit() const {
    return kWholeCredit * problem_.loadDivisor / problem_.loadStep;
  }

  /// The largest steps that measure every planned course exactly.
  void chooseSteps() {
    // The faculty cost rounds the mean to whole credits, so a whole credit must be a whole number.
    std::int64_t loadStep =
        problem_.objective == Objective::Faculty ? kWholeCredit * problem_.loadDivisor : 0;
    for (const Course& course : curriculum_.courses) {
      if (course.completed) continue;
      loadStep = std::gcd(loadStep, perTerm(course, goal_.loadOf(course)));
      creditStep_ = std::gcd(creditStep_, perTerm(course, course.credits));
    }
    problem_.loadStep = std::max<std::int64_t>(loadStep, 1);
    creditStep_ = std::max<Milli>(creditStep_, 1);
  }

  [[nodiscard]] Capacity toCapacity(const Limits& limits) const {
    const int divisor = problem_.loadDivisor;
    Capacity capacity;
    if (limits.minCredits) {
      capacity.minCredits =
          clampedLimit((*limits.minCredits * divisor + creditStep_ - 1) / creditStep_);
    }
    if (limits.maxCredits) {
      capacity.maxCredits = clampedLimit(*limits.maxCredits * divisor / creditStep_);
    }
    if (limits.minCourses) capacity.minCourses = clampedLimit(*limits.minCourses);
    if (limits.maxCourses) capacity.maxCourses = clampedLimit(*limits.maxCourses);
    return capacity;
  }

  /// Adds one term's part of a course to the last program, and returns its load.
  int addShare(int unit, const Course& course) {
    const int program = problem_.programCount() - 1;
    ProgramTotals& totals = problem_.programs.back();
    const std::int64_t load = perTerm(course, goal_.loadOf(course)) / problem_.loadStep;
    const std::int64_t credits = perTerm(course, course.credits) / creditStep_;
    if (std::max(totals.load + load, totals.credits + credits) >= kUnlimited) refuseAsTooFine();
    std::vector<Share>& shares = problem_.units[unit].shares;
    if (shares.empty() || shares.back().program != program) {
      shares.push_back({program, 0, 0, 0});
      totals.units.push_back(unit);
    }
    const auto addTo = [&](auto& sums) {
      sums.load += static_cast<int>(load);
      sums.credits += static_cast<int>(credits);
      ++sums.courses;
    };
    addTo(shares.back());
    addTo(totals);
    return static_cast<int>(load);
  }

  void addProgram(const Program& program) {
    ProgramTotals& totals = problem_.programs.emplace_back();
    totals.units.reserve(program.courses.size());
    std::int64_t inFullTerms = 0;  // Going by today's light terms, as `measurePlan` does.
    for (const int index : program.courses) {
      const Course& course = curriculum_.courses[index];
      for (int part = 0; part < course.span && !course.completed; ++part) {
        const int unit = part == 0 ? problem_.unitOf[index] : laterUnit(index, part);
        const int load = addShare(unit, course);
        if (!course.currentTerm || !curriculum_.isLight(*course.currentTerm + part)) {
          inFullTerms += load;
        }
      }
    }
    for (int term = 1; term <= problem_.terms; ++term) {
      problem_.capacities.push_back(toCapacity(curriculum_.limitsFor(program, term)));
    }
    if (problem_.objective != Objective::Faculty) return;
    const std::int64_t divisor = wholeCredit() * fullTermCount(curriculum_);
    totals.meanFloor = static_cast<int>(inFullTerms / divisor * wholeCredit());
    totals.meanCeiling = static_cast<int>((inFullTerms + divisor - 1) / divisor * wholeCredit());
  }

  [[nodiscard]] int laterUnit(int course, int part) const { return laterUnits_[course][part - 1]; }

  void requireCostsToFit() const {
    double worst =
        static_cast<double>(problem_.undesiredWeight) * static_cast<double>(problem_.unitOf.size());
    const double weight = std::max(1.0, static_cast<double>(problem_.balanceWeight));
    for (const ProgramTotals& program : problem_.programs) {
      worst += weight * program.load * program.load;
    }
    if (worst > kMaxCost) refuseAsTooFine();
  }

  /// One step of the peak is worth kPriceOfMeanLoad x step / mean, which is kept as a fraction.
  void setPrices() {
    const MeanLoad mean = goal_.meanLoadOf(curriculum_);
    std::array<Cost, 2> above{kPriceOfMeanLoad * mean.parts, problem_.loadStep};
    std::array<Cost, 2> below{mean.total, problem_.loadDivisor};
    for (Cost& factor : above) {
      for (Cost& divisor : below) {
        const Cost common = std::gcd(factor, divisor);
        factor /= common;
        divisor /= common;
      }
    }
    double load = 1;
    for (const ProgramTotals& program : problem_.programs) load += program.load;
    const std::vector<int>& table = problem_.disruptionTable;
    const double disruption = std::accumulate(table.begin(), table.end(), 1.0);
    const auto times = [](double amount, const std::array<Cost, 2>& factors) {
      return amount * static_cast<double>(factors[0]) * static_cast<double>(factors[1]);
    };
    if (times(load, above) + times(disruption, below) > kMaxCost) refuseAsTooFine();
    problem_.peakPrice = above[0] * above[1];
    problem_.disruptionPrice = below[0] * below[1];
  }

  /// Adds what starting the course in each term costs.
  void addStarts(int unit, const Course& course) {
    if (course.undesiredTerms.empty() && !course.currentTerm) return;
    for (int term = 0; term < problem_.terms; ++term) {
      const int cell = unit * problem_.terms + term;
      if (course.dislikes(term + 1)) ++problem_.undesiredTable[cell];
      if (course.movesTo(term + 1)) ++problem_.movesTable[cell];
      problem_.disruptionTable[cell] += course.disruptionAt(term + 1);
    }
  }

  void fillTermTables() {
    const std::size_t cells = problem_.allowedTable.size();
    problem_.undesiredTable.resize(cells);
    problem_.movesTable.resize(cells);
    problem_.disruptionTable.resize(cells);
    const int terms = problem_.terms;
    for (int index = 0; index < problem_.size(); ++index) {
      Unit& unit = problem_.units[index];
      unit.latest = terms - 1;
      for (int member = 0; member < unit.courses.size(); ++member) {
        if (unit.parts[member] == 0) addStarts(index, curriculum_.courses[unit.courses[member]]);
      }
      std::uint8_t* allowed = &problem_.allowedTable[index * terms];
      for (int term = 0; term < terms && problem_.maxMoves != kUnlimited; ++term) {
        if (problem_.moves(index, term) > problem_.maxMoves) allowed[term] = 0;
      }
      for (const Share share : unit.shares) {
        const Capacity* room = &problem_.capacity(share.program, 0);
        for (int term = 0; term < terms; ++term) {
          if (share.credits > room[term].maxCredits || share.courses > room[term].maxCourses) {
            allowed[term] = 0;
          }
        }
      }
    }
  }

  const Curriculum& curriculum_;
  const Goal& goal_;
  Problem& problem_;
  Milli creditStep_ = 0;
  std::vector<std::vector<int>> laterUnits_;  ///< By course, the units after its first, in order.
};

}  // namespace

Problem::Problem(const Curriculum& curriculum, const Goal& goal)
    : objective(goal.objectiveFor(curriculum)),
      terms(curriculum.terms),
      maxMoves(goal.maxMoves.value_or(kUnlimited)) {
  requireInRange("The number of terms", terms, 1, kMaxTerms);
  requireInRange("The number of moves", maxMoves, 0, kUnlimited);
  requireInRange("The longest move", goal.maxShift.value_or(0), 0, kUnlimited);
  for (const Course& course : curriculum.courses) {
    requireInRange("The span of a course", course.span, 1, kMaxSpan);
  }
  Compiler::compile({curriculum, goal}, *this);
  Tables(curriculum, goal, *this).fill();
  contradictory = contradictory || !narrowWindows(*this);
}

}  // namespace firefly
