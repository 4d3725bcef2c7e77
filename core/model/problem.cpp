#include "model/problem.hpp"

#include <algorithm>
#include <numeric>

#include "model/message.hpp"
#include "model/size_limits.hpp"
#include "model/units.hpp"
#include "model/windows.hpp"

namespace firefly {
namespace {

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

Capacity toCapacity(const Limits& limits, Milli creditStep) {
  Capacity capacity;
  if (limits.minCredits) {
    capacity.minCredits = clampedLimit((*limits.minCredits + creditStep - 1) / creditStep);
  }
  if (limits.maxCredits) capacity.maxCredits = clampedLimit(*limits.maxCredits / creditStep);
  if (limits.minCourses) capacity.minCourses = clampedLimit(*limits.minCourses);
  if (limits.maxCourses) capacity.maxCourses = clampedLimit(*limits.maxCourses);
  return capacity;
}

/// The largest step that measures every planned course exactly.
template <typename Amount>
std::int64_t commonStep(const Curriculum& curriculum, std::int64_t start, Amount amount) {
  std::int64_t step = start;
  for (const Course& course : curriculum.courses) {
    if (!course.completed) step = std::gcd(step, amount(course));
  }
  return std::max<std::int64_t>(step, 1);
}

void addProgram(Problem& problem, const Curriculum& curriculum, const Goal& goal,
                const Program& program, Milli creditStep) {
  const int index = problem.programCount();
  ProgramTotals& totals = problem.programs.emplace_back();
  totals.units.reserve(program.courses.size());
  for (const int course : program.courses) {
    const int unit = problem.unitOf[course];
    if (unit < 0) continue;
    const std::int64_t load = goal.loadOf(curriculum.courses[course]) / problem.loadStep;
    const std::int64_t credits = curriculum.courses[course].credits / creditStep;
    if (std::max(totals.load + load, totals.credits + credits) >= kUnlimited) refuseAsTooFine();

    std::vector<Share>& shares = problem.units[unit].shares;
    if (shares.empty() || shares.back().program != index) {
      shares.push_back({index, 0, 0, 0});
      totals.units.push_back(unit);
    }
    const auto addTo = [&](auto& sums) {
      sums.load += static_cast<int>(load);
      sums.credits += static_cast<int>(credits);
      ++sums.courses;
    };
    addTo(shares.back());
    addTo(totals);
  }
  for (int term = 1; term <= problem.terms; ++term) {
    problem.capacities.push_back(toCapacity(curriculum.limitsFor(program, term), creditStep));
  }
}

void setFacultyCost(Problem& problem, const Weights& weights) {
  const std::int64_t whole = kWholeCredit / problem.loadStep;
  problem.balanceWeight = weights.balance;
  problem.undesiredWeight = weights.undesired * whole * whole;
  const std::int64_t divisor = whole * problem.terms;
  for (ProgramTotals& program : problem.programs) {
    program.meanFloor = static_cast<int>(program.load / divisor * whole);
    program.meanCeiling = static_cast<int>((program.load + divisor - 1) / divisor * whole);
  }
}

void requireCostsToFit(const Problem& problem) {
  double worst =
      static_cast<double>(problem.undesiredWeight) * static_cast<double>(problem.unitOf.size());
  const double weight = std::max(1.0, static_cast<double>(problem.balanceWeight));
  for (const ProgramTotals& program : problem.programs) {
    worst += weight * program.load * program.load;
  }
  if (worst > kMaxCost) refuseAsTooFine();
}

bool offers(const Course& course, int term) {
  const std::vector<int>& offered = course.allowedTerms;
  return course.pinnedTerm.value_or(term) == term &&
         (offered.empty() || std::find(offered.begin(), offered.end(), term) != offered.end());
}

void fillTermTables(Problem& problem, const Curriculum& curriculum) {
  const std::size_t cells = problem.units.size() * problem.terms;
  problem.allowedTable.resize(cells);
  problem.undesiredTable.resize(cells);
  problem.movesTable.resize(cells);
  problem.disruptionTable.resize(cells);
  problem.lightTable.resize(problem.terms);
  for (const int term : curriculum.lightTerms) problem.lightTable[term - 1] = 1;
  for (int index = 0; index < problem.size(); ++index) {
    Unit& unit = problem.units[index];
    unit.latest = problem.terms - 1;
    for (int term = 0; term < problem.terms; ++term) {
      const int cell = index * problem.terms + term;
      bool allowed = true;
      for (const int member : unit.courses) {
        const Course& course = curriculum.courses[member];
        allowed = allowed && offers(course, term + 1);
        if (course.dislikes(term + 1)) ++problem.undesiredTable[cell];
        if (course.movesTo(term + 1)) ++problem.movesTable[cell];
        problem.disruptionTable[cell] += course.disruptionAt(term + 1);
      }
      for (const Share& share : unit.shares) {
        const Capacity& capacity = problem.capacity(share.program, term);
        allowed =
            allowed && share.credits <= capacity.maxCredits && share.courses <= capacity.maxCourses;
      }
      problem.allowedTable[cell] = allowed && problem.movesTable[cell] <= problem.maxMoves ? 1 : 0;
    }
  }
}

}  // namespace

Problem::Problem(const Curriculum& curriculum, const Goal& goal)
    : objective(goal.objectiveFor(curriculum)), terms(curriculum.terms) {
  requireInRange("The number of terms", terms, 1, kMaxTerms);
  if (goal.maxMoves) {
    requireInRange("The number of moves", *goal.maxMoves, 0, kUnlimited);
    maxMoves = *goal.maxMoves;
  }
  const bool ordered = buildUnits(curriculum, *this);

  // The faculty cost rounds the mean to whole credits, so a whole credit must be a whole number.
  loadStep = commonStep(curriculum, objective == Objective::Faculty ? kWholeCredit : 0,
                        [&](const Course& course) { return goal.loadOf(course); });
  const Milli creditStep =
      commonStep(curriculum, 0, [](const Course& course) { return course.credits; });
  for (const Program& program : curriculum.effectivePrograms()) {
    addProgram(*this, curriculum, goal, program, creditStep);
  }
  if (objective == Objective::Faculty) setFacultyCost(*this, curriculum.weights);
  requireCostsToFit(*this);

  fillTermTables(*this, curriculum);
  contradictory = !ordered || !propagateWindows(*this);
}

Plan Problem::toPlan(const Assignment& assignment) const {
  Plan plan(unitOf.size(), kNoTerm);
  for (int course = 0; course < plan.size(); ++course) {
    if (unitOf[course] >= 0) plan[course] = assignment[unitOf[course]] + 1;
  }
  return plan;
}

Assignment Problem::toAssignment(const Plan& plan) const {
  Assignment assignment(units.size());
  for (int unit = 0; unit < size(); ++unit) assignment[unit] = plan[units[unit].courses[0]] - 1;
  return assignment;
}

double Problem::toUserCost(double cost) const {
  if (objective != Objective::Faculty) return cost * static_cast<double>(loadStep) / kWholeCredit;
  const double whole = static_cast<double>(kWholeCredit) / static_cast<double>(loadStep);
  return cost / (whole * whole);
}

}  // namespace firefly
