#include "search/paper/construction.hpp"

#include <doctest/doctest.h>

#include <set>

#include "support/four_courses.hpp"

namespace firefly::paper {

using namespace test::four;

TEST_CASE("fixing a course narrows its whole chain, past closed terms, until undone") {
  Curriculum curriculum = test::fourCourses();
  curriculum.terms = 6;
  curriculum.courses[B].allowedTerms = {2, 4};
  curriculum.courses[C].prerequisites = {{B}};
  const Problem problem(curriculum, {});
  Windows windows(problem);

  windows.fix(A, 1);
  CHECK(windows.of(B).earliest == 3);
  CHECK(windows.of(C).earliest == 4);
  CHECK(windows.of(D).earliest == 0);

  windows.undo();
  CHECK(windows.of(C).earliest == 2);
  windows.fix(C, 3);
  CHECK(windows.of(A).latest == 0);
}

TEST_CASE("construction reaches every valid plan, and no other") {
  // With 3 credits in each term, A and B stand alone, in that order, and C and D share a term.
  const Problem problem(test::fourCourses({.minCredits = 3 * kOne}), {});
  Construction construction(problem);
  Random random(1);
  Work work = 0;
  std::set<Assignment> built;
  for (int attempt = 0; attempt < 100; ++attempt) {
    if (const auto plan = construction.attempt(random, work)) built.insert(*plan);
  }
  CHECK(built == std::set<Assignment>{{0, 1, 2, 2}, {0, 2, 1, 1}, {1, 2, 0, 0}});
}

}  // namespace firefly::paper
