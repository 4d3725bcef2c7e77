#include "model/measures.hpp"

#include <algorithm>
#include <cmath>

#include "model/calendar.hpp"
#include "model/contains.hpp"

namespace firefly {
namespace {

// Sums are kept in whole millionths times the spans' multiple, which a double holds exactly at any
// real size.
constexpr double kMillion = 1e6;

bool hasTerm(const Curriculum& curriculum, const Plan& plan, int course) {
  return !curriculum.courses[course].completed && course < plan.size() && plan[course] >= 1 &&
         plan[course] <= curriculum.terms;
}

/// The part of a course's load that falls in light terms if it starts in `first`.
double lightPart(const Curriculum& curriculum, const Course& course, int first, double load) {
  int light = 0;
  for (int part = 0; part < course.span; ++part) light += curriculum.isLight(first + part) ? 1 : 0;
  return load / course.span * light;
}

ProgramMeasures measureProgram(const Curriculum& curriculum, const Program& program,
                               const Plan& plan, const Goal& goal,
                               const std::vector<bool>& optional, double multiple) {
  ProgramMeasures measures{std::vector<TermTotals>(curriculum.terms)};
  double inFullTerms = 0;
  // The faculty cost needs a mean that moves do not change, so it uses the current plan's terms.
  double inFullTermsToday = 0;
  for (const int index : program.courses) {
    const Course& course = curriculum.courses[index];
    const bool planned = hasTerm(curriculum, plan, index);
    if (course.completed || (optional[index] && !planned)) continue;
    const double load = static_cast<double>(goal.loadOf(course)) * multiple;
    inFullTerms += load - (planned ? lightPart(curriculum, course, plan[index], load) : 0);
    inFullTermsToday +=
        load - (course.currentTerm ? lightPart(curriculum, course, *course.currentTerm, load) : 0);
    if (!planned) continue;
    const int last = std::min(plan[index] + course.span - 1, curriculum.terms);
    for (int term = plan[index]; term <= last; ++term) {
      TermTotals& totals = measures.terms[term - 1];
      totals.credits += static_cast<double>(course.credits) * multiple / course.span;
      totals.load += load / course.span;
      ++totals.courses;
    }
  }
  const double credit = kMillion * multiple;
  const double divisor = credit * fullTermCount(curriculum);
  measures.meanLoad = inFullTerms / divisor;
  const double low = std::floor(inFullTermsToday / divisor) * credit;
  const double high = std::ceil(inFullTermsToday / divisor) * credit;
  for (int term = 1; term <= curriculum.terms; ++term) {
    TermTotals& totals = measures.terms[term - 1];
    const double distance = std::max({low - totals.load, totals.load - high, 0.0}) / credit;
    if (!curriculum.isLight(term)) {
      measures.balanceCost += curriculum.weights.balance * distance * distance;
    }
    totals.credits /= kOne * multiple;
    totals.load /= credit;
  }
  return measures;
}

}  // namespace

std::vector<int> swappedElectives(const Curriculum& curriculum, const std::vector<bool>& kept,
                                  const std::vector<bool>& taken) {
  const auto isNew = [&](int index) {
    const Course& course = curriculum.courses[index];
    return taken[index] && !course.currentTerm && !course.completed;
  };
  std::vector<int> swapped;
  for (const ElectiveGroup& group : curriculum.electives) {
    if (std::none_of(group.courses.begin(), group.courses.end(), isNew)) continue;
    for (const int index : group.courses) {
      const Course& course = curriculum.courses[index];
      if (!kept[index] && course.currentTerm && !course.completed && !contains(swapped, index)) {
        swapped.push_back(index);
      }
    }
  }
  return swapped;
}

std::vector<int> swappedElectives(const Curriculum& curriculum, const Plan& plan) {
  if (curriculum.electives.empty()) return {};
  std::vector<bool> taken(curriculum.courses.size());
  for (int course = 0; course < taken.size(); ++course) {
    taken[course] = hasTerm(curriculum, plan, course);
  }
  return swappedElectives(curriculum, taken, taken);
}

Milli roundedUp(double credits) {
  constexpr double kRoundingError = 1e-6;
  return static_cast<Milli>(std::ceil(credits * kOne - kRoundingError));
}

Measures measurePlan(const Curriculum& curriculum, const Plan& plan, const Goal& goal) {
  Measures measures;
  const std::vector<bool> optional = curriculum.optionalCourses();
  const int multiple = curriculum.spanMultiple();
  for (const Program& program : curriculum.effectivePrograms()) {
    const ProgramMeasures& added = measures.programs.emplace_back(
        measureProgram(curriculum, program, plan, goal, optional, multiple));
    measures.facultyCost += added.balanceCost;
    for (int term = 1; term <= curriculum.terms; ++term) {
      const double load = added.terms[term - 1].load;
      measures.peakLoad = std::max(measures.peakLoad, load);
      if (!curriculum.isLight(term)) measures.sumOfSquares += load * load;
    }
  }
  for (int index = 0; index < curriculum.courses.size(); ++index) {
    if (!hasTerm(curriculum, plan, index)) continue;
    const Course& course = curriculum.courses[index];
    if (course.dislikes(plan[index])) measures.undesiredCourses.push_back(index);
    if (!course.movesTo(plan[index])) continue;
    measures.movedCourses.push_back(index);
    measures.disruption += course.disruptionAt(plan[index]);
    if (!course.flexible &&
        curriculum.seasonOf(plan[index]) != curriculum.seasonOf(*course.currentTerm)) {
      measures.seasonChanges.push_back(index);
    }
  }
  for (const int swapped : swappedElectives(curriculum, plan)) {
    measures.movedCourses.push_back(swapped);
    measures.disruption += kDisruptionOfSwap;
  }
  measures.undesiredCost =
      curriculum.weights.undesired * static_cast<double>(measures.undesiredCourses.size());
  measures.facultyCost += measures.undesiredCost;
  return measures;
}

}  // namespace firefly
