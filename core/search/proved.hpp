#pragma once

// This file alone decides what is proved of a result, and which of two results is better.

#include <array>

#include "model/measures.hpp"
#include "search/run.hpp"

namespace firefly {

/// For each level, whether no plan that ties on the levels above it does better there.
struct Claims {
  bool cost = false;
  bool squares = false;
  bool disruption = false;
  bool undesired = false;
};

/// A figure for each level of an objective, in its order. A level that it lacks is 0.
using LevelFigures = std::array<double, 4>;

[[nodiscard]] LevelFigures figuresOf(const Result& result);
/// How many levels are proved, from the first.
[[nodiscard]] int levelsProved(const Result& result);

/// Whether two costs, or two sums of squares, differ by no more than rounding.
[[nodiscard]] bool sameFigure(double one, double other);

/// Gives a result a plan, and that plan's figures under the result's objective.
void takePlan(Result& result, const Curriculum& curriculum, Plan plan, const Goal& goal);

/// Sets the status and the proofs of a result with a plan. A level is proved only if the objective
/// has it and every level above it is proved.
void decideProofs(Result& result, const Claims& claims);
/// The same, where the first `levels` are claimed.
void proveLevels(Result& result, int levels);

/// Whether `one` has the better plan under their objective.
[[nodiscard]] bool beats(const Result& one, const Result& other);

/// Adds to `result` whatever `known`, a result of the same problem, proves about its plan.
[[nodiscard]] Result withProofsOf(Result result, const Result& known);

/// The result of `plan`, with all that `known` proves of it. Throws InputError unless it is valid.
[[nodiscard]] Result assess(const Curriculum& curriculum, const Plan& plan, const Goal& goal,
                            const Result& known);

/// Combines two runs of one problem: it takes the better plan, with the bounds and proofs of both.
[[nodiscard]] Result merge(const Result& one, const Result& other);

/// Whether nothing is left for another run to improve.
[[nodiscard]] bool isSettled(const Result& result);

}  // namespace firefly
