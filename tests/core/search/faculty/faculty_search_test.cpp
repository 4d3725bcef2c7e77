#include <doctest/doctest.h>

#include "search/run.hpp"
#include "support/faculty_cases.hpp"
#include "support/public_data.hpp"

using namespace firefly;

TEST_CASE("two programs agree on their shared course") {
  const Result result = solve(test::twoPrograms());
  CHECK(result.status == Status::Optimal);
  CHECK(result.cost == 1);
  CHECK(result.plan == Plan{1, 2, 2, 1, 2});
}

TEST_CASE("a search that can prove nothing stops by itself, unless it was given more time") {
  const auto stops = [](const Settings& settings) {
    const Curriculum curriculum = test::twoPrograms();
    Run run(curriculum, settings);
    run.step(3'000'000);
    return run.finished();
  };
  CHECK(stops({.exactSearch = false}));
  CHECK_FALSE(stops({.timeLimit = 60, .exactSearch = false}));
}

PUBLIC_DATA_CASE("the smaller instances are proved at their published costs") {
  for (const auto& [file, cost] : {std::pair{"toy", 191},
                                   {"UD4", 396},
                                   {"reduced_UD2", 401},
                                   {"reduced_UD6", 225},
                                   {"reduced_UD10", 1015}}) {
    const auto curriculum = publicCurriculum(std::string("gbacp/") + file + "-gbac.dzn");
    const Result result = solve(curriculum);
    CHECK(result.status == Status::Optimal);
    CHECK(result.cost == cost);
  }
}

PUBLIC_DATA_CASE(
    "every public faculty soon has a valid plan, and a bound below its best known cost") {
  for (const auto& row : expectedRows("gbacp")) {
    CAPTURE(row.at("file"));
    const Result result = solve(publicCurriculum("gbacp/" + row.at("file")), {}, 1'000'000);
    const double known = std::stod(row.at("best_cost"));
    REQUIRE(result.plan);
    CHECK(result.lowerBound <= known);
    CHECK(result.cost <= 1.5 * known + 30);
    if (row.at("proved") == "yes") CHECK(result.cost >= known);
  }
}

PUBLIC_DATA_CASE("a run depends on its seed, and not on how it is sliced") {
  const auto curriculum = publicCurriculum("gbacp/UD8-gbac.dzn");
  Run sliced(curriculum, {.iterations = 30});
  while (!sliced.finished()) sliced.step(777);
  CHECK(sliced.result().plan == solve(curriculum, {.iterations = 30}).plan);
  CHECK(sliced.result().plan != solve(curriculum, {.seed = 2, .iterations = 30}).plan);
}
