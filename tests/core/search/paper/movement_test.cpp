#include "search/paper/movement.hpp"

#include <doctest/doctest.h>

#include <cmath>

#include "support/four_courses.hpp"

namespace firefly::paper {

TEST_CASE("the exponential agrees with the library's over the whole range") {
  CHECK(exponential(0) == 1);
  for (int step = -1890; step <= 1890; ++step) {
    const double x = step * 0.37;
    REQUIRE(std::abs(exponential(x) / std::exp(x) - 1) < 1e-12);
  }
}

TEST_CASE("the exponential stays finite far outside that range") {
  CHECK(std::isfinite(exponential(1e300)));
  CHECK(exponential(-1e300) >= 0);
  CHECK(exponential(-1e300) < 1e-300);
}

TEST_CASE("a plan's matrix has a single 1 in each row") {
  CHECK(Matrix::of({2, 0}, 3).cells == std::vector<double>{0, 0, 1, 1, 0, 0});
}

TEST_CASE("each course placed differently adds 2 to the squared distance") {
  CHECK(distance(Matrix::of({0, 1, 2, 2}, 3), Matrix::of({0, 2, 2, 0}, 3)) == 2);
  CHECK(distance(Matrix{2, {0.5, 1}}, Matrix{2, {3.5, -3}}) == 5);
}

TEST_CASE("attraction is beta0 * exp(-gamma * r^2)") {
  const Parameters parameters(Problem(test::fourCourses(), {}),
                              {.swarm = {.beta0 = 0.8, .gamma = 0.25}});
  CHECK(attraction(0, parameters) == 0.8);
  CHECK(attraction(2, parameters) == doctest::Approx(0.294304));  // 0.8 / e
}

TEST_CASE("without randomness, a move covers the share beta of the way") {
  Random random(1);
  Matrix position = Matrix::of({0, 1}, 2);
  moveToward(position, Matrix::of({1, 1}, 2), 0.25, 0, random);
  CHECK(position.cells == std::vector<double>{0.75, 0.25, 0, 1});
}

TEST_CASE("each cell gets its own random step, alpha * (rand - 1/2)") {
  Random random(7);
  Random twin(7);
  Matrix position = Matrix::of({0}, 2);
  moveToward(position, Matrix::of({1}, 2), 0.5, 2, random);
  for (const double cell : position.cells) {
    CHECK(cell == doctest::Approx(0.5 + 2 * (twin.fraction() - 0.5)));
  }
}

using namespace test::four;

TEST_CASE("the sigmoid is 1 / (1 + exp(-x))") {
  const Matrix values = sigmoid({3, {0, 1, -2}});
  CHECK(values.cells[0] == 0.5);
  CHECK(values.cells[1] == doctest::Approx(0.731059));
  CHECK(values.cells[2] == doctest::Approx(0.119203));
}

TEST_CASE("each course takes the term of its largest value, the earlier of equals") {
  const Matrix values{3, {.7, .5, .4, /**/ .5, .6, .8, /**/ .1, .6, .6, /**/ .5, .5, .5}};
  const Discretisation outcome = discretise(Problem(test::fourCourses(), {}), values);
  CHECK(outcome.assignment == Assignment{0, 2, 1, 0});
  CHECK(outcome.fallbacks.empty());
}

TEST_CASE("a term that breaks a rule gives way to the next largest") {
  // B cannot join A, which it needs; A + C would be 6 credits, and so would B + C + D.
  const Matrix values{3, {.4, .7, .5, /**/ .1, .9, .2, /**/ .3, .8, .6, /**/ .2, .3, .9}};
  const Discretisation outcome =
      discretise(Problem(test::fourCourses({.maxCredits = 5 * kOne}), {}), values);
  CHECK(outcome.assignment == Assignment{1, 2, 2, 1});
  CHECK(outcome.fallbacks == std::vector<Fallback>{{B, 1, Obstacle::Requisite},
                                                   {C, 1, Obstacle::MaxCredits},
                                                   {D, 2, Obstacle::MaxCredits}});
  CHECK_FALSE(outcome.deadEnd);
}

TEST_CASE("a course that fits no term is a dead end") {
  Curriculum curriculum = test::fourCourses({.maxCredits = 4 * kOne});
  curriculum.courses[D].pinnedTerm = 1;
  const Discretisation outcome = discretise(Problem(curriculum, {}), Matrix::of({0, 1, 2, 0}, 3));
  CHECK(outcome.deadEnd == D);
  CHECK(outcome.fallbacks.size() == 3);
}

}  // namespace firefly::paper
