#pragma once

#include "language/strings.hpp"
