#pragma once

namespace firefly {

/// What an objective compares plans by. Peak, FacultyCost or TradeOff comes first, and the others
/// break ties. TradeOff is the disruption plus the price of the peak.
enum class Level { Peak, Squares, Disruption, FacultyCost, TradeOff, Undesired };

}  // namespace firefly
