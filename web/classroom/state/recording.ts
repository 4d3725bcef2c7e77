import type {
  Course,
  Curriculum,
  FireflyState,
  Frame,
  Outline,
  Settings,
  SwarmHistory,
} from "#api";
import { parametersOf, titleIn } from "#shared";
import { place, settings } from "./lesson.ts";
import { recorder } from "./recorder.ts";
import type { Setup } from "./setup.ts";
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
  outline: Outline;
  settings: Settings;
  /** With the defaults filled in. */
  parameters: Setup["defaults"];
  rows: Row[];
}

export function rowOf(courses: Course[], outline: Outline): Row {
  const { labels, loads } = outline;
  const [first = "", ...others] = courses.map(({ id }) => labels[id]);
  return {
    ids: courses.map(({ id }) => id),
    label: others.length > 0 ? `${first}+${others.length}` : first,
    title: courses.map((course) => titleIn(outline, course)).join(" with "),
    credits: courses.reduce((sum, { id }) => sum + (loads[id] ?? 0), 0),
  };
}

export function useRecording(setup: Setup): Latest<Recording> {
  const { curriculum } = setup;
  const given = settings.value;
  return useLatest(async () => {
    const history = await recorder.call("recordSwarm", curriculum, given);
    const byId = new Map(curriculum.courses.map((course) => [course.id, course]));
    const rows = history.rows.map((ids) =>
      rowOf(
        ids.flatMap((id) => byId.get(id) ?? []),
        setup.outline,
      ),
    );
    return {
      ...history,
      curriculum,
      outline: setup.outline,
      settings: given,
      parameters: parametersOf(setup.defaults, given),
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
