#include "analysis/experiment/projection.hpp"

#include <doctest/doctest.h>

#include <cmath>

namespace firefly::experiment {
namespace {

double apart(const Spot& a, const Spot& b) { return std::hypot(a.x - b.x, a.y - b.y); }

}  // namespace

TEST_CASE("plans that fit in a plane are drawn at their true distances") {
  const std::vector<Spot> spots = projectPlans({{0, 0, 0}, {1, 0, 0}, {0, 1, 1}, {0, 0, 0}});
  CHECK(apart(spots[0], spots[1]) == doctest::Approx(std::sqrt(2)).epsilon(0.01));
  CHECK(apart(spots[0], spots[2]) == doctest::Approx(2).epsilon(0.01));
  CHECK(apart(spots[1], spots[2]) == doctest::Approx(std::sqrt(6)).epsilon(0.01));
  CHECK(apart(spots[0], spots[3]) < 0.01);
}

TEST_CASE("a swarm that has met in one plan can part again") {
  const std::vector<Spot> together = projectPlans({{0}, {0}});
  const std::vector<Spot> parted = projectPlans({{0}, {1}}, together);
  CHECK(apart(parted[0], parted[1]) == doctest::Approx(std::sqrt(2)));
}

}  // namespace firefly::experiment
