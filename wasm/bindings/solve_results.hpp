#pragma once

#include "boundary.hpp"
#include "search/run.hpp"

namespace firefly::bindings {

[[nodiscard]] Json resultToJson(const Result& result, double seconds);

}  // namespace firefly::bindings
