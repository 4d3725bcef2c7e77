#include "search/paper/partial_plan.hpp"

#include <doctest/doctest.h>

#include "support/four_courses.hpp"

namespace firefly::paper {

using namespace test::four;

TEST_CASE("a prerequisite binds whichever course is placed second") {
  const Problem problem(test::fourCourses(), {});
  PartialPlan partial(problem);
  partial.place(A, 1);
  CHECK(partial.obstacle(B, 1) == Obstacle::Requisite);
  CHECK(partial.obstacle(B, 2) == Obstacle::None);
  partial.remove(A);
  partial.place(B, 1);
  CHECK(partial.obstacle(A, 1) == Obstacle::Dependent);
  partial.remove(B);
  CHECK(partial.obstacle(A, 2) == Obstacle::Closed);  // B could not follow.
}

TEST_CASE("an either-or requisite fails only when its last option does") {
  Curriculum curriculum = test::fourCourses();
  curriculum.courses[D].prerequisites = {{A, C}};
  const Problem problem(curriculum, {});
  PartialPlan partial(problem);
  partial.place(problem.unitOf[D], 1);
  CHECK(partial.obstacle(problem.unitOf[A], 1) == Obstacle::None);
  partial.place(problem.unitOf[A], 1);
  CHECK(partial.obstacle(problem.unitOf[C], 1) == Obstacle::Dependent);
  CHECK(partial.obstacle(problem.unitOf[C], 0) == Obstacle::None);
}

TEST_CASE("a full term takes no more") {
  const Problem problem(test::fourCourses({.maxCredits = 5 * kOne, .maxCourses = 2}), {});
  PartialPlan partial(problem);
  partial.place(C, 1);
  CHECK(partial.obstacle(A, 1) == Obstacle::MaxCredits);
  CHECK(partial.obstacle(B, 1) == Obstacle::None);
  const Problem roomy(test::fourCourses({.maxCourses = 2}), {});
  PartialPlan crowded(roomy, {0, 1, 0, 1});
  crowded.remove(D);
  CHECK(crowded.obstacle(D, 0) == Obstacle::MaxCourses);
}

TEST_CASE("courses are held back for terms under their minimum") {
  // 10 credits less 3 x 3 leave one to spare, and A spends it.
  const Problem problem(test::fourCourses({.minCredits = 3 * kOne}), {});
  PartialPlan partial(problem);
  partial.place(A, 0);
  CHECK(partial.obstacle(D, 0) == Obstacle::Minimum);
  CHECK(partial.obstacle(D, 2) == Obstacle::None);
  partial.remove(A);
  CHECK(partial.obstacle(D, 0) == Obstacle::None);
}

TEST_CASE("moves from the current plan are counted") {
  Curriculum curriculum = test::fourCourses();
  curriculum.courses[C].currentTerm = curriculum.courses[D].currentTerm = 1;
  const Problem problem(curriculum, {.maxMoves = 1});
  PartialPlan partial(problem);
  partial.place(C, 2);
  CHECK(partial.obstacle(D, 2) == Obstacle::MaxMoves);
  CHECK(partial.obstacle(D, 0) == Obstacle::None);
}

}  // namespace firefly::paper
