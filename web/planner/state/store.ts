import { batch, computed, signal } from "@preact/signals";
import { announce, dismissOldFaults, notify, reportError } from "../../ui/index.ts";
import * as library from "../storage/library.ts";
import { type Document, newId, type Program, withProgram } from "./document.ts";
import { type FinishedRun, type Scenario, scenarioOf } from "./scenario.ts";

let last: Promise<unknown> = Promise.resolve();

/**
 * Runs the user's actions one after another. Each waits for the engine, and the next must see its
 * outcome: Balance, pressed as a limit is entered, has to use that limit. A failure is reported.
 */
export function inTurn<T>(action: () => T | Promise<T>): Promise<T | undefined> {
  const turn = last.then(action).catch((error) => void reportError(error));
  last = turn;
  return turn;
}

/** A document, and which of its programs is on the board. With none, a university's overview shows. */
interface Place {
  document: Document;
  board?: number | undefined;
}

interface View extends Place {
  scenario?: Scenario | undefined;
}

/** The view that undoing or redoing a change leads to. */
type Step = View & { label: string };
type Timeline = { past: Step[]; now?: View | undefined; future: Step[] };
type Outcome = (Place & { run?: FinishedRun | undefined }) | undefined;
type ProgramChange = { program: Program; run?: FinishedRun | undefined } | undefined;

const MOST_STEPS = 200;

const timeline = signal<Timeline>({ past: [], future: [] });

export const shown = computed(() => timeline.value.now);
export const work = computed(() => shown.value?.document);
export const undoLabel = computed(() => timeline.value.past.at(-1)?.label);
export const redoLabel = computed(() => timeline.value.future.at(-1)?.label);
/** A change that the user made is not saved yet. */
export const changing = signal(false);

/**
 * The one way in which the page's work changes: the engine checks what `change` gives, storage
 * takes it, and only then is it shown. If another tab got there first, `change` is asked again
 * about that tab's version. With a label it can be undone. Call it inside `inTurn`.
 */
export function commit(
  label: string | undefined,
  change: (now: View | undefined) => Outcome | Promise<Outcome>,
  onShown?: (view: View) => void,
): Promise<View | undefined> {
  changing.value = label !== undefined;
  return advance(async ({ past, now, future }) => {
    const outcome = await change(now);
    const next = outcome && (await viewOf(outcome, now?.scenario, outcome.run));
    if (label && next) dismissOldFaults();
    if (!label || !now) return { past, now: next, future };
    return { past: [...past, { ...now, label }].slice(-MOST_STEPS), now: next, future: [] };
  }, onShown).finally(() => {
    changing.value = false;
  });
}

/** `commit` for a change to the program on the board. */
export function changeProgram(
  label: string,
  change: (program: Program, scenario: Scenario) => Promise<ProgramChange> | ProgramChange,
  onShown?: (view: View) => void,
) {
  const onBoard = async ({ document, board = 0, scenario }: View) => {
    const changed = scenario && (await change(document.programs[board] as Program, scenario));
    return (
      changed && { ...changed, board, document: withProgram(document, board, changed.program) }
    );
  };
  return commit(label, (now) => now && onBoard(now), onShown);
}

/** -1 undoes a step, and 1 redoes it. Call it inside `inTurn`. */
export async function travel(direction: -1 | 1): Promise<void> {
  const [from, to] = direction < 0 ? (["past", "future"] as const) : (["future", "past"] as const);
  const moved = await advance(async (line) => {
    const step = line[from].at(-1);
    if (!step || !line.now) return { ...line, now: undefined };
    const now = await viewOf(step, step.scenario);
    dismissOldFaults();
    const left = { ...line.now, label: step.label };
    return { ...line, now, [from]: line[from].slice(0, -1), [to]: [...line[to], left] };
  });
  if (moved)
    announce(`${direction < 0 ? "Undone" : "Redone"}: ${timeline.peek()[to].at(-1)?.label}.`);
}

/** Saves and shows the timeline that `next` gives. It does nothing if that has no view. */
async function advance(
  next: (line: Timeline) => Promise<Timeline>,
  onShown?: (view: View) => void,
) {
  for (;;) {
    const line = await next(timeline.peek());
    const { now } = line;
    if (!now) return undefined;
    if (await library.save(now.document)) {
      batch(() => {
        timeline.value = line;
        onShown?.(now);
      });
      return now;
    }
    await catchUp(now.document.id);
  }
}

async function viewOf({ document, board }: Place, last?: Scenario, run?: FinishedRun) {
  const { members = 0, shared = "term" } = document.university ?? {};
  const at = shared === "term" ? members : (board ?? members) < members ? board : undefined;
  const scenario = at === undefined ? undefined : await scenarioOf(document, at, last, run);
  return { document, board: at, scenario } satisfies View;
}

/** Takes in what another tab has saved. No step remains that would undo any of it. */
async function catchUp(id: string): Promise<void> {
  if (library.unsavedOf(id)) return goOnAsCopy(id);
  const [mine, stored] = [library.known.get(id), await library.load(id)];
  if (!stored) return;
  const before = mine ? library.partsOf(mine.document) : [];
  const after = library.partsOf(stored.document);
  const rebased = <T extends View>(view: T): T | undefined => {
    if (view.document.id !== id) return view;
    const own = library.partsOf(view.document);
    if (own.length !== before.length) return undefined;
    if (own.some((part, at) => part !== before[at] && after[at] !== before[at])) return undefined;
    const parts = after.map((part, at) => (part === before[at] ? own[at] : part));
    return { ...view, document: library.fromParts(id, parts) };
  };
  const reachable = (steps: Step[]) => {
    const all = steps.map(rebased);
    return all.slice(all.lastIndexOf(undefined) + 1) as Step[];
  };
  const { past, now, future } = timeline.peek();
  const isShown = now?.document.id === id;
  const view = isShown ? await viewOf({ ...now, document: stored.document }, now.scenario) : now;
  library.known.set(id, stored);
  timeline.value = { past: reachable(past), now: view, future: reachable(future) };
  if (isShown) notify("This work was changed in another tab. The change shows here too.");
}

/** What storage refused cannot be merged with another tab's change, so both are kept. */
async function goOnAsCopy(id: string): Promise<void> {
  const copy = { ...(library.unsavedOf(id)?.document as Document), id: newId() };
  library.dropUnsaved(id);
  await library.save(copy);
  const renamed = <T extends View>(view: T): T =>
    view.document.id === id ? { ...view, document: { ...view.document, id: copy.id } } : view;
  const { past, now, future } = timeline.peek();
  timeline.value = {
    past: past.map(renamed),
    now: now && renamed(now),
    future: future.map(renamed),
  };
  notify("Another tab changed this work before it could be saved here, so this is now a copy.");
}

/** Takes a deleted document off the page, and out of the history. */
export function close(id: string): void {
  const isOther = (view?: View) => view?.document.id !== id;
  const { past, now, future } = timeline.peek();
  const left = isOther(now) ? now : undefined;
  timeline.value = { past: past.filter(isOther), now: left, future: future.filter(isOther) };
}

library.otherTabs.onmessage = ({ data: { id, deleted } }) =>
  inTurn(async () => {
    const isShown = work.peek()?.id === id;
    if (deleted && !library.unsavedOf(id)) {
      close(id);
      if (isShown) notify("This work was deleted in another tab.");
    } else if (isShown) {
      await commit(undefined, (now) => now);
    }
    await library.listWork();
  });

export const scenario = computed(() => shown.value?.scenario);
