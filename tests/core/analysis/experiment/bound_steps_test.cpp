#include "analysis/experiment/bound_steps.hpp"

#include <doctest/doctest.h>

#include "support/brute_force.hpp"
#include "support/from_json.hpp"
#include "support/random_curricula.hpp"

namespace firefly::experiment {
namespace {

TEST_CASE("the bounds rise, and the last is the optimum of brute force") {
  int proofs = 0;
  for (int seed = 0; seed < 200; ++seed) {
    INFO("seed ", seed);
    const test::Shape shape{5, 4, 1 + seed % 2, true, seed % 3 > 0};
    const Curriculum curriculum = test::randomCase(seed, shape).curriculum;
    const std::optional<test::Optimum> optimum = test::bruteForce(curriculum);
    const std::vector<BoundStep> steps = provePeak(curriculum).steps;
    REQUIRE(steps.empty() == !optimum);
    if (!optimum) continue;
    ++proofs;
    for (int step = 1; step < steps.size(); ++step)
      CHECK(steps[step - 1].bound < steps[step].bound);
    CHECK(steps.back().bound == doctest::Approx(optimum->peakLoad));
  }
  CHECK(proofs > 40);
}

TEST_CASE("the counting argument is in plain words") {
  const std::vector<BoundStep> steps = provePeak(test::fromJson(R"({'terms': 2, 'courses': [
    {'id': 'A', 'credits': 3}, {'id': 'B', 'credits': 2}, {'id': 'C', 'credits': 2}]})"))
                                           .steps;
  REQUIRE(steps.size() == 3);
  CHECK(steps[0].text == "Some term has to hold A, so no plan can peak below 3 credits.");
  CHECK(steps[1].bound == 3.5);
  CHECK(steps[2].text ==
        "Credits are whole numbers. 2 terms of 3 credits would hold only 6 credits, which leaves 1 "
        "credit with no place. So one term holds 4 credits or more.");
}

}  // namespace
}  // namespace firefly::experiment
