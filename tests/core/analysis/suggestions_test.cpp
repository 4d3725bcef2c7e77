#include "analysis/suggestions/suggestions.hpp"

#include <doctest/doctest.h>

#include <array>

#include "analysis/trials.hpp"
#include "model/checker.hpp"
#include "search/random.hpp"
#include "support/brute_force.hpp"
#include "support/random_curricula.hpp"

using namespace firefly;

namespace {

/// Names that suggest rules, dealt out without regard to the curriculum's own rules.
test::RandomCase namedCase(int seed) {
  constexpr std::array kNames{"Physics I", "Physics II",     "Physics III",       "Physics I Lab",
                              "Thesis",    "Senior Project", "First-Year Seminar"};
  test::RandomCase named = test::randomCase(
      seed, {.maxCourses = 5, .newRules = seed % 2 == 0, .currentPlan = seed % 3 == 0});
  std::vector<int> order{0, 1, 2, 3, 4, 5, 6};
  Random(seed).shuffle(order);
  for (int course = 0; course < named.curriculum.courses.size(); ++course) {
    named.curriculum.courses[course].name = kNames[order[course]];
  }
  return named;
}

}  // namespace

namespace {

std::vector<SuggestedRule> suggestRules(const Curriculum& curriculum, const Goal& goal = {}) {
  std::vector<SuggestedRule> rules = assumedRules(curriculum, goal, {});
  std::erase_if(rules, [](const SuggestedRule& rule) { return !rule.applies(); });
  return rules;
}

}  // namespace

TEST_CASE("suggestions never make a curriculum impossible, and cost what brute force says") {
  int suggested = 0;
  int costly = 0;
  for (int seed = 0; seed < 400; ++seed) {
    CAPTURE(seed);
    const auto [curriculum, goal] = namedCase(seed);
    const std::vector<SuggestedRule> rules = suggestRules(curriculum, goal);
    if (rules.empty()) continue;
    ++suggested;
    const Curriculum ruled = withRules(curriculum, rules);
    const std::optional<test::Optimum> with = test::bruteForce(ruled, goal);
    REQUIRE(with.has_value());
    const SuggestionCosts costs = costsOf(curriculum, rules, goal);
    REQUIRE(costs.total.has_value());
    CHECK(*costs.total ==
          doctest::Approx(with->peakLoad - test::bruteForce(curriculum, goal)->peakLoad));
    std::vector<SuggestedRule> others = rules;
    std::erase_if(others, [&, &own = curriculum](const SuggestedRule& rule) {
      return rule.id(own) == rules[0].id(own);
    });
    const Curriculum withoutFirst = withRules(curriculum, others);
    CHECK(costs.rules[0].value_or(-1) ==
          doctest::Approx(with->peakLoad - test::bruteForce(withoutFirst, goal)->peakLoad));
    costly += *costs.total > 0 ? 1 : 0;
  }
  CHECK(suggested > 40);
  CHECK(costly > 0);
}

TEST_CASE("a valid current plan keeps every suggestion") {
  int suggested = 0;
  for (int seed = 0; seed < 400; ++seed) {
    CAPTURE(seed);
    Curriculum curriculum = namedCase(seed).curriculum;
    const std::optional<Plan> plan = solve(curriculum).plan;
    if (!plan) continue;
    for (int course = 0; course < plan->size(); ++course) {
      if ((*plan)[course] != kNoTerm) curriculum.courses[course].currentTerm = (*plan)[course];
    }
    const std::vector<SuggestedRule> rules = suggestRules(curriculum);
    suggested += rules.empty() ? 0 : 1;
    CHECK(checkPlan(withRules(curriculum, rules), planInUse(curriculum)).empty());
  }
  CHECK(suggested > 30);
}
