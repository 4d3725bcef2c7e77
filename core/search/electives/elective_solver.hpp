#pragma once

#include <memory>

#include "search/solver.hpp"

namespace firefly {

/// Chooses the electives of `curriculum`, which must outlive it, along with the terms. Throws
/// InputError for the paper's method, which has no way to leave a course out.
[[nodiscard]] std::unique_ptr<Solver> makeElectiveSolver(const Curriculum& curriculum,
                                                         const Settings& settings);

}  // namespace firefly
