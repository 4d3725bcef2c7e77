import type { Curriculum, Plan } from "./curriculum.ts";
import type { Engine } from "./engine/engine.ts";
import type { Bindings, RevisionOptions } from "./engine-types.ts";
import type { ReadResult } from "./file-types.ts";
import { requestOf } from "./files/request.ts";
import { currentPlan } from "./plans.ts";
import { type Proposal, type ProposalOptions, propose } from "./revision/proposal.ts";
import { type Redline, type RedlineOptions, redline } from "./revision/redline.ts";
import { reportTeachOut, type TeachOutReport } from "./revision/teach-out.ts";

export type { NamedVersion } from "./revision/proposal.ts";
export type { Proposal, ProposalOptions, Redline, RedlineOptions, TeachOutReport };

export interface RevisionApi extends Pick<Bindings, "difference" | "teachOut" | "pathway"> {
  /** The `difference` and the effect on students, with a document that shows them. */
  redline(original: Curriculum, revision: Curriculum, options?: RedlineOptions): Redline;
  /** The `teachOut`, with a document that shows it. */
  reportTeachOut(old: Curriculum, revised: Curriculum, options?: RevisionOptions): TeachOutReport;
  /** The redline, the teach-out and the rules assumed, with room for a rationale. */
  propose(curriculum: Curriculum, plan: Plan, options?: ProposalOptions): Proposal;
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
  const { difference, carryOver, teachOut, pathway } = engine.bindings;
  return {
    difference,
    teachOut,
    pathway,
    redline: (...given) => redline(engine, ...given),
    reportTeachOut: (...given) => reportTeachOut(engine, ...given),
    propose: (...given) => propose(engine, ...given),

    carryOver(original, { curriculum, plan = currentPlan(curriculum) ?? {} }, reading, answers) {
      const carried = carryOver(curriculum, plan, original, reading, requestOf({ answers }));
      return { ...carried, review: null };
    },
  };
}
