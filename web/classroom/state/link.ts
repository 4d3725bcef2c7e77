import { batch, effect } from "@preact/signals";
import type { Shared } from "#api";
import { MOST_RUNS, parametersOf } from "#shared";
import { classroomLink } from "../../shell/view.ts";
import { reportError } from "../../ui/toasts.tsx";
import { allBut } from "../controls/control-names.ts";
import { choose, handPlan, hidden, type Place, place, START, settings, TABS } from "./lesson.ts";
import type { Setup } from "./setup.ts";
import { sourceFor } from "./sources.ts";

const VERSION = 2;
/** Version 1 raced one seed, and showed every control. */
const VERSION_1_DEFAULTS = { seeds: 1, hidden: [] };

export function toShared(setup: Setup): Shared {
  return {
    curriculum: setup.curriculum,
    settings: { ...settings.value, ...parametersOf(setup.defaults, settings.value) },
    plan: handPlan.value,
    view: { classroom: VERSION, ...place.value, hidden: hidden.value },
  };
}

/** The challenge alone, from its start. */
export function toChallenge(setup: Setup): Shared {
  const view = { classroom: VERSION, ...START, tab: "Challenge", hidden: allBut("Challenge") };
  return { ...toShared(setup), plan: null, view };
}

function readView(view: unknown): { place: Place; hidden: string[] } {
  const { classroom, ...given }: Record<string, unknown> = {
    ...START,
    ...VERSION_1_DEFAULTS,
    ...Object(view),
  };
  if (typeof classroom === "number" && classroom > VERSION) {
    throw new Error("This classroom link was made by a newer version of Firefly Planner.");
  }
  const damaged = () => new Error("This classroom link is damaged. Ask for it again.");
  const whole = (key: keyof Place, least = 0, most = Number.MAX_SAFE_INTEGER) => {
    const value = given[key];
    if (Number.isInteger(value) && Number(value) >= least && Number(value) <= most)
      return Number(value);
    throw damaged();
  };
  const tab = TABS.find((name) => name === given.tab);
  const names = given.hidden;
  if ((classroom !== 1 && classroom !== VERSION) || !tab || !Array.isArray(names)) throw damaged();
  const place = {
    tab,
    iteration: whole("iteration"),
    firefly: whole("firefly"),
    step: whole("step"),
    runs: whole("runs", 1, MOST_RUNS),
    seeds: whole("seeds", 1, MOST_RUNS),
  };
  return { place, hidden: allBut().filter((name) => names.includes(name)) };
}

async function open(link: Shared): Promise<void> {
  const linked = readView(link.view);
  const source = await sourceFor(link.curriculum);
  if (link !== classroomLink.peek()) return;
  batch(() => {
    choose([source]);
    settings.value = link.settings;
    place.value = linked.place;
    hidden.value = linked.hidden;
    handPlan.value = link.plan;
  });
}

effect(() => {
  if (classroomLink.value) open(classroomLink.value).catch(reportError);
});
