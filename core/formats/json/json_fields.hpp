#pragma once

#include "formats/json/json_object.hpp"  // IWYU pragma: export

namespace firefly {

using JsonFields = JsonObject;

}  // namespace firefly
