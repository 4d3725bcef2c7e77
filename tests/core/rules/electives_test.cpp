#include "rules/electives.hpp"

#include <doctest/doctest.h>

#include <algorithm>

#include "model/checker.hpp"
#include "model/measures.hpp"
#include "search/random.hpp"
#include "support/random_curricula.hpp"

namespace firefly {
namespace {

/// Tries every way to give each course from `course` on to one group.
bool canShareOut(const Curriculum& curriculum, int course, std::vector<Milli> missing) {
  if (course == curriculum.courses.size()) {
    return std::all_of(missing.begin(), missing.end(), [](Milli amount) { return amount <= 0; });
  }
  for (int index = 0; index < missing.size(); ++index) {
    const ElectiveGroup& group = curriculum.electives[index];
    std::vector<Milli> left = missing;
    if (std::count(group.courses.begin(), group.courses.end(), course) > 0) {
      left[index] -= group.credits ? curriculum.courses[course].credits : kOne;
    }
    if (canShareOut(curriculum, course + 1, left)) return true;
  }
  return false;
}

TEST_CASE("groups are filled exactly if some sharing out of the courses fills them") {
  Random random(1);
  int filled = 0;
  for (int round = 0; round < 1000; ++round) {
    Curriculum curriculum;
    curriculum.courses.resize(6);
    for (Course& course : curriculum.courses) course.credits = random.below(5) * kOne;
    std::vector<Milli> demands;
    for (int index = 0; index < 3; ++index) {
      ElectiveGroup& group = curriculum.electives.emplace_back();
      for (int course = 0; course < 6; ++course) {
        if (random.below(2) == 0) group.courses.push_back(course);
      }
      group.count = random.below(4);
      if (random.below(2) == 0) group.credits = random.below(7) * kOne;
      demands.push_back(group.demand());
    }
    const bool possible = canShareOut(curriculum, 0, demands);
    REQUIRE(unmetGroups(curriculum, std::vector<bool>(6, true)).empty() == possible);
    filled += possible ? 1 : 0;
  }
  CHECK(filled > 200);
  CHECK(filled < 800);
}

TEST_CASE("a plan is valid exactly if it fills the groups and suits the courses that it takes") {
  Random random(2);
  int valid = 0;
  for (int seed = 0; seed < 8000; ++seed) {
    CAPTURE(seed);
    auto [curriculum, goal] = test::randomCase(
        seed, {.maxCourses = 4, .everyRule = seed % 2 == 0, .newRules = true, .electives = true});
    const std::vector<bool> optional = curriculum.optionalCourses();
    Plan plan;
    Plan ofTaken;
    std::vector<bool> taken;
    for (int course = 0; course < optional.size(); ++course) {
      const bool completed = curriculum.courses[course].completed;
      taken.push_back(completed || !optional[course] || random.below(2) == 0);
      plan.push_back(taken.back() && !completed ? random.between(1, curriculum.terms) : kNoTerm);
      if (taken.back()) ofTaken.push_back(plan.back());
    }
    const std::optional<Curriculum> plain = takeOnly(curriculum, taken);
    const bool passes = checkPlan(curriculum, plan, goal).empty();
    if (goal.maxMoves)
      *goal.maxMoves -= static_cast<int>(swappedElectives(curriculum, plan).size());
    REQUIRE(passes == (plain && unmetGroups(curriculum, taken).empty() &&
                       checkPlan(*plain, ofTaken, goal).empty()));
    valid += passes ? 1 : 0;
  }
  CHECK(valid > 400);
}

}  // namespace
}  // namespace firefly
