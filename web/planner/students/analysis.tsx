import { computed, signal } from "@preact/signals";
import { useEffect, useState } from "preact/hooks";
import type {
  AnalysisProgress,
  Curriculum,
  Outline,
  Plan,
  StudentAnalyses,
  StudentAnalysis,
  StudentOptions,
} from "#api";
import { type CreditLimits, currentPlan, describeCreditLimits, samePlan } from "#shared";
import { EngineWorker, engine, type Remote } from "../../engine/client.ts";
import { Button } from "../../ui/index.ts";
import type { Program, StudentChoices } from "../state/document.ts";
import { program } from "../state/focus.ts";
import type { Scenario } from "../state/scenario.ts";
import { changeProgram, inTurn, shown } from "../state/store.ts";
import "./students.css";

const MILLISECONDS_PER_STEP = 100;

/** The tab's analyses take turns on one worker, in the order in which they stand on the page. */
const worker = new EngineWorker();
let queue: Promise<unknown> = Promise.resolve();

type Analyse = <Name extends keyof StudentAnalyses>(
  name: Name,
  ...args: Parameters<StudentAnalyses[Name]>
) => Promise<ReturnType<StudentAnalyses[Name]>>;

interface State<Value> {
  value?: Value;
  progress?: AnalysisProgress;
  /** Why the engine refused. */
  problem?: string;
  stopped?: boolean;
}

interface Analysis<Value> extends State<Value> {
  stop(): void;
  restart(): void;
}

function analyser(onProgress: (progress: AnalysisProgress) => void): Analyse {
  return async (name, ...args) => {
    // A worker's calls cannot keep the link between an analysis's name and its types.
    const opening = worker.open("startAnalysis", name, ...(args as [never, never]));
    const analysis = (await opening) as Remote<StudentAnalysis<never>>;
    try {
      for (;;) {
        const progress = await analysis.call("step", MILLISECONDS_PER_STEP);
        if (progress.done >= progress.total) return await analysis.call("result");
        onProgress(progress);
      }
    } finally {
      await analysis.call("dispose");
    }
  };
}

/** The outcome of `work`, which starts again when `inputs` change, and can be stopped. */
export function useAnalysis<Value>(
  work: (analyse: Analyse, worker: EngineWorker) => Promise<Value>,
  inputs: unknown[],
): Analysis<Value> {
  const [round, setRound] = useState(0);
  const key = [...inputs, round];
  const [saved, setSaved] = useState<State<Value> & { key: unknown[] }>({ key: [] });
  const isCurrent = (of: { key: unknown[] }) => key.every((input, at) => input === of.key[at]);
  const state: State<Value> = isCurrent(saved) ? saved : {};

  useEffect(() => {
    if (state.stopped) return;
    const dropped = new AbortController();
    const report = (update: State<Value>) => {
      dropped.signal.throwIfAborted();
      // Stop aborts this only after the next paint, and a report may come before that.
      setSaved((old) => (old.stopped && isCurrent(old) ? old : { key, ...update }));
    };
    const analyse = analyser((progress) => report({ progress }));
    queue = queue
      .then(async () => {
        report({});
        report({ value: await work(analyse, worker) });
      })
      .catch((error) => dropped.signal.aborted || report({ problem: error.message }));
    return () => dropped.abort();
  }, [...key, state.stopped]);

  return {
    ...state,
    stop: () => setSaved({ key, stopped: true }),
    restart: () => setRound(round + 1),
  };
}

/** Stands in for an analysis that has no value: its progress, or why there is none. */
export function Waiting({ analysis, doing }: { analysis: Analysis<unknown>; doing: string }) {
  const { value, progress, problem, stopped } = analysis;
  if (value !== undefined) return null;
  const ended = stopped || problem !== undefined;
  return (
    <div class="row waiting">
      {ended ? (
        <span role="status">{problem ?? "Stopped."}</span>
      ) : (
        <>
          <span class="soft">{doing}…</span>
          <progress aria-label={doing} value={progress?.done ?? 0} max={progress?.total ?? 1} />
        </>
      )}
      {/* One button for both, so that the keyboard's focus stays where it is. */}
      <Button icon={ended ? "play" : "stop"} onClick={ended ? analysis.restart : analysis.stop}>
        {ended ? "Try again" : "Stop"}
        <span class="visually-hidden">: {doing}</span>
      </Button>
    </div>
  );
}

