#include "formats/resolve/cycles.hpp"

#include <doctest/doctest.h>

#include <algorithm>

#include "model/checker.hpp"
#include "search/random.hpp"

using namespace firefly;

namespace {

constexpr int kCourses = 4;

Curriculum randomRequisites(Random& random) {
  Curriculum curriculum;
  curriculum.terms = kCourses;
  curriculum.courses.resize(kCourses);
  for (Course& course : curriculum.courses) course.completed = random.below(10) == 0;
  for (int rules = 1 + random.below(6); rules > 0; --rules) {
    const int owner = random.below(kCourses);
    const auto other = [&] { return (owner + 1 + random.below(kCourses - 1)) % kCourses; };
    AnyOf clause{other()};
    if (random.below(3) == 0) clause.push_back(other());
    Course& course = curriculum.courses[owner];
    const int kind = random.below(5);
    if (kind == 0) course.strictCorequisites.push_back(clause.front());
    if (kind > 0) (kind < 3 ? course.corequisites : course.prerequisites).push_back(clause);
  }
  return curriculum;
}

/// By trying every plan. -1 if none is valid.
int fewestTerms(const Curriculum& curriculum) {
  int fewest = -1;
  for (int digits = 0; digits < 256; ++digits) {
    Plan plan;
    for (const Course& course : curriculum.courses) {
      plan.push_back(course.completed ? kNoTerm : 1 + (digits >> (2 * plan.size())) % 4);
    }
    const int terms = *std::max_element(plan.begin(), plan.end());
    if ((fewest < 0 || terms < fewest) && checkPlan(curriculum, plan).empty()) fewest = terms;
  }
  return fewest;
}

}  // namespace

TEST_CASE("there is a cycle exactly when no plan keeps the requisites") {
  Random random(1);
  int cycles = 0;
  for (int trial = 0; trial < 600; ++trial) {
    CAPTURE(trial);
    const Curriculum curriculum = randomRequisites(random);
    const auto [terms, cycle] = orderCourses(curriculum.courses);
    CHECK((cycle.empty() ? terms : -1) == fewestTerms(curriculum));
    if (cycle.empty()) continue;
    ++cycles;
    CHECK(cycle.back().requisite == cycle.front().course);
    CHECK(std::any_of(cycle.begin(), cycle.end(),
                      [](const CycleStep& step) { return step.need == Need::Before; }));
  }
  CHECK(cycles > 50);
}
