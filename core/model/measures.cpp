#include "model/measures.hpp"

#include <algorithm>
#include <cmath>

namespace firefly {
namespace {

// Sums are kept in whole millionths, which a double holds exactly at any real size.
constexpr double kMillion = 1e6;

bool hasTerm(const Curriculum& curriculum, const Plan& plan, int course) {
  return !curriculum.courses[course].completed && course < plan.size() && plan[course] >= 1 &&
         plan[course] <= curriculum.terms;
}

ProgramMeasures measureProgram(const Curriculum& curriculum, const Program& program,
                               const Plan& plan, const Goal& goal) {
  ProgramMeasures measures{std::vector<TermTotals>(curriculum.terms)};
  double total = 0;
  for (const int index : program.courses) {
    const Course& course = curriculum.courses[index];
    if (course.completed) continue;
    const auto load = static_cast<double>(goal.loadOf(course));
    total += load;
    if (!hasTerm(curriculum, plan, index)) continue;
    TermTotals& term = measures.terms[plan[index] - 1];
    term.credits += static_cast<double>(course.credits);
    term.load += load;
    ++term.courses;
  }
  measures.meanLoad = total / (kMillion * curriculum.terms);
  const double low = std::floor(measures.meanLoad) * kMillion;
  const double high = std::ceil(measures.meanLoad) * kMillion;
  for (TermTotals& term : measures.terms) {
    const double distance = std::max({low - term.load, term.load - high, 0.0}) / kMillion;
    measures.balanceCost += curriculum.weights.balance * distance * distance;
    term.credits /= kOne;
    term.load /= kMillion;
  }
  return measures;
}

}  // namespace

Measures measurePlan(const Curriculum& curriculum, const Plan& plan, const Goal& goal) {
  Measures measures;
  for (const Program& program : curriculum.effectivePrograms()) {
    const ProgramMeasures& added =
        measures.programs.emplace_back(measureProgram(curriculum, program, plan, goal));
    measures.facultyCost += added.balanceCost;
    for (const TermTotals& term : added.terms) {
      measures.peakLoad = std::max(measures.peakLoad, term.load);
      measures.sumOfSquares += term.load * term.load;
    }
  }
  for (int index = 0; index < curriculum.courses.size(); ++index) {
    if (!hasTerm(curriculum, plan, index)) continue;
    const Course& course = curriculum.courses[index];
    if (course.dislikes(plan[index])) measures.undesiredCourses.push_back(index);
    if (course.movesTo(plan[index])) measures.movedCourses.push_back(index);
    measures.disruption += course.disruptionAt(plan[index]);
  }
  measures.undesiredCost =
      curriculum.weights.undesired * static_cast<double>(measures.undesiredCourses.size());
  measures.facultyCost += measures.undesiredCost;
  return measures;
}

}  // namespace firefly
