import { batch, effect } from "@preact/signals";
import type { Curriculum, Shared } from "#api";
import { LINK_VERSION, MOST_EVALUATIONS, MOST_RUNS, parametersOf } from "#shared";
import { reducedMotion } from "../../browser/preferences.ts";
import { classroomLink, view } from "../../shell/view.ts";
import { reportError } from "../../ui/index.ts";
import { allBut } from "../controls/parameters.ts";
import {
  autoplay,
  choose,
  FIRST_SETTINGS,
  gammaIsLinked,
  handPlan,
  hidden,
  type LessonPlace,
  place,
  START,
  settings,
  sourceFor,
  TABS,
} from "./lesson.ts";
import type { Setup } from "./recording.ts";

export function toShared(setup: Setup, at = place.value): Shared {
  const [first, ...others] = (at.tab === "Experiment" && setup.chosen) || [];
  const spelled = { ...settings.value, ...parametersOf(setup.defaults, settings.value) };
  return {
    curriculum: setup.curriculum,
    // Each of several curricula has a standard gamma of its own.
    settings: others.length > 0 ? { ...spelled, gamma: settings.value.gamma } : spelled,
    plan: handPlan.value,
    view: { classroom: LINK_VERSION, ...at, hidden: hidden.value, name: first?.name },
    ...(others.length > 0 && { others }),
  };
}

/** The challenge alone, from its start. */
export function toChallenge(setup: Setup): Shared {
  const view = { classroom: LINK_VERSION, ...START, tab: "Challenge", hidden: allBut("Challenge") };
  return { ...toShared(setup, START), plan: null, view };
}

function readView(view: unknown): { place: LessonPlace; hidden: string[]; name?: string } {
  const { classroom, ...given }: Record<string, unknown> = {
    ...START,
    hidden: [],
    // Version 1 raced one seed.
    ...(Object(view).classroom === 1 && { seeds: 1 }),
    ...Object(view),
  };
  if (typeof classroom === "number" && classroom > LINK_VERSION) {
    throw new Error("This classroom link was made by a newer version of Firefly Planner.");
  }
  const damaged = () => new Error("This classroom link is damaged. Ask for it again.");
  const whole = (key: keyof LessonPlace, least = 0, most = Number.MAX_SAFE_INTEGER) => {
    const value = given[key];
    if (Number.isInteger(value) && Number(value) >= least && Number(value) <= most)
      return Number(value);
    throw damaged();
  };
  const tab = TABS.find((name) => name === given.tab);
  const names = given.hidden;
  if (![1, 2, LINK_VERSION].includes(classroom as number) || !tab || !Array.isArray(names))
    throw damaged();
  const place = {
    tab,
    iteration: whole("iteration"),
    firefly: whole("firefly"),
    step: whole("step"),
    runs: whole("runs", 1, MOST_RUNS),
    seeds: whole("seeds", 1, MOST_RUNS),
    evaluations:
      given.evaluations === undefined ? undefined : whole("evaluations", 1, MOST_EVALUATIONS),
  };
  return {
    place,
    hidden: allBut().filter((name) => names.includes(name)),
    ...(typeof given.name === "string" && { name: given.name }),
  };
}

async function open(link: Shared): Promise<void> {
  const linked = readView(link.view);
  const sources = new Set([await sourceFor(link.curriculum, linked.name)]);
  for (const { curriculum, name } of link.others ?? [])
    sources.add(await sourceFor(curriculum, name));
  if (link !== classroomLink.peek()) return;
  batch(() => {
    choose([...sources]);
    settings.value = link.settings;
    gammaIsLinked.value = true;
    place.value = linked.place;
    hidden.value = linked.hidden;
    handPlan.value = link.plan;
  });
}

effect(() => {
  if (classroomLink.value) open(classroomLink.value).catch(reportError);
});

/** Takes a curriculum to the classroom, to watch the paper's fireflies on it from their start. */
export async function watchInClassroom(curriculum: Curriculum): Promise<void> {
  const source = await sourceFor(curriculum);
  batch(() => {
    choose([source]);
    settings.value = FIRST_SETTINGS;
    place.value = START;
    hidden.value = [];
    autoplay.value = !reducedMotion.peek();
    view.value = "Classroom";
  });
}
