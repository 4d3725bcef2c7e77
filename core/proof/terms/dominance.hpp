#pragma once

#include "proof/terms/term_model.hpp"

namespace firefly::proof {

/// Sets the ancestors, descendants and dominators of a model that has everything else.
void findDominance(TermModel& model);

}  // namespace firefly::proof
