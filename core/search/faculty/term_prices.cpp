#include "search/faculty/term_prices.hpp"

namespace firefly::tuned {

void TermPrices::reset(const Penalties& penalties) {
  const auto energyOf = [&](const Value& value) {
    return static_cast<float>(penalties.energyOf(value));
  };
  quadratic_ = Lanes{energyOf({0, costs_.first.perSquare, costs_.second.perSquare}), 0, 0, 0};
  linear_ = Lanes{0, energyOf({placement_.creditWeight()}), energyOf({placement_.courseWeight()}),
                  energyOf({1})};
  for (int program = 0; program < problem_.programCount(); ++program) {
    for (int term = 0; term < problem_.terms; ++term) refresh(program, term);
  }
}

void TermPrices::refresh(int program, int term) {
  using Exact = int __attribute__((vector_size(16)));
  const Amounts& total = placement_.cell(program * problem_.terms + term).total;
  const ProgramTotals& whole = problem_.programs[program];
  const Capacity& capacity = problem_.capacity(program, term);
  const bool light = problem_.isLight(term);
  const Exact value{total.load, total.credits, total.courses, total.load};
  const Exact low{light ? 0 : whole.meanFloor, capacity.minCredits, capacity.minCourses, 0};
  const Exact high{light ? kUnlimited : whole.meanCeiling, capacity.maxCredits, capacity.maxCourses,
                   costs_.peakCap};
  Cell& cell = cells_[program * problem_.terms + term];
  cell.above = __builtin_convertvector(value - high, Lanes);
  cell.below = __builtin_convertvector(low - value, Lanes);
  cell.energy = energyWith(cell, Lanes{});
}

}  // namespace firefly::tuned
