#include "analysis/experiment/bound_steps.hpp"

#include <algorithm>
#include <cmath>

#include "analysis/explanation/counting.hpp"
#include "model/problem.hpp"
#include "rules/phrases.hpp"

namespace firefly::experiment {
namespace {

/// About a second.
constexpr Work kProofWork = 30'000'000;
constexpr int kMostCounts = 8;

std::string credits(double amount) { return countedExactly(std::llround(amount * kOne), "credit"); }

BoundStep heaviestCourse(const Curriculum& curriculum, const Problem& problem) {
  const Unit* heaviest = nullptr;
  for (const Unit& unit : problem.units) {
    if (unit.shares.empty()) continue;
    if (heaviest == nullptr || unit.shares[0].load > heaviest->shares[0].load) heaviest = &unit;
  }
  if (heaviest == nullptr) return {0, "There is nothing to place."};
  const double load = problem.toUserCost(heaviest->shares[0].load);
  return {load, "Some term has to hold " + labelsOf(curriculum, heaviest->courses) +
                    ", so no plan can peak below " + credits(load) + "."};
}

/// The mean of the heaviest program, and then the next amount that a term can hold.
std::vector<BoundStep> meanSteps(const Problem& problem) {
  int load = 0;
  for (const ProgramTotals& program : problem.programs) load = std::max(load, program.load);
  const double total = problem.toUserCost(load);
  const double step = problem.toUserCost(1);
  const double mean = std::floor(100 * total / problem.terms) / 100;
  const int steps = (load + problem.terms - 1) / problem.terms;
  const double rounded = problem.toUserCost(steps);
  const double below = problem.toUserCost(steps - 1);
  const std::string terms = counted(problem.terms, "term");
  return {{mean, (problem.programCount() > 1 ? "The heaviest program has " : "There are ") +
                     credits(total) + " to place in " + terms +
                     ". The terms cannot all be lighter than their mean, so one holds at least " +
                     credits(mean) + "."},
          {rounded, (step == 1 ? "Credits are whole numbers. "
                               : "Every load is a multiple of " + credits(step) + ". ") +
                        terms + " of " + credits(below) + " would hold only " +
                        credits(below * problem.terms) + ", which leaves " +
                        credits(total - below * problem.terms) +
                        " with no place. So one term holds " + credits(rounded) + " or more."}};
}

/// The highest bound, up to `peak`, that counting the courses confined to some terms gives.
BoundStep confinedCourses(const Curriculum& curriculum, double peak, double step, double known) {
  for (int tries = 0; tries < kMostCounts && peak - tries * step > known; ++tries) {
    const double bound = peak - tries * step;
    for (const Program& program : curriculum.effectivePrograms()) {
      const std::string count = countAgainstPeak({curriculum}, program, bound);
      if (count.empty()) continue;
      return {bound, "The rules leave some courses few terms to choose from. " + count +
                         " So one term holds " + credits(bound) + " or more."};
    }
  }
  return {};
}

}  // namespace

PeakProof provePeak(const Curriculum& curriculum) {
  const Goal goal{.objective = Objective::Balanced};
  PeakProof proof{solve(curriculum, {goal}, kProofWork)};
  if (!proof.result.plan) return proof;
  const auto add = [&](const BoundStep& step) {
    if (proof.steps.empty() || step.bound > proof.steps.back().bound) proof.steps.push_back(step);
  };
  const double proved = proof.result.lowerBound;
  // The simple arguments count courses that every plan takes.
  if (curriculum.electives.empty()) {
    const Problem problem(curriculum, goal);
    add(heaviestCourse(curriculum, problem));
    for (const BoundStep& step : meanSteps(problem)) add(step);
    add(confinedCourses(curriculum, proved, problem.toUserCost(1), proof.steps.back().bound));
  }
  add({proved,
       "No short count goes higher, so the computer rules out, case by case, every plan "
       "with a peak below " +
           credits(proved) + "."});
  return proof;
}

}  // namespace firefly::experiment
