#pragma once

#include <memory>

#include "search/search.hpp"
#include "search/tuned/stage.hpp"

namespace firefly::tuned {

/// The search that suits a stage of the problem, which must outlive it.
[[nodiscard]] std::unique_ptr<Search> makeStageSearch(const Curriculum& curriculum,
                                                      const Problem& problem, Stage stage);

}  // namespace firefly::tuned
