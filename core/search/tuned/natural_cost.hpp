#pragma once

#include "search/tuned/costs.hpp"

namespace firefly::tuned {

/// How unnatural a plan is. Undesired terms weigh most, then disruption. Without a current term, a
/// course belongs where its number ranks, early if a long chain follows it, and soon after its
/// requisites.
[[nodiscard]] Criterion naturalCriterion(const Curriculum& curriculum, const Problem& problem);

}  // namespace firefly::tuned
