import { computed, signal } from "@preact/signals";
import type { Curriculum, InputFile, Plan, Settings } from "#api";
import { DEFAULT_RUNS, isError } from "#shared";
import { keptInTab } from "../../browser/preferences.ts";
import { EngineWorker, engine } from "../../engine/client.ts";
import { curriculumName } from "../../lookups.ts";
import { scenario } from "../../planner/state/store.ts";
import { exampleFiles } from "../../shell/example-files.ts";

/** The classroom's own worker, for whole runs that would hold up the page's quick questions. */
export const recorder = new EngineWorker();

/** A curriculum that the classroom can work on. Titles are unique. */
export interface LessonSource {
  title: string;
  /** What a link calls it, where that is not its title. */
  name?: string;
  load(): Promise<Curriculum>;
}

async function read(file: InputFile): Promise<Curriculum> {
  const { curriculum, messages } = await engine.call("read", [file]);
  if (curriculum) return curriculum;
  const fault = messages.find(isError);
  const place = fault?.line ? `${file.name}, line ${fault.line}` : file.name;
  throw new Error(
    `${place}: ${fault?.text} The Planner view shows every problem, and offers fixes.`,
  );
}

const examples = exampleFiles.map(
  ({ title, file }): LessonSource => ({ title, load: () => read(file()) }),
);
type Added = { title: string; curriculum: Curriculum };
const kept = keptInTab<Added[]>("added-sources", []);
/** A source stays the same object, so that adding another does not start its run again. */
const sourceOf = ({ title, curriculum }: Added): LessonSource => ({
  title,
  load: async () => curriculum,
});
const added = signal(kept.peek().map(sourceOf));
const planned = computed(() => scenario.value?.curriculum);
const fromPlanner = computed((): LessonSource[] => {
  const curriculum = planned.value;
  if (!curriculum?.courses.length) return [];
  const name = curriculumName(curriculum);
  return [{ title: `In the planner: ${name}`, name, load: async () => curriculum }];
});

export const [firstSource] = examples as [LessonSource];
export const sources = computed(() => [...examples, ...fromPlanner.value, ...added.value]);

/** What the fireflies work on. They cannot choose electives, so those of a good plan are taken. */
export async function plainCurriculumOf({ load }: LessonSource): Promise<Curriculum> {
  const curriculum = await load();
  return curriculum.electives?.length ? recorder.call("settleElectives", curriculum) : curriculum;
}

/** Numbers the title if it is taken. */
function addSource(name: string, curriculum: Curriculum): LessonSource {
  const isTaken = (title: string) => sources.peek().some((other) => other.title === title);
  let title = name;
  for (let copy = 2; isTaken(title); copy++) title = `${name} (${copy})`;
  const source = sourceOf({ title, curriculum });
  kept.value = [...kept.peek(), { title, curriculum }];
  added.value = [...added.peek(), source];
  return source;
}

/** The source that is this very curriculum, added under its name if there is none. */
export async function sourceFor(
  curriculum: Curriculum,
  name = curriculumName(curriculum),
): Promise<LessonSource> {
  const wanted = JSON.stringify(curriculum);
  for (const source of sources.peek()) {
    const known = await source.load().catch(() => undefined);
    if (JSON.stringify(known) === wanted) return source;
  }
  return addSource(name, curriculum);
}

export async function addFile(file: File): Promise<LessonSource> {
  const content = new Uint8Array(await file.arrayBuffer());
  return addSource(file.name, await read({ name: file.name, content }));
}

export const TABS = [
  "Swarm",
  "Steps",
  "Race",
  "Map",
  "Why best?",
  "Challenge",
  "Experiment",
] as const;
export type LessonTab = (typeof TABS)[number];

/** Where in the lesson the class is. */
export interface LessonPlace {
  tab: LessonTab;
  /** How many iterations are over. */
  iteration: number;
  firefly: number;
  step: number;
  /** The number of runs of each method in the experiment, and of seeds in the race. */
  runs: number;
  seeds: number;
  /** What each of their runs may spend, whatever its method. */
  evaluations?: number | undefined;
}

export const START: LessonPlace = {
  tab: "Swarm",
  iteration: 0,
  firefly: 0,
  step: 0,
  runs: DEFAULT_RUNS,
  seeds: 20,
};

export const FIRST_SETTINGS: Settings = { method: "paper", seed: 1 };

export const place = keptInTab("lesson-place", START);
export const settings = keptInTab("lesson-settings", FIRST_SETTINGS);
/** A link's gamma suits the size of its own curricula, and could mislead on any other. */
export const gammaIsLinked = keptInTab("gamma-is-linked", false);
export const presenting = keptInTab("presenting", false);
/** The names of the tabs and settings that the teacher has hidden, here and in links. */
export const hidden = keptInTab<string[]>("hidden-controls", []);
/** Asks the swarm's view to play as soon as it shows a run. */
export const autoplay = signal(false);
/** The challenge's plan, once a course has been moved by hand. */
export const handPlan = keptInTab<Plan | null>("hand-plan", null);
/** The sources of the experiment. The other tabs show the first. */
const chosenTitles = keptInTab("lesson-sources", [firstSource.title]);

export const chosen = computed(() =>
  chosenTitles.value.flatMap((title) => sources.value.filter((source) => source.title === title)),
);
export const watched = computed(() => chosen.value[0] ?? firstSource);

export const isShown = (control: string) => !hidden.value.includes(control);

export function goTo(change: Partial<LessonPlace>): void {
  place.value = { ...place.peek(), ...change };
}

export function adjust(change: Settings): void {
  settings.value = { ...settings.peek(), ...change };
  if ("gamma" in change) gammaIsLinked.value = false;
  goTo({ step: 0 });
}

export function choose(list: LessonSource[]): void {
  const isNew = ({ title }: LessonSource) => !chosenTitles.peek().includes(title);
  if (gammaIsLinked.peek() && list.some(isNew)) adjust({ gamma: undefined });
  chosenTitles.value = list.map(({ title }) => title);
  handPlan.value = null;
  goTo({ iteration: 0, step: 0 });
}
