import { creditsOf, labelIn } from "../shared/wording.ts";
import type { Curriculum, Plan } from "./curriculum.ts";
import type { Engine } from "./engine/engine.ts";
import type { Bindings, CatalogueCourse, Settings } from "./engine-types.ts";
import type { ExportedFile } from "./file-types.ts";
import { PlannerError } from "./planner-error.ts";
import { currentPlan, isWithoutElectives, movesFromToday } from "./plans.ts";
import { createSolveApi, type Run } from "./solve.ts";
import { writeCourses } from "./university/course-tables.ts";
import { writeUniversity } from "./university/tables.ts";
import type {
  ListedProgram,
  ProgramFigures,
  ProgramResult,
  SeparateMode,
} from "./university/types.ts";

export type * from "./university/types.ts";

export interface ProgramOptions {
  /** Applies the suggested rules, but for these, whatever the settings say. */
  suggested?: { dropped: string[] } | undefined;
  /** The number of programs that are being solved, which share the time for the last levels. */
  among?: number;
  /** The program before it was edited, whose plan and rules are today's. */
  original?: Curriculum;
}

export interface UniversityApi extends Pick<Bindings, "measureSharing" | "editEverywhere"> {
  /** Every course that the programs list, by code, and where their files disagree on it. */
  listCourses(programs: Curriculum[]): CatalogueCourse[];
  /** A workbook of the courses, their listings and the disagreements; or the listings as CSV. */
  writeCourses(courses: CatalogueCourse[], format: "xlsx" | "csv"): Promise<ExportedFile>;
  /** Each program to be planned on its own. Under `season`, its courses get `sharedSeasons`. */
  shareCourses(programs: Curriculum[], shared: SeparateMode): Curriculum[];
  solveProgram(program: Curriculum, settings?: Settings, options?: ProgramOptions): ProgramResult;
  /** `solveProgram` in steps, for a caller that may stop. It gives no events. */
  startProgram(
    program: Curriculum,
    settings?: Settings,
    options?: ProgramOptions,
  ): Run<ProgramResult>;
  programFigures(
    program: Curriculum,
    plan: Plan | null,
    settings?: Settings,
    original?: Curriculum,
  ): ProgramFigures;
  /** A workbook of the overview, the changes and all the plans; or the plans alone as CSV. */
  writeUniversity(programs: ListedProgram[], format: "xlsx" | "csv"): Promise<ExportedFile>;
}

/** About three seconds, for all the programs together. */
const SHARED_WORK = 100_000_000;
const WORK_PER_STEP = 100_000;
/** The least disruption is worth this many times a program's share. */
const DISRUPTION_SHARES = 10;

export function createUniversityApi(engine: Engine): UniversityApi {
  const { start } = createSolveApi(engine);
  const { check, structure, outline, measureSharing, withSharedSeasons } = engine.bindings;
  const { catalogue, editEverywhere } = engine.bindings;

  function programFigures(
    program: Curriculum,
    plan: Plan | null,
    settings: Settings = {},
    original = program,
  ) {
    const current = currentPlan(original);
    const today = current && check(original, current, settings);
    return {
      name: program.name ?? "",
      terms: program.terms ?? 0,
      credits: creditsOf(program, plan ?? current),
      complexity: structure(program).complexity,
      today: today && { peakLoad: today.peakLoad, valid: today.valid },
      moves: plan ? movesFromToday(program, plan, check(program, plan, settings)) : [],
      withoutElectives: isWithoutElectives(program),
    };
  }

  function startProgram(
    program: Curriculum,
    settings: Settings = {},
    { suggested, among = 1, original }: ProgramOptions = {},
  ): Run<ProgramResult> {
    const own = { ...settings, suggested: suggested ?? settings.suggested };
    const run = start(program, own, { quiet: true });
    const hasOwnLimit = settings.timeLimit !== undefined || settings.iterations !== undefined;
    return {
      step: stepWithin(run, hasOwnLimit ? Infinity : SHARED_WORK / among),
      result() {
        const result = run.result();
        return { ...result, ...programFigures(program, result.plan, settings, original) };
      },
      dispose: run.dispose,
    };
  }

  return {
    measureSharing,
    editEverywhere,
    writeCourses,

    listCourses(programs) {
      const { compare } = new Intl.Collator("en", { numeric: true });
      return catalogue(programs).sort((one, other) => compare(one.code, other.code));
    },

    shareCourses(programs, shared) {
      if (shared === "free") return programs;
      if (shared !== "season") {
        throw PlannerError.of("bad-setting", `The mode must be season or free, not "${shared}".`);
      }
      return withSharedSeasons(programs);
    },

    solveProgram(program, settings, options) {
      const run = startProgram(program, settings, options);
      try {
        run.step(Infinity);
        return run.result();
      } finally {
        run.dispose();
      }
    },

    startProgram,
    programFigures,
    writeUniversity: (programs, format) =>
      writeUniversity(programs, format, (program) => labelIn(outline(program))),
  };
}

/** The first level gets as long as it needs. One stubborn lower level must not hold up all the others. */
function stepWithin(run: Run, share: number): Run["step"] {
  let work = 0;
  let finished = false;
  const hasHadItsShare = () => {
    if (work < share) return false;
    const { objective, proved } = run.result();
    const wantsMore = objective === "gentle" && !proved.disruption;
    return proved.cost && (!wantsMore || work >= DISRUPTION_SHARES * share);
  };
  // Steps are of one size, so that the plan does not depend on how the caller slices the work.
  return (more) => {
    for (const until = work + more; !finished && work < until; ) {
      work += WORK_PER_STEP;
      finished = run.step(WORK_PER_STEP).finished || hasHadItsShare();
    }
    return { events: [], finished };
  };
}
