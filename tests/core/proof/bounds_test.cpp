#include "proof/bounds.hpp"

#include <doctest/doctest.h>

#include "proof/bit_rows.hpp"
#include "proof/presolve.hpp"
#include "support/from_json.hpp"

namespace firefly::proof {
namespace {

Problem unrelatedCourses(const std::vector<int>& credits, int terms) {
  Curriculum curriculum{.terms = terms};
  for (const int amount : credits) curriculum.courses.push_back({.credits = amount * kOne});
  return {curriculum, {}};
}

std::optional<Ranges> ranges(const Problem& problem, int peak) {
  std::int64_t work = 0;
  return presolve(problem, peak, work);
}

TEST_CASE("the peak is at least the mean of any run of terms") {
  // B, C and D hold 13 credits and cannot start before term 2.
  const Problem problem(test::fromJson(R"({'terms': 3, 'courses': [{'id': 'A', 'credits': 1},
    {'id': 'B', 'credits': 4, 'prerequisites': ['A']},
    {'id': 'C', 'credits': 4, 'prerequisites': ['A']},
    {'id': 'D', 'credits': 5, 'prerequisites': ['A']}]})"),
                        {});
  CHECK(meanLoadBound(problem) == 5);
  CHECK(peakBound(problem) == 7);
  CHECK(squaresBound(problem) == 25 + 25 + 16);
  CHECK(peakBound(unrelatedCourses({9, 1, 1}, 3)) == 9);
}

TEST_CASE("a course that would crowd its successors loses its late terms") {
  // With A in term 2, B and C would bring term 3 to 9.
  const Problem problem(test::fromJson(R"({'terms': 3, 'courses': [{'id': 'A', 'credits': 1},
    {'id': 'B', 'credits': 4, 'prerequisites': ['A']},
    {'id': 'C', 'credits': 5, 'prerequisites': ['A']}]})"),
                        {});
  CHECK(ranges(problem, 9)->windows[0].latest == 1);
  CHECK(ranges(problem, 8)->windows[0].latest == 0);
}

TEST_CASE("whole blocks refute a peak that the total allows") {
  // Two terms of 11 hold 22 credits, but only six of these seven courses.
  const Problem problem = unrelatedCourses({3, 3, 3, 3, 3, 3, 4}, 2);
  CHECK_FALSE(ranges(problem, 11));
  CHECK(ranges(problem, 12));
  // Here a term can make 11, as 3 + 4 + 4, but three terms hold no more than nine blocks of 3.
  CHECK_FALSE(ranges(unrelatedCourses({3, 3, 3, 3, 3, 3, 3, 3, 4, 4}, 3), 11));
}

TEST_CASE("a factor that most loads share makes blocks too") {
  // Two terms of 101 hold these 202, but only 66 blocks of 3, and there are 67.
  CHECK_FALSE(ranges(unrelatedCourses({33, 30, 27, 24, 21, 18, 15, 12, 9, 6, 7}, 2), 101));
}

TEST_CASE("a course waits until the terms before it can hold the credits that it needs") {
  const Problem problem(test::fromJson(R"({'version': 2, 'terms': 4, 'courses': [
    {'id': 'A', 'credits': 3}, {'id': 'B', 'credits': 3}, {'id': 'C', 'credits': 4},
    {'id': 'D', 'credits': 1, 'prerequisites': ['A'], 'creditsBefore': 7}]})"),
                        {});
  const int unit = problem.unitOf[3];
  CHECK(ranges(problem, 7)->windows[unit].earliest == 1);
  CHECK(ranges(problem, 6)->windows[unit].earliest == 2);
}

TEST_CASE("a light term takes what it can out of the bound on squares") {
  const Problem problem(test::fromJson(R"({'terms': 3, 'courses': [{'id': 'A', 'credits': 2},
    {'id': 'B', 'credits': 4}, {'id': 'C', 'credits': 5}],
    'termLimits': [{'term': 2, 'maxCredits': 2}], 'lightTerms': [2], 'version': 2})"),
                        {});
  CHECK(squaresBound(problem) == 25 + 16);
}

TEST_CASE("subset sums are exact up to the highest question, and never too low beyond it") {
  SubsetSums sums;
  for (const int highest : {200, 10}) {
    sums.resize(2, highest);
    sums.clear(0);
    sums.clear(1);
    sums.extend(0, 0, 3, false);
    sums.extend(0, 0, 4, true);
    sums.extend(1, 0, 125, true);
    CHECK(sums.highestWithin(1, 0, 2) < 0);
    CHECK(sums.highestWithin(1, 0, 6) == 3);
    CHECK(sums.highestWithin(1, 4, 6) < 4);
    CHECK(sums.highestWithin(1, 0, 127) == (highest == 200 ? 7 : 127));
    CHECK(sums.highestWithin(1, 0, 131) == (highest == 200 ? 128 : 131));
    CHECK(sums.highestWithin(1, 0, 199) == 132);
  }
}

TEST_CASE("subset sums that span many words are those of a plain table") {
  constexpr int kHighest = 900;
  SubsetSums sums;
  sums.resize(1, kHighest);
  sums.clear(0);
  std::vector<bool> made(kHighest + 1);
  made[0] = true;
  for (const int load : {61, 64, 7, 130, 255, 128, 333}) {
    sums.extend(0, 0, load, true);
    for (int sum = kHighest; sum >= load; --sum) made[sum] = made[sum] || made[sum - load];
    for (int sum = 0; sum <= kHighest; ++sum) {
      REQUIRE((sums.highestWithin(0, sum, sum) == sum) == made[sum]);
    }
  }
}

}  // namespace
}  // namespace firefly::proof
