import type {
  Curriculum,
  FewestTerms,
  Outline,
  Plan,
  Planner,
  Settings,
  StudentAnalysis,
  StudentOptions,
} from "#api";
import { counted, currentPlan, describeLeftOut, describeResult, PlannerError } from "#shared";
import type { Arguments, Flags } from "./command.ts";
import { programIndex } from "./exports.ts";
import { curriculumFlags, readInput } from "./input.ts";
import { interruption, isInterrupted, partialNotice } from "./interrupt.ts";
import { search } from "./search.ts";
import { printMessages, printNotice, showProgress } from "./terminal.ts";

const MILLISECONDS_PER_TURN = 100;

export const studentFlags: Flags = {
  ...curriculumFlags,
  program: { value: "NAME", help: "which program of a faculty, by name or number (default 1)" },
};

/** Steps an analysis to its end. After Ctrl-C it gives what was found, and says how far it came. */
export async function finish<Answer>(analysis: StudentAnalysis<Answer>, things: string) {
  try {
    for (;;) {
      const { done, total } = analysis.step(MILLISECONDS_PER_TURN);
      if (done >= total) return { found: analysis.result() };
      const progress = `${done} of ${total} ${things}`;
      if (await isInterrupted()) {
        return { found: analysis.resultSoFar(), stopped: partialNotice(progress) };
      }
      showProgress(progress);
    }
  } finally {
    showProgress("");
    analysis.dispose();
  }
}

export async function findFewestTerms(
  planner: Planner,
  curriculum: Curriculum,
  settings: Settings,
): Promise<FewestTerms> {
  const analysis = planner.startAnalysis("fewestTerms", curriculum, settings);
  const { found, stopped } = await finish(analysis, "numbers of terms");
  if (stopped) throw interruption.reason;
  return found;
}

export interface StudiedPlan {
  curriculum: Curriculum;
  outline: Outline;
  plan: Plan;
  options: StudentOptions;
}

/** The file's own plan, or else a balanced one. Null, with the reason printed, if there is none. */
export async function readStudiedPlan(
  planner: Planner,
  args: Arguments,
): Promise<StudiedPlan | null> {
  const { curriculum, plan: exported } = await readInput(planner, args.operands, args);
  const options = { program: programIndex(curriculum, args.text("program")) };
  const [first, second] = curriculum.programs ?? [];
  if (second && options.program === undefined) {
    printNotice(
      "first-program",
      `This is for the students of ${first?.name}. Choose with --program.`,
    );
  }
  const outline = planner.outline(curriculum);
  const own = exported ?? currentPlan(curriculum);
  if (own) {
    const leftOut = describeLeftOut(curriculum, own);
    if (leftOut) printNotice("left-out", leftOut);
    const broken = planner
      .check(curriculum, own)
      .violations.filter(({ rule }) => rule !== "unplanned");
    if (broken.length > 0) {
      const text = `The file's plan breaks ${counted(broken.length, "rule")}, which students keep to all the same. ${broken[0]?.text}`;
      printNotice("invalid-plan", text);
    }
    return { curriculum, outline, plan: own, options };
  }
  const result = await search(planner, curriculum, {});
  interruption.throwIfAborted();
  if (result.plan) {
    printNotice("balanced-plan", "The file has no plan of its own, so this is for a balanced one.");
    return { curriculum, outline, plan: result.plan, options };
  }
  const text = `${describeResult(result).headline} Run solve to see why.`;
  printMessages(PlannerError.of(result.status, text).messages);
  return null;
}
