#pragma once

#include "formats/draft/draft.hpp"
#include "formats/resolve/merge_courses.hpp"
