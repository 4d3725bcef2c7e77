#pragma once

// The one place that says what is proved of a result, and which of two results is the better.

#include "model/measures.hpp"
#include "search/run.hpp"

namespace firefly {

/// For each level, whether no plan that ties on the levels above it does better there.
struct Claims {
  bool cost = false;
  bool squares = false;
  bool disruption = false;
};

/// Whether two costs, or two sums of squares, differ by no more than rounding.
[[nodiscard]] bool sameFigure(double one, double other);

/// Copies the figures of a plan, all but `cost`.
void takeMeasures(Result& result, const Measures& measures);

/// Sets the status and the proofs of a result with a plan. A level is proved only if the objective
/// has it and every level above it is proved.
void decideProofs(Result& result, const Claims& claims);

/// Whether `one` has the better plan under their objective.
[[nodiscard]] bool beats(const Result& one, const Result& other);

/// `result`, with all that `known`, a result of the same problem, proves of its plan.
[[nodiscard]] Result withProofsOf(Result result, const Result& known);

/// Two runs of one problem as one: the better plan, with the bounds and proofs of both.
[[nodiscard]] Result merge(const Result& one, const Result& other);

/// Whether nothing is left for another run to improve.
[[nodiscard]] bool isSettled(const Result& result);

}  // namespace firefly
