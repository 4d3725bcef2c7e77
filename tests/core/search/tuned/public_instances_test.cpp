#include <doctest/doctest.h>

#include "search/run.hpp"
#include "support/public_data.hpp"

namespace firefly {
namespace {

PUBLIC_DATA_CASE("every public instance is proved at its known optimum, with 50 seeds") {
  for (const std::string folder : {"csplib", "minizinc-bacp"}) {
    for (const auto& row : expectedRows(folder)) {
      CAPTURE(row.at("file"));
      const Curriculum curriculum = publicCurriculum(folder + "/" + row.at("file"));
      for (std::uint32_t seed = 1; seed <= 50; ++seed) {
        const Result result = solve(curriculum, {.goal = {Objective::Peak}, .seed = seed});
        REQUIRE(result.status == Status::Optimal);
        REQUIRE(result.peakLoad == std::stod(row.at("best_peak")));
      }
    }
  }
}

}  // namespace
}  // namespace firefly
