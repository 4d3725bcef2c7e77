#pragma once

#include "formats/reading.hpp"
#include "model/curriculum.hpp"

namespace firefly {

/// Applies the difference between `original` and `edited` to `reading`, which is a newer reading of
/// the original's files. Lists of requisites and of courses are merged item by item.
///
/// Where both changed one value, the result has a question, and keeps the edit unless the answer in
/// `options` is "read". Its plan is `plan`, in which a course that was at its current term follows
/// that term. It has errors and no curriculum where the two cannot both hold, as with a cycle.
[[nodiscard]] Reading carryOver(const Curriculum& original, const Curriculum& edited,
                                const Plan& plan, const Curriculum& reading,
                                const ReadOptions& options = {});

}  // namespace firefly
