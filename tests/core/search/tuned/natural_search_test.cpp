#include <doctest/doctest.h>

#include "search/run.hpp"
#include "support/from_json.hpp"

namespace firefly {
namespace {

/// Courses of 3 credits in as many terms as there are courses, so that every order is balanced.
Plan orderOf(const std::vector<std::string>& courses) {
  std::string list;
  for (const std::string& course : courses) {
    list += (list.empty() ? "{'credits': 3, " : ", {'credits': 3, ") + course + "}";
  }
  const std::string terms = std::to_string(courses.size());
  return *solve(test::fromJson("{'terms': " + terms + ", 'courses': [" + list + "]}"),
                {{Objective::Balanced}})
              .plan;
}

TEST_CASE("lower course numbers come earlier") {
  CHECK(orderOf({"'id': 'CS450'", "'id': 'MA101'", "'id': 'PH3100'", "'id': 'CS220'"}) ==
        Plan{4, 1, 3, 2});
  CHECK(orderOf({"'id': '1', 'code': 'M 100'", "'id': '2', 'code': 'M 20B'",
                 "'id': '3', 'code': 'M 20A'"}) == Plan{3, 2, 1});
}

TEST_CASE("without numbers, the first-year seminar opens and the capstone closes") {
  CHECK(orderOf({"'id': 'a', 'name': 'Capstone'", "'id': 'b', 'name': 'Photosynthesis'",
                 "'id': 'c', 'name': 'First-Year Seminar'"}) == Plan{3, 2, 1});
}

TEST_CASE("a chain starts early and runs without gaps") {
  const Plan plan = orderOf({"'id': 'x101'", "'id': 'y101'", "'id': 'a101'",
                             "'id': 'b101', 'prerequisites': ['a101']",
                             "'id': 'c101', 'prerequisites': ['b101']"});
  CHECK(Plan(plan.begin() + 2, plan.end()) == Plan{1, 2, 3});
}

TEST_CASE("the current plan outranks numbers, and an undesired term outranks both") {
  CHECK(orderOf({"'id': 'CS400', 'currentTerm': 1", "'id': 'CS100', 'currentTerm': 2"}) ==
        Plan{1, 2});
  CHECK(orderOf({"'id': 'CS100', 'currentTerm': 1, 'undesiredTerms': [1]",
                 "'id': 'CS400', 'currentTerm': 2"}) == Plan{2, 1});
}

TEST_CASE("a lumpy plan is mended with less disruption than sending the strays home") {
  Curriculum curriculum{.terms = 6};
  for (int index = 0; index < 30; ++index) {
    // Each term has courses of 1 to 5 credits, but for two that have strayed into the first.
    const int term = index == 8 || index == 27 ? 1 : index / 5 + 1;
    curriculum.courses.push_back({.credits = (index % 5 + 1) * kOne, .currentTerm = term});
  }
  const Result result = solve(curriculum);
  CHECK(result.peakLoad == 15);
  CHECK(result.disruption < (2 + 1 * 1) + (2 + 5 * 5));
  CHECK(result.disruptionProved);
}

}  // namespace
}  // namespace firefly
