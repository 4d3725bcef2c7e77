#pragma once

#include <optional>
#include <vector>

#include "model/curriculum.hpp"
#include "model/goal.hpp"

namespace firefly {

// `taken` is indexed by course. Completed and required courses always count as taken.

/// The groups that the taken courses cannot fill, when each counts toward one group only. Where
/// groups compete for courses, the later ones go short. Throws InputError if they overlap in too
/// many ways to tell.
[[nodiscard]] std::vector<int> unmetGroups(const Curriculum& curriculum,
                                           const std::vector<bool>& taken);

/// The curriculum of the taken courses alone, in their order, without groups. Empty if they
/// break a rule whatever their terms. It does not check the groups.
[[nodiscard]] std::optional<Curriculum> takeOnly(const Curriculum& curriculum,
                                                 std::vector<bool> taken);

/// The electives of a valid plan that could each be dropped alone without making it invalid.
[[nodiscard]] std::vector<int> unneededElectives(const Curriculum& curriculum, const Plan& plan,
                                                 const Goal& goal = {});

}  // namespace firefly
