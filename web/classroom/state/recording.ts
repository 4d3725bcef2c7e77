import type { FireflyState, Frame, SwarmHistory } from "../../../wasm/api/classroom/watch-types.ts";
import type { Course, Curriculum } from "../../../wasm/api/curriculum.ts";
import type { Settings } from "../../../wasm/api/run-types.ts";
import { courseLabel } from "../../../wasm/api/wording.ts";
import { EngineWorker } from "../../engine/client.ts";
import { courseTitle } from "../../ui/words.ts";
import { place, settings } from "./lesson.ts";
import { parametersOf, type Setup } from "./setup.ts";
import { type Latest, useLatest } from "./use-latest.ts";

/** One row of a firefly's matrix: a course, or several that must share a term. */
export interface Row {
  ids: string[];
  label: string;
  title: string;
  credits: number;
}

/** A whole run, with what it was made from. */
export interface Recording extends Omit<SwarmHistory, "rows"> {
  curriculum: Curriculum;
  settings: Settings;
  /** With the defaults filled in. */
  parameters: Setup["defaults"];
  rows: Row[];
}

export const recorder = new EngineWorker();

export function rowOf(courses: Course[]): Row {
  const [first = "", ...others] = courses.map(courseLabel);
  return {
    ids: courses.map(({ id }) => id),
    label: others.length > 0 ? `${first}+${others.length}` : first,
    title: courses.map(courseTitle).join(" with "),
    credits: courses.reduce((sum, { credits, span = 1 }) => sum + credits / span, 0),
  };
}

export function useRecording(setup: Setup): Latest<Recording> {
  const { curriculum } = setup;
  const given = settings.value;
  return useLatest(async () => {
    const history = await recorder.call("recordSwarm", curriculum, given);
    const byId = new Map(curriculum.courses.map((course) => [course.id, course]));
    const rows = history.rows.map((ids) => rowOf(ids.flatMap((id) => byId.get(id) ?? [])));
    return {
      ...history,
      curriculum,
      settings: given,
      parameters: parametersOf(setup, given),
      rows,
    };
  }, [setup, given]);
}

/** The frame and the firefly in view, brought within this recording. */
export function focusOf({ frames }: Recording, lastIteration = frames.length - 1) {
  const iteration = Math.min(place.value.iteration, lastIteration);
  const frame = frames[iteration] as Frame;
  const firefly = Math.min(place.value.firefly, frame.fireflies.length - 1);
  return { iteration, frame, firefly, state: frame.fireflies[firefly] as FireflyState };
}

export type Focus = ReturnType<typeof focusOf>;
