#pragma once

#include "rules/phrases.hpp"  // IWYU pragma: export
