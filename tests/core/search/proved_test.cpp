#include "search/proved.hpp"

#include <doctest/doctest.h>

namespace firefly {
namespace {

struct Figures {
  double cost;
  double squares;
  int disruption;
};

Result resultOf(Objective objective, const Figures& figures, double bound, Claims claims = {}) {
  Result result{.objective = objective,
                .plan = Plan{figures.disruption},
                .cost = figures.cost,
                .sumOfSquares = figures.squares,
                .lowerBound = bound,
                .evaluations = 10,
                .disruption = figures.disruption};
  claims.cost = figures.cost == bound;
  decideProofs(result, claims);
  return result;
}

TEST_CASE("one run's plan and another's bound make a proof") {
  const Result planner = resultOf(Objective::Peak, {17, 900, 5}, 16);
  const Result prover = resultOf(Objective::Peak, {18, 800, 0}, 17);
  for (const Result& merged : {merge(planner, prover), merge(prover, planner)}) {
    CHECK(merged.plan == planner.plan);
    CHECK(merged.status == Status::Optimal);
    CHECK(merged.evaluations == 20);
    CHECK(isSettled(merged));
  }
  CHECK_FALSE(isSettled(planner));
}

TEST_CASE("balanced prefers the even plan, and gentle the one that disrupts less") {
  const auto winner = [](Objective objective) {
    return merge(resultOf(objective, {17, 900, 3}, 17), resultOf(objective, {17, 890, 6}, 17));
  };
  CHECK(winner(Objective::Balanced).disruption == 6);
  CHECK(winner(Objective::Gentle).disruption == 3);
  CHECK(winner(Objective::Faculty).disruption == 3);
}

TEST_CASE("a proof passes to a plan only as far down as the two tie") {
  const Result known = resultOf(Objective::Gentle, {17, 900, 3}, 17, {true, true, true});
  REQUIRE(isSettled(known));
  const Result lessEven = withProofsOf(resultOf(Objective::Gentle, {17, 902, 3}, 0), known);
  CHECK(lessEven.status == Status::Optimal);
  CHECK(lessEven.disruptionProved);
  CHECK_FALSE(lessEven.squaresProved);
  const Result moved = withProofsOf(resultOf(Objective::Gentle, {17, 900, 6}, 0), known);
  CHECK_FALSE(moved.disruptionProved);
  CHECK_FALSE(moved.squaresProved);
  const Result higher = withProofsOf(resultOf(Objective::Gentle, {18, 900, 0}, 0), known);
  CHECK(higher.status == Status::Feasible);
  CHECK_FALSE(higher.disruptionProved);
}

TEST_CASE("a plan beats none, and a proof that there is none beats not knowing") {
  const Result unknown;
  const Result feasible = resultOf(Objective::Balanced, {18, 900, 3}, 17);
  CHECK(merge(unknown, feasible).plan == feasible.plan);
  CHECK(merge(feasible, unknown).status == Status::Feasible);
  CHECK(merge(unknown, {Status::Infeasible}).status == Status::Infeasible);
  CHECK(merge({Status::Infeasible}, unknown).status == Status::Infeasible);
}

}  // namespace
}  // namespace firefly
