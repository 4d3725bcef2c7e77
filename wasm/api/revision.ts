import type { Curriculum, Plan } from "./curriculum.ts";
import type { Engine } from "./engine/engine.ts";
import type { Bindings, Move } from "./engine-types.ts";
import type { ReadResult } from "./file-types.ts";
import { requestOf } from "./files/request.ts";
import { currentPlan, withCurrentPlan } from "./plans.ts";

/** Every course whose place in a plan is not its place today. */
export interface PlanChanges {
  moves: Move[];
  /** These have no term today, or are new. */
  placed: { course: string; to: number }[];
  /** These have a term today and none in the plan. One that was removed goes by its old id. */
  dropped: { course: string; from: number }[];
}

export interface RevisionApi extends Pick<Bindings, "difference"> {
  /** What `plan` for `curriculum` changes in the current plan of `original`. */
  planChanges(original: Curriculum, curriculum: Curriculum, plan: Plan): PlanChanges;
  /**
   * Applies the edits that were made to `original` to a newer `reading` of its files, and moves
   * their plan along. Where both changed one value there is a question, and the edit stays unless
   * its answer is "read". There is no curriculum where the two cannot both hold.
   */
  carryOver(
    original: Curriculum,
    edited: { curriculum: Curriculum; plan?: Plan },
    reading: Curriculum,
    answers?: Record<string, string>,
  ): ReadResult;
}

export function createRevisionApi(engine: Engine): RevisionApi {
  const { difference, carryOver } = engine.bindings;
  return {
    difference,

    planChanges(original, curriculum, plan) {
      const today = withCurrentPlan(original, currentPlan(original) ?? {});
      const { added, removed, moved, changed } = difference(
        today,
        withCurrentPlan(curriculum, plan),
      );
      const terms = changed.filter(({ field }) => field === "currentTerm");
      const among = (ids: string[], of: Plan | null) =>
        Object.entries(of ?? {}).filter(([id]) => ids.includes(id));
      return {
        moves: moved.map(({ id, from, to }) => ({ course: id, from, to })),
        placed: [
          ...among(added, plan).map(([course, to]) => ({ course, to })),
          ...terms.flatMap(({ id, to }) => (to ? { course: id, to: Number(to) } : [])),
        ],
        dropped: [
          ...among(removed, currentPlan(today)).map(([course, from]) => ({ course, from })),
          ...terms.flatMap(({ id, from }) => (from ? { course: id, from: Number(from) } : [])),
        ],
      };
    },

    carryOver(original, { curriculum, plan = currentPlan(curriculum) ?? {} }, reading, answers) {
      const carried = carryOver(curriculum, plan, original, reading, requestOf({ answers }));
      return { ...carried, review: null };
    },
  };
}
