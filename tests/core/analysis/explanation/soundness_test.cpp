#include <doctest/doctest.h>

#include "analysis/explanation/conflict.hpp"
#include "analysis/explanation/explanation.hpp"
#include "support/brute_force.hpp"
#include "support/random_curricula.hpp"

using namespace firefly;

namespace {

bool hasPlanBelow(const Scenario& scenario, double peak) {
  const std::optional<test::Optimum> best = test::bruteForce(scenario.curriculum, scenario.goal);
  return best && best->peakLoad < peak;
}

void checkConflict(const Scenario& scenario, double peak) {
  Trials trials(50'000'000, 1'000'000);
  const Conflict conflict = findConflict(scenario, peak, trials);
  CHECK(conflict.minimal);
  CHECK_FALSE(hasPlanBelow(keepingOnly(scenario, conflict.rules), peak));
  for (int left = 0; left < conflict.rules.size(); ++left) {
    std::vector<Rule> others = conflict.rules;
    others.erase(others.begin() + left);
    CHECK(hasPlanBelow(keepingOnly(scenario, others), peak));
  }
}

void checkRemedies(const Explanation& explanation, double peak) {
  for (const Remedy& remedy : explanation.remedies) {
    CAPTURE(remedy.text);
    CHECK(hasPlanBelow(remedy.scenario, peak));
  }
}

}  // namespace

TEST_CASE("by brute force, conflicts are true and minimal, and remedies work") {
  int impossible = 0;
  int aboveTheMean = 0;
  for (int seed = 0; seed < 540; ++seed) {
    CAPTURE(seed);
    const auto [curriculum, goal] = test::randomCase(seed, {.maxCourses = 5,
                                                            .maxTerms = 3,
                                                            .programs = 1 + seed % 2,
                                                            .everyRule = seed < 400,
                                                            .newRules = seed >= 300,
                                                            .electives = seed >= 440,
                                                            .currentPlan = seed >= 300});
    const Scenario scenario{curriculum, goal};
    const std::optional<test::Optimum> best = test::bruteForce(curriculum, goal);
    const std::optional<Explanation> why = explainNoPlan(scenario);
    REQUIRE(why.has_value() == !best);
    if (why) {
      ++impossible;
      checkConflict(scenario, kAnyPeak);
      CHECK_FALSE(why->remedies.empty());
      checkRemedies(*why, kAnyPeak);
    } else if (const std::optional<Explanation> reason = explainPeak(scenario, best->peakLoad)) {
      ++aboveTheMean;
      checkConflict(scenario, best->peakLoad);
      checkRemedies(*reason, best->peakLoad);
      CHECK_FALSE(explainPeak(scenario, best->peakLoad + 1));
    }
  }
  CHECK(impossible > 30);
  CHECK(aboveTheMean > 30);
}
