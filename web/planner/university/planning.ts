import { signal } from "@preact/signals";
import type { Curriculum, ListedProgram, ProgramResult, Settings } from "#api";
import { currentPlan, runUniversity, withSuggested } from "#shared";
import { Cancelled, type EngineWorker } from "../../engine/client.ts";
import { borrowWorker, returnWorker } from "../../engine/pool.ts";
import { reportError } from "../../ui/index.ts";
import {
  curriculaOf,
  type Document,
  membersOf,
  openOf,
  type Program,
  type University,
  withAlternative,
} from "../state/document.ts";
import { withSettings } from "../state/edits.ts";
import { whileOpening } from "../state/load.ts";
import { present } from "../state/open.ts";
import { read, sourceFrom } from "../state/review.ts";
import { keepBest } from "../state/run.ts";
import { scenarioOf, todayOf } from "../state/scenario.ts";
import { commit, inTurn, work } from "../state/store.ts";

const REDRAW_MILLISECONDS = 250;

/** The worker that is planning the programs, one after another. */
export const planner = signal<EngineWorker | null>(null);

export function stopPlanning(): void {
  planner.peek()?.terminate();
  planner.value = null;
}

/** Plans the programs that have no result yet, and were not changed on their boards. */
export async function planRemaining(): Promise<void> {
  stopPlanning();
  const start = work.peek();
  const members = start ? membersOf(start) : [];
  const isWaiting = (program: Program) => !program.edited && !program.result;
  if (!start || !members.some(isWaiting)) return;
  const worker = borrowWorker();
  planner.value = worker;
  const found = new Map<Program, ProgramResult>();
  // Results are saved a few at a time, and also while a stubborn program holds up the next.
  const keep = async () => {
    const batch = new Map(found);
    found.clear();
    const isWanted = batch.size === 0 || (await inTurn(() => keepResults(start.university, batch)));
    if (!isWanted && planner.peek() === worker) stopPlanning();
  };
  const timer = setInterval(keep, REDRAW_MILLISECONDS);
  const own = members.map((program) => openOf(program).curriculum);
  await runUniversity(own, start.university?.shared === "season" ? "season" : "free", {
    shareCourses: (programs, shared) => worker.call("shareCourses", programs, shared),
    async plan(curriculum, at, among) {
      const program = members[at] as Program;
      if (isWaiting(program)) found.set(program, await solve(worker, program, curriculum, among));
    },
    onRefusal: (error, at) => reportRefusal(error, own[at]),
    // The worker queues them, so it never waits for the page to draw.
    atOnce: members.length,
  }).catch(reportError);
  clearInterval(timer);
  await keep();
  await inTurn(() => {
    if (planner.peek() === worker) planner.value = null;
  });
  returnWorker(worker);
}

function solve(worker: EngineWorker, program: Program, curriculum: Curriculum, among: number) {
  const { settings, suggested } = openOf(program);
  const options = { among, original: todayOf(program, curriculum) };
  return worker.call("solveProgram", curriculum, withSuggested(settings, suggested), options);
}

function reportRefusal(error: unknown, curriculum: Curriculum | undefined): undefined {
  if (error instanceof Cancelled) throw error;
  reportError(new Error(`${curriculum?.name}: ${(error as Error).message}`));
}

/** A result is dropped if its program or the university's options have changed since it was asked. */
function keepResults(asked: University | null, found: Map<Program, ProgramResult>) {
  return commit(undefined, (now) => {
    if (now?.document.university !== asked) return undefined;
    const programs = now.document.programs.map((program) => {
      const result = found.get(program);
      return result
        ? { ...withAlternative(program, { plan: result.plan ?? openOf(program).plan }), result }
        : program;
    });
    return { ...now, document: { ...now.document, programs } };
  });
}

/** The figures of a plan that was made or changed on its board. */
export async function judge(
  worker: EngineWorker,
  document: Document,
  board: number,
): Promise<ListedProgram> {
  const { curriculum, original, solved, plan, settings, verdict } = await scenarioOf(
    document,
    board,
  );
  const program = document.programs[board] as Program;
  const known =
    curriculum.courses.length > 0 &&
    (await solve(worker, program, curriculum, membersOf(document).length).catch((error) =>
      reportRefusal(error, curriculum),
    ));
  if (!known) return { curriculum };
  const figures = await worker.call("programFigures", curriculum, plan, settings, original);
  const standing = verdict.valid
    ? await worker.call("assess", solved, plan, settings, known)
    : { plan, peakLoad: verdict.peakLoad, status: "unknown" as const };
  return {
    curriculum,
    result: { ...known, ...standing, ...figures },
    brokenRules: verdict.violations.length,
  };
}

type OptionChange = Partial<Pick<University, "shared" | "suggested">> & {
  settings?: Settings;
  all?: boolean;
};

/** Plans the programs again under a new choice. Unless `all`, one changed by hand keeps its plan. */
export async function replan(choice: OptionChange): Promise<void> {
  await inTurn(() => changeOptions(choice));
  void planRemaining();
}

/** Call it inside `inTurn`. */
async function changeOptions({ settings = {}, all, ...choice }: OptionChange): Promise<void> {
  const chosen = (program: Program): Program => {
    if (all && !program.edited) return program;
    const own = openOf(program);
    const edited = program.edited && !all;
    // Switching the rules off must not forget which of them the user dropped on a board.
    const dropped = own.suggested?.dropped ?? [];
    const isOn =
      (edited && dropped.length > 0) || (choice.suggested ?? own.suggested !== undefined);
    const patch = {
      settings: withSettings(own.settings, settings),
      suggested: isOn ? { dropped } : undefined,
      plan: edited ? own.plan : (currentPlan(own.curriculum) ?? {}),
    };
    return { ...withAlternative(program, patch), edited, result: undefined };
  };
  await keepBest();
  await commit(all ? "planning them again" : "the change of options", (now) => {
    const old = now?.document.university;
    if (!old) return undefined;
    const university = { ...old, ...choice, settings: withSettings(old.settings, settings) };
    const programs = now.document.programs.map((it, at) => (at < old.members ? chosen(it) : it));
    return { document: { ...now.document, university, programs } };
  });
}

/** Joins the programs into one faculty, which keeps the edits that were made to it before. */
export function shareTerms() {
  return whileOpening("the programs", async () => {
    const document = work.peek();
    if (!document?.university) return;
    const { id, sources } = document;
    const board = document.university.members;
    const { joined, options, read: before } = sources[board] ?? {};
    if (joined === curriculaOf(document)) return changeOptions({ shared: "term" });
    const filesOf = (curricula: string) =>
      JSON.parse(curricula).map((curriculum: Curriculum, at: number) => ({
        name: sources[at]?.name ?? curriculum.name,
        content: JSON.stringify(curriculum),
      }));
    // The faculty may have come from cells that were corrected, which then count among its edits.
    const fixes = { fixes: options?.fixes };
    const then = joined ? await read(filesOf(joined), fixes) : undefined;
    const base = then?.result.curriculum ? sourceFrom(then).read : before;
    await present(await read(filesOf(curriculaOf(document)), fixes, { id, board, read: base }));
  });
}