/** A sentence on each of the plans that were compared. */
export function SideBySide<Found extends CreditLimits>(props: {
  found: [name: string, found: Found][] | undefined;
  describe(found: Found): string;
}) {
  if (!props.found) return null;
  return (
    <dl class="side-by-side" aria-live="polite">
      {props.found.map(([name, found]) => (
        <div key={name}>
          <dt>
            {name}, with up to {describeCreditLimits(found)}
          </dt>
          <dd>{props.describe(found)}</dd>
        </div>
      ))}
    </dl>
  );
}

export const NOTHING_DONE: StudentChoices["transcript"] = { termsDone: 0, passed: [] };
const FIRST_CHOICES: StudentChoices = { cohort: {}, transcript: NOTHING_DONE };

/** The choices that are on their way into the document. A form must not wait for them. */
const pending = signal<StudentChoices>();

/** They are saved with the program, and none of them changes its curriculum. */
export const choices = computed(() => {
  const { document, board = -1 } = shown.value ?? {};
  return pending.value ?? document?.programs[board]?.students ?? FIRST_CHOICES;
});

export function chooseForStudents(change: Partial<StudentChoices>): void {
  const students = { ...choices.peek(), ...change };
  pending.value = students;
  const keep = (program: Program) => ({ program: { ...program, students } });
  void inTurn(() => changeProgram("the choice for students", keep)).then(() => {
    if (pending.peek() === students) pending.value = undefined;
  });
}

const maxCredits = computed(() => choices.value.maxCredits);

export const studentOptions = computed(
  (): StudentOptions => ({ program: program.value, maxCredits: maxCredits.value }),
);

type NamedPlan = [name: string, curriculum: Curriculum, plan: Plan];

/** The plan on the board comes last, after the one in use today if that or its courses differ. */
function plansToCompare({ original, curriculum, plan }: Scenario): NamedPlan[] {
  const isNewProgram = program.peek() >= (original.programs?.length || 1);
  const current = currentPlan(original);
  if (!current || isNewProgram) return [["This plan", curriculum, plan]];
  if (original === curriculum && samePlan(current, plan))
    return [["Current plan", curriculum, plan]];
  return [
    ["Current plan", original, current],
    ["This plan", curriculum, plan],
  ];
}

/** Analyses each plan to compare, in turn, under one credit limit that is fair to them all. */
export async function compareUnderOneLimit<Found>(
  scenario: Scenario,
  options: StudentOptions,
  analyse: (
    curriculum: Curriculum,
    plan: Plan,
    options: StudentOptions,
    first?: Found,
  ) => Promise<Found>,
) {
  const plans = plansToCompare(scenario);
  const [all, today] = [plans.map(([, , plan]) => plan), plans[0]?.[1]];
  const maxCredits = await engine.call("creditLimit", scenario.curriculum, all, options, today);
  const found: [name: string, found: Found][] = [];
  for (const [name, curriculum, plan] of plans) {
    found.push([name, await analyse(curriculum, plan, { ...options, maxCredits }, found[0]?.[1])]);
  }
  return found;
}

interface ListedTerm {
  term: number;
  /** Beside the term's name. */
  note?: string;
  courses: { id: string; changed?: boolean }[];
}

/** A plan as a line for each term. */
export function TermList({ outline, terms }: { outline: Outline; terms: ListedTerm[] }) {
  return (
    <dl class="term-list">
      {terms.map(({ term, note, courses }) => (
        <div key={term}>
          <dt>
            {outline.termNames[term - 1]} {note && <small>{note}</small>}
          </dt>
          <dd>
            {courses.map(({ id, changed }) => (
              <span key={id} class={changed ? "chip changed" : "chip"}>
                {outline.labels[id]}
                {changed && <span class="visually-hidden"> (not as planned)</span>}
              </span>
            ))}
            {courses.length === 0 && <span class="soft">Nothing starts</span>}
          </dd>
        </div>
      ))}
    </dl>
  );
}
