#include <doctest/doctest.h>

#include <string>

#include "search/run.hpp"
#include "support/public_data.hpp"

namespace firefly {

// `solve` has the checker pass each plan that it returns.
PUBLIC_DATA_CASE("the paper's method plans every public instance") {
  for (const std::string folder : {"csplib", "minizinc-bacp", "gbacp"}) {
    for (const auto& row : expectedRows(folder)) {
      CAPTURE(row.at("file"));
      const Result result = solve(publicCurriculum(folder + "/" + row.at("file")),
                                  {.method = Method::Paper, .iterations = 4, .swarm = {.size = 5}});
      CHECK(result.plan);
      CHECK(result.iterations == 4);
    }
  }
}

PUBLIC_DATA_CASE("starts are found even when the limit on credits is the optimum") {
  for (const auto& row : expectedRows("csplib")) {
    CAPTURE(row.at("file"));
    Curriculum curriculum = publicCurriculum("csplib/" + row.at("file"));
    curriculum.limits.maxCredits = std::stoi(row.at("best_peak")) * kOne;
    CHECK(solve(curriculum, {.method = Method::Paper, .iterations = 1, .swarm = {.size = 2}}).plan);
  }
}

}  // namespace firefly
