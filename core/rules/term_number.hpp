#pragma once

#include "model/curriculum.hpp"

namespace firefly {

/// The number by which a message calls a term. It is the term's place, unless the curriculum goes
/// on from earlier terms and so begins with a name such as "Term 5".
[[nodiscard]] int termNumber(const Curriculum& curriculum, int term);

}  // namespace firefly
