#include "proof/pattern_bound.hpp"

#include <doctest/doctest.h>

#include <cmath>

#include "search/random.hpp"
#include "support/brute_force.hpp"
#include "support/random_curricula.hpp"

using namespace firefly;

namespace {

bool refuted(const Problem& problem, int peak) {
  Work work = 0;
  return proof::PatternBound(problem, {}, {peak}).resume(work, 20'000) ==
         proof::ExactSearch::Outcome::Exhausted;
}

bool refuted(const std::vector<int>& sizes, int bins, int room) {
  Curriculum curriculum{.terms = bins};
  for (const int size : sizes) curriculum.courses.push_back({.credits = size * kOne});
  const Problem problem(curriculum, {});
  return refuted(problem, static_cast<int>(room / problem.toUserLoad(1)));
}

bool packs(const std::vector<int>& sizes, std::vector<int>& bins, std::size_t next = 0) {
  if (next == sizes.size()) return true;
  for (int& room : bins) {
    if (room < sizes[next]) continue;
    room -= sizes[next];
    const bool fits = packs(sizes, bins, next + 1);
    room += sizes[next];
    if (fits) return true;
  }
  return false;
}

}  // namespace

TEST_CASE("even sizes cannot fill bins of 11, though their sum fits") {
  CHECK(refuted({6, 4, 4, 4, 4}, 2, 11));
  CHECK(refuted({6, 6, 6, 4}, 2, 11));
  CHECK_FALSE(refuted({6, 6, 5, 5}, 2, 11));
  CHECK_FALSE(refuted({6, 4, 4, 4, 4}, 2, 12));
}

TEST_CASE("patterns refute nothing that packs, and nearly all that does not") {
  Random random(1);
  int impossible = 0;
  int proved = 0;
  for (int round = 0; round < 4'000; ++round) {
    std::vector<int> sizes(random.between(1, 9));
    std::vector<int> bins(random.between(1, 4));
    int total = 0;
    for (int& size : sizes) total += size = random.between(0, 12);
    if (total == 0) continue;
    const int count = static_cast<int>(bins.size());
    bins.assign(count, total / count + random.between(0, 2));
    const bool possible = packs(sizes, bins);
    const bool isRefuted = refuted(sizes, count, bins[0]);
    REQUIRE_FALSE((possible && isRefuted));
    impossible += static_cast<int>(!possible);
    proved += static_cast<int>(isRefuted);
  }
  CHECK(proved > 1'000);
  CHECK(proved * 100 > impossible * 95);
}

TEST_CASE("patterns never refute the optimal peak of a curriculum") {
  int refutedBelow = 0;
  for (int seed = 0; seed < 2'000; ++seed) {
    CAPTURE(seed);
    const auto [curriculum, goal] = test::randomCase(seed);
    const auto optimum = test::bruteForce(curriculum, goal);
    if (!optimum) continue;
    const Problem problem(curriculum, goal);
    if (problem.size() == 0) continue;
    const auto peak = static_cast<int>(std::lround(optimum->peakLoad / problem.toUserLoad(1)));
    REQUIRE_FALSE(refuted(problem, peak));
    refutedBelow += static_cast<int>(peak > 0 && refuted(problem, peak - 1));
  }
  CHECK(refutedBelow > 0);
}
