#pragma once

#include "formats/requisites/tokens.hpp"
