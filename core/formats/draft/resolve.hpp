#pragma once

#include "formats/draft/draft.hpp"
#include "formats/resolve/resolve.hpp"
