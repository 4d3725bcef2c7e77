import type { Move } from "./analysis-types.ts";
import type { Curriculum, Plan } from "./curriculum.ts";
import { type Answer, unwrap } from "./engine/answer.ts";
import type { Engine } from "./engine/engine.ts";
import type { CurriculumHandle } from "./engine/parsed-curriculum.ts";
import type { ReadResult } from "./file-types.ts";
import type { Reading } from "./files/bindings.ts";
import { toResult } from "./files/read.ts";
import { requestJson } from "./files/request.ts";
import { currentPlan, withCurrentPlan } from "./plans.ts";

/** Courses go by their ids in the revision, and those that were removed by their old ones. */
export interface Difference {
  added: string[];
  removed: string[];
  /** The courses whose `currentTerm` is another. One that gains or loses it is in `changed`. */
  moved: { id: string; from: number; to: number }[];
  /** `field` is a key of curriculum JSON, and null is an absent value. An empty `id` is no course. */
  changed: { id: string; field: string; from: unknown; to: unknown }[];
}

/** Every course whose place in a plan is not its place today. */
export interface PlanChanges {
  moves: Move[];
  /** These have no term today, or are new. */
  placed: { course: string; to: number }[];
  /** These have a term today and none in the plan. One that was removed goes by its old id. */
  dropped: { course: string; from: number }[];
}

export interface RevisionApi {
  /** Courses are matched by code, then by name, and then by id. */
  difference(original: Curriculum, revision: Curriculum): Difference;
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

interface RevisionBindings {
  difference(original: string, revision: CurriculumHandle): Answer<Difference>;
  carryOver(
    original: string,
    edited: CurriculumHandle,
    plan: string,
    reading: string,
    request: string,
  ): Answer<Reading>;
}

export function createRevisionApi(engine: Engine): RevisionApi {
  const bindings = engine.bindings<RevisionBindings>();

  function difference(original: Curriculum, revision: Curriculum): Difference {
    const { handle } = engine.parse(revision);
    const found = unwrap(bindings.difference(JSON.stringify(original), handle));
    const changed = found.changed.map(({ from, to, ...change }) => ({
      ...change,
      from: JSON.parse(String(from)),
      to: JSON.parse(String(to)),
    }));
    return { ...found, changed };
  }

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
      const edited = engine.parse(curriculum);
      const [before, after] = [JSON.stringify(original), JSON.stringify(reading)];
      const request = requestJson({ answers });
      return toResult(
        unwrap(bindings.carryOver(before, edited.handle, edited.encode(plan), after, request)),
      );
    },
  };
}
