import { batch, effect } from "@preact/signals";
import { MOST_RUNS } from "../../../wasm/api/classroom/experiment.ts";
import type { Shared } from "../../../wasm/api/file-types.ts";
import { classroomLink } from "../../shell/view.ts";
import { reportError } from "../../ui/toasts.tsx";
import { choose, type Place, place, START, settings, TABS } from "./lesson.ts";
import { parametersOf, type Setup } from "./setup.ts";
import { sourceFor } from "./sources.ts";

const VERSION = 1;

/** Every parameter is spelled out, so that the link outlives a change of the defaults. */
export function toShared(setup: Setup): Shared {
  return {
    curriculum: setup.curriculum,
    settings: { ...settings.value, ...parametersOf(setup, settings.value) },
    plan: null,
    view: { classroom: VERSION, ...place.value },
  };
}

function placeIn(view: unknown): Place {
  const { classroom, ...given }: Record<string, unknown> = { ...START, ...Object(view) };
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
  if (classroom !== VERSION || !tab) throw damaged();
  return {
    tab,
    iteration: whole("iteration"),
    firefly: whole("firefly"),
    step: whole("step"),
    runs: whole("runs", 1, MOST_RUNS),
  };
}

async function open(link: Shared): Promise<void> {
  const linked = placeIn(link.view);
  const source = await sourceFor(link.curriculum);
  if (link !== classroomLink.peek()) return;
  batch(() => {
    choose([source]);
    settings.value = link.settings;
    place.value = linked;
  });
}

effect(() => {
  if (classroomLink.value) open(classroomLink.value).catch(reportError);
});
