#include "analysis/metrics.hpp"

#include <doctest/doctest.h>

#include <cmath>

#include "analysis/requisite_graph.hpp"
#include "support/from_json.hpp"

using namespace firefly;

namespace {

// A > B > D, A > C, C with D, and A > D a second way.
Curriculum diamond() {
  return test::fromJson(R"({'courses': [
    {'id': 'D', 'credits': 3, 'prerequisites': ['B', 'A'], 'corequisites': ['C']},
    {'id': 'A', 'credits': 3},
    {'id': 'B', 'credits': 3, 'prerequisites': ['A']},
    {'id': 'C', 'credits': 3, 'prerequisites': ['A']},
    {'id': 'E', 'credits': 3}]})");
}

}  // namespace

TEST_CASE("metrics equal those worked out by hand") {
  const Metrics metrics = measureStructure(diamond());
  const std::vector<int> blocking{0, 3, 1, 1, 0};
  const std::vector<int> delay{3, 3, 3, 3, 1};
  const std::vector<double> centrality{0, 0, 3, 3, 0};
  for (int course = 0; course < 5; ++course) {
    CHECK(metrics.courses[course].blocking == blocking[course]);
    CHECK(metrics.courses[course].delay == delay[course]);
    CHECK(metrics.courses[course].centrality == centrality[course]);
  }
  CHECK(metrics.complexity == 18);
  CHECK(metrics.longestChain == std::vector{1, 2, 0});
}

TEST_CASE("a quarter system rounds each course before it sums") {
  Curriculum curriculum = diamond();
  curriculum.termsPerYear = 3;
  const Metrics metrics = measureStructure(curriculum);
  CHECK(metrics.courses[2].complexity == 2.7);
  CHECK(metrics.complexity == 12.1);  // 2 + 4 + 2.7 + 2.7 + 0.7
}

TEST_CASE("mutual corequisites block each other, and make one path") {
  const Metrics metrics = measureStructure(test::fromJson(R"({'courses': [
    {'id': 'A', 'credits': 3, 'corequisites': ['B']},
    {'id': 'B', 'credits': 1, 'corequisites': ['A']}]})"));
  for (const CourseMetrics& course : metrics.courses) {
    CHECK(course.blocking == 1);
    CHECK(course.delay == 2);
  }
}

TEST_CASE("5 to the power of 200 paths neither overflow nor take time") {
  constexpr int kWidth = 5;
  Curriculum curriculum;
  curriculum.courses.resize(200 * kWidth);
  for (int course = kWidth; course < curriculum.courses.size(); ++course) {
    for (int place = 0; place < kWidth; ++place) {
      curriculum.courses[course].prerequisites.push_back({(course / kWidth - 1) * kWidth + place});
    }
  }
  const Metrics metrics = measureStructure(curriculum);
  CHECK(metrics.courses[0].blocking == 199 * kWidth);
  CHECK(metrics.courses[500].delay == 200);
  CHECK(metrics.courses[500].centrality == doctest::Approx(200 * std::pow(kWidth, 199)));
  CHECK(redundantPrerequisites(curriculum).empty());
}

TEST_CASE("a prerequisite is redundant only where another one implies it") {
  Curriculum curriculum = diamond();
  CHECK(redundantPrerequisites(curriculum) == std::vector<Redundancy>{{0, 1, 2}});

  SUBCASE("not through a completed course") { curriculum.courses[2].completed = true; }
  SUBCASE("not through an option") { curriculum.courses[2].prerequisites = {{1, 4}}; }
  SUBCASE("not between two courses of one term") {
    curriculum.courses[2].prerequisites.clear();
    curriculum.courses[2].strictCorequisites = {1};
  }
  CHECK(redundantPrerequisites(curriculum).empty());
}
