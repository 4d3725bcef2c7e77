#pragma once

namespace firefly {

/// What an objective compares plans by. Peak or FacultyCost comes first, and the others break ties.
enum class Level { Peak, Squares, Disruption, FacultyCost };

}  // namespace firefly
