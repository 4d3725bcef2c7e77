import type { Course, Curriculum, Message, Settings } from "#api";
import { isError } from "#shared";
import { engine } from "../../engine/client.ts";
import { labelOf, termName, withTerm } from "../../lookups.ts";
import { announce, notify } from "../../ui/index.ts";
import { type Alternative, editedBy, openOf } from "./document.ts";
import { preview } from "./replay.ts";
import { balance, keepBest } from "./run.ts";
import type { Scenario } from "./scenario.ts";
import { changeProgram, inTurn, scenario, travel } from "./store.ts";

type Patch = Partial<Alternative & Pick<Scenario, "run">>;
type Change = (scenario: Scenario) => Patch | Promise<Patch>;

let isPersistenceAsked = false;

/**
 * Makes one step that can be undone, or throws the engine's objections and changes nothing. A
 * change of rules or settings drops the last run, unless the change hands it on. Call it inside `inTurn`.
 */
export async function applyChange(label: string, change: Change): Promise<Scenario | undefined> {
  await keepBest();
  // The browser may prompt the user for this, so it waits until there is an edit to lose.
  if (!isPersistenceAsked) void navigator.storage?.persist();
  isPersistenceAsked = true;
  const changed = await changeProgram(label, async (program, scenario) => {
    const { run, ...patch } = await change(scenario);
    if (patch.curriculum) {
      // The seasons that a university shares are worked out for the board, and are not its own.
      const isShared = scenario.curriculum !== openOf(program).curriculum;
      const own = patch.curriculum.courses.map(({ sharedSeasons, ...course }) => course);
      patch.curriculum = await validatedEdit(
        { ...patch.curriculum, ...(isShared && { courses: own }) },
        scenario.curriculum,
      );
    }
    if (patch.plan) {
      // A course in a term that was taken away goes back there when the term does.
      const { terms = 0 } = scenario.curriculum;
      const beyond = Object.entries(openOf(program).plan).filter(([, at]) => at > terms);
      patch.plan = { ...Object.fromEntries(beyond), ...patch.plan };
    }
    return { program: editedBy(program, patch), run };
  });
  return changed?.scenario;
}

async function checked(unchecked: Curriculum) {
  if (unchecked.courses?.length === 0) return { curriculum: unchecked, messages: [] };
  const { curriculum, messages } = await engine.call("validate", unchecked);
  if (curriculum) return { curriculum, messages };
  const errors = messages.filter(isError);
  throw new Error(errors.map(({ text }) => text).join(" "));
}

export const validated = async (unchecked: Curriculum) => (await checked(unchecked)).curriculum;

const WORTH_SAYING = ["crossed-limits", "duplicate-group", "duplicate-program"];

/** Stored work may hold two spellings of one id, but an edit may not add another. */
async function validatedEdit(unchecked: Curriculum, before: Curriculum): Promise<Curriculum> {
  const { curriculum, messages } = await checked(unchecked);
  const lookAlikesIn = (all: Message[]) =>
    all.flatMap(({ code, text }) => (code === "similar-id" ? text : []));
  const found = lookAlikesIn(messages);
  const known = found.length > 0 ? lookAlikesIn((await checked(before)).messages) : [];
  if (found.length > known.length) throw new Error(found.find((text) => !known.includes(text)));
  const notice = messages.find(({ code }) => WORTH_SAYING.includes(code));
  if (notice) notify(notice.text, { refusal: true });
  return curriculum;
}

export const edit = (label: string, change: Change) => inTurn(() => applyChange(label, change));

export function editRules(label: string, change: (curriculum: Curriculum) => Partial<Curriculum>) {
  return edit(label, ({ curriculum }) => ({
    curriculum: { ...curriculum, ...change(curriculum) },
  }));
}

export function setTerms(terms: number) {
  return edit("the number of terms", async ({ curriculum }) => ({
    curriculum:
      curriculum.courses.length > 0
        ? await engine.call("withTerms", curriculum, terms)
        : { ...curriculum, terms },
  }));
}

/** A key that `patch` sets to undefined is removed. */
export function withSettings(settings: Settings, patch: Settings): Settings {
  const entries = Object.entries({ ...settings, ...patch });
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

export function editSettings(patch: Settings) {
  return edit("the change of options", ({ settings }) => ({
    settings: withSettings(settings, patch),
  }));
}

export async function editAndBalance(label: string, change: Change) {
  if (await edit(label, change)) await balance();
}

export function withCourse(curriculum: Curriculum, id: string, patch: Partial<Course>): Curriculum {
  const courses = curriculum.courses.map((course) =>
    course.id === id ? patched(course, patch) : course,
  );
  return { ...curriculum, courses };
}

/** A waiver of the old pin would lift the new one too. */
export function patched(course: Course, patch: Partial<Course>): Course {
  const next = { ...course, ...patch };
  if (next.pinnedTerm === course.pinnedTerm) return next;
  return { ...next, waivers: next.waivers?.filter(({ rule }) => rule !== "pinned") };
}

export function withoutPins(curriculum: Curriculum): Curriculum {
  return { ...curriculum, courses: curriculum.courses.map(({ pinnedTerm, ...course }) => course) };
}

/** A move that breaks a rule is made all the same; the verdict then says why it is wrong. */
export async function moveCourse(course: Course, term: number) {
  const label = scenario.value && labelOf(scenario.value, course.id);
  const seen = preview.peek()?.plan;
  const moved = await edit(`the move of ${label}`, ({ plan }) => ({
    plan: withTerm(seen ?? plan, course.id, term),
  }));
  if (!moved) return;
  const faults = moved.verdict.violations.filter(({ courses }) => courses.includes(course.id));
  const reasons = faults.map(({ text }) => text).join(" ");
  announce(`${label} is now in ${termName(moved, term)}. ${reasons}`);
}

/** Pins a course in the term where the user sees it, also in a replay, or frees one pinned there. */
export function togglePin({ id }: Course, term: number) {
  const seen = preview.peek()?.plan;
  return edit("the pin", ({ curriculum, plan }) => {
    const pinned = curriculum.courses.find((course) => course.id === id)?.pinnedTerm === term;
    return {
      curriculum: withCourse(curriculum, id, { pinnedTerm: pinned ? undefined : term }),
      plan: withTerm(seen ?? plan, id, term),
    };
  });
}

export function undoOrRedo(direction: -1 | 1) {
  return inTurn(async () => {
    await keepBest();
    await travel(direction);
  });
}
