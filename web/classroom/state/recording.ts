import type {
  Course,
  Curriculum,
  FireflyState,
  Frame,
  Outline,
  Plan,
  Settings,
  Snapshot,
  SwarmHistory,
  SwarmParameters,
  Verdict,
} from "#api";
import { parametersOf, titleIn } from "#shared";
import { engine } from "../../engine/client.ts";
import { type Latest, useLatest } from "../../engine/use-answer.ts";
import { coursesOf, termOf, termsOf } from "../../lookups.ts";
import { chosen, place, plainCurriculumOf, recorder, settings, watched } from "./lesson.ts";

/** The curriculum being watched, and what the paper's method takes for it by default. */
export interface Setup {
  curriculum: Curriculum;
  outline: Outline;
  defaults: SwarmParameters;
  /** Its electives were chosen for it. */
  settled?: boolean;
  /** Every curriculum that is chosen for the experiment, this one first. */
  chosen?: { name: string; curriculum: Curriculum }[];
}

export function useSetup(): Latest<Setup> {
  const source = watched.value;
  const sources = chosen.value;
  return useLatest(async () => {
    const curriculum = await plainCurriculumOf(source);
    const settled = Boolean((await source.load()).electives?.length);
    const outline = await engine.call("outline", curriculum);
    return {
      curriculum,
      outline,
      settled,
      chosen: await Promise.all(
        sources.map(async ({ title, name = title, load }) => ({ name, curriculum: await load() })),
      ),
      defaults: await engine.call("swarmDefaults", curriculum),
    };
  }, [source, JSON.stringify(sources.map(({ title }) => title))]);
}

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

/**
 * A checked plan in the form of a firefly's: a row for each course in each of its terms. It holds one
 * `program`, or else every course with the busiest program's load in each term.
 */
export function stacked(
  curriculum: Curriculum,
  outline: Outline,
  plan: Plan,
  verdict: Verdict,
  program?: number,
) {
  const isAll = program === undefined;
  const programs = isAll ? verdict.programs : verdict.programs.slice(program, program + 1);
  const parts = (isAll ? curriculum.courses : coursesOf(curriculum, program)).flatMap((course) => {
    const first = termOf(plan, course.id);
    const length = first ? (course.span ?? 1) : 0;
    return Array.from({ length }, (_, part) => ({ course, term: (first ?? 0) + part }));
  });
  const loads = termsOf(curriculum).map((term) =>
    Math.max(...programs.map(({ terms }) => terms[term - 1]?.load ?? 0)),
  );
  const rows = parts.map(({ course }) => ({ ...rowOf([course], outline), id: course.id }));
  const snapshot: Snapshot = {
    terms: parts.map(({ term }) => term),
    loads,
    peak: Math.max(...loads),
  };
  return { rows, plan: snapshot };
}
