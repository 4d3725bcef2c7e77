import type {
  Curriculum,
  Difference,
  Outline,
  Plan,
  Result,
  RunEvent,
  SuggestedRule,
  Verdict,
} from "#api";
import { currentPlan, nameSuggestions, withSuggested } from "#shared";
import { type EngineWorker, engine, WorkerLost } from "../../engine/client.ts";
import { fitPlan } from "../../lookups.ts";
import { type Alternative, type Document, membersOf, openOf, type Program } from "./document.ts";

export interface FinishedRun {
  result: Result;
  events: RunEvent[];
  workers: number;
  /** It was ended before it was done. */
  stopped: boolean;
}

/** What a board shows: the open alternative of one program, and all that the engine says of it. */
export interface Scenario extends Alternative {
  /** It stays the same for as long as the board shows this program of this document. */
  id: string;
  /** The curriculum whose plan and rules are today's. */
  original: Curriculum;
  originalOutline: Outline;
  /** What the curriculum changes in the original, whatever its plan. It is absent until an edit. */
  edits?: Difference | undefined;
  /** The curriculum with the suggested rules, under which plans are found and checked. */
  solved: Curriculum;
  suggestions: SuggestedRule[];
  outline: Outline;
  verdict: Verdict;
  /** The last run under these very rules, so its bound still holds after moves by hand. */
  run?: FinishedRun | undefined;
  /** What it was derived from, to tell which answers still hold. */
  basis: { rules: unknown[]; alternative: Alternative };
}

type Rules = Pick<Scenario, "solved" | "settings" | "suggestions">;

/** The engine checks no curriculum without courses, but starting from nothing needs one. */
const NO_COURSES: Verdict = {
  valid: false,
  violations: [],
  waived: [],
  peakLoad: 0,
  sumOfSquares: 0,
  disruption: 0,
  programs: [],
  undesiredCourses: [],
  undesiredCost: 0,
  facultyCost: 0,
  movedCourses: [],
  seasonChanges: [],
};

/** Reuses the answers in `last` that still hold. Its run is kept unless the rules changed. */
export async function scenarioOf(
  document: Document,
  board: number,
  last?: Scenario,
  run?: FinishedRun,
): Promise<Scenario> {
  const id = `${document.id}/${board}`;
  const program = document.programs[board] as Program;
  const alternative = openOf(program);
  const { settings, suggested } = alternative;
  const rules = [id, alternative.curriculum, program.original, document.university?.shared];
  const same = last?.basis.rules.every((part, at) => part === rules[at]) ? last : undefined;
  if (same?.basis.alternative === alternative && !run) return same;
  const known = same?.settings === settings && same.suggested === suggested ? same : undefined;
  const check = async (): Promise<Scenario> => {
    const curriculum =
      same?.curriculum ??
      (await sharedCurricula(engine, document))[board] ??
      alternative.curriculum;
    const given = { ...alternative, curriculum, plan: fitPlan(curriculum, alternative.plan) };
    const judge = async () => {
      const { solved, suggestions } = known ?? (await withSuggestions(given));
      const verdict = await verdictOn({ solved, settings, suggestions }, given.plan);
      return { solved, suggestions, verdict };
    };
    // Asked together, since each answer that is waited for delays the plan.
    const original = same?.original ?? todayOf(program, curriculum);
    const [outline, judged, { edits, originalOutline = outline }] = await Promise.all([
      known?.outline ?? engine.call("outline", curriculum, settings),
      judge(),
      same ?? editsOf(original, curriculum),
    ]);
    const today = { original, originalOutline, edits };
    const basis = { rules, alternative };
    return { ...given, ...judged, ...today, id, outline, run: run ?? known?.run, basis };
  };
  // A run's best plan must not be lost with the worker that happened to be checking it.
  return check().catch((error) => (error instanceof WorkerLost ? check() : Promise.reject(error)));
}

async function editsOf(original: Curriculum, curriculum: Curriculum) {
  if (original === curriculum || curriculum.courses.length === 0) return {};
  const [edits, originalOutline] = await Promise.all([
    engine.call("difference", original, curriculum, { edited: true }),
    engine.call("outline", original),
  ]);
  return { edits, originalOutline };
}

/** A university's own programs, with what the sharing of their courses asks of them. */
async function sharedCurricula(worker: EngineWorker, document: Document) {
  const curricula = membersOf(document).map((program) => openOf(program).curriculum);
  const isBySeason = document.university?.shared === "season";
  return isBySeason ? worker.call("shareCourses", curricula, "season") : curricula;
}

/** Today's curriculum for a board that shows `curriculum`. Until an edit, they are one object. */
export function todayOf(program: Program, curriculum: Curriculum): Curriculum {
  const { original } = program;
  const isUnedited = JSON.stringify(original) === JSON.stringify(openOf(program).curriculum);
  if (isUnedited || openOf(program).pathway || !currentPlan(original)) return curriculum;
  // An edit of a course's current term corrects today's plan, so it applies to the original too.
  const shown = new Map(curriculum.courses.map((course) => [course.id, course]));
  const courses = original.courses.map((course) => {
    const { currentTerm = course.currentTerm, sharedSeasons } = shown.get(course.id) ?? {};
    return { ...course, currentTerm, sharedSeasons };
  });
  return { ...original, courses };
}

export async function verdictOn({ solved, settings, suggestions }: Rules, plan: Plan) {
  if (solved.courses.length === 0) return NO_COURSES;
  return nameSuggestions(await engine.call("check", solved, plan, settings), suggestions);
}

async function withSuggestions({ curriculum, settings, suggested }: Alternative) {
  if (curriculum.courses.length === 0) return { solved: curriculum, suggestions: [] };
  const found = await engine.call("assume", curriculum, withSuggested(settings, suggested));
  return { solved: found.curriculum, suggestions: found.rules };
}
