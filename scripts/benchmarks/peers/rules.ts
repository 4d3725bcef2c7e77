import type { Course, Curriculum } from "../../../wasm/api/index.ts";
import { oneTo } from "../support/figures.ts";
import type { LinearModel, Term } from "./linear-model.ts";
import { linksOf, spanOf } from "./windows.ts";

/** What the rules need of a `Placement`. */
interface Variables {
  curriculum: Curriculum;
  model: LinearModel;
  terms: number;
  optional: Set<string>;
  credits: { of(course: Course): number; toSteps(value: number): number };
  weighted(id: string, weight?: (term: number) => number): Term[];
  running(course: Course, term: number): Term[];
}

/** For each term: if `id` has started by then, `supply` of that term comes to `amount`. */
function requireBefore(
  placement: Variables,
  id: string,
  amount: number,
  supply: (term: number) => Term[],
): void {
  for (const term of oneTo(placement.terms)) {
    const started = placement.weighted(id, (start) => (start <= term ? -amount : 0));
    if (started.length > 0) placement.model.addRow([...started, ...supply(term)], 0);
  }
}

function addLinks(placement: Variables): void {
  const { curriculum, model, optional } = placement;
  for (const { earlier, later, gap } of linksOf(curriculum.courses)) {
    if (optional.has(earlier) || optional.has(later)) {
      requireBefore(placement, later, 1, (term) =>
        placement.weighted(earlier, (start) => Number(start + gap <= term)),
      );
    } else {
      model.addRow(
        [...placement.weighted(later, (term) => term), ...placement.weighted(earlier, (t) => -t)],
        gap,
      );
    }
  }
}

function addRulesOf(course: Course, placement: Variables, byId: Map<string, Course>): void {
  const { id, prerequisites = [], corequisites = [], apartFrom = [], excludes = [] } = course;
  const named = (ids: string[]): Course[] => ids.flatMap((other) => byId.get(other) ?? []);
  const doneBy = (other: Course, term: number, amount: number, concurrent = false): Term[] =>
    placement.weighted(other.id, (start) =>
      start + (concurrent ? 0 : spanOf(other)) <= term ? amount : 0,
    );
  for (const requisite of [...prerequisites, ...corequisites]) {
    if (typeof requisite === "string") continue;
    const alongside = corequisites.includes(requisite);
    const options = requisite.anyOf.map((o) => (typeof o === "string" ? { course: o } : o));
    requireBefore(placement, id, requisite.atLeast ?? 1, (term) =>
      options.flatMap((option) =>
        named([option.course]).flatMap((other) =>
          doneBy(other, term, 1, alongside || ("concurrent" in option && option.concurrent)),
        ),
      ),
    );
  }
  if (course.creditsBefore) {
    const { credits } = placement;
    const others = [...byId.values()].filter((other) => other !== course);
    requireBefore(placement, id, Math.ceil(credits.toSteps(course.creditsBefore)), (term) =>
      others.flatMap((other) => doneBy(other, term, credits.of(other) * spanOf(other))),
    );
  }
  for (const other of named(course.soonAfter ? [course.soonAfter] : [])) {
    const { lightTerms = [] } = placement.curriculum;
    const idle = (start: number, term: number): number =>
      oneTo(term - 1).filter((it) => it >= start + spanOf(other) && !lightTerms.includes(it))
        .length;
    for (const term of oneTo(placement.terms)) {
      const late = placement.weighted(id, (start) => Number(start >= term));
      const early = placement.weighted(other.id, (start) =>
        Number(idle(start, term) > (course.maxIdleTerms ?? 1)),
      );
      if (late.length > 0 && early.length > 0)
        placement.model.addRow([...late, ...early], -Infinity, 1);
    }
  }
  for (const other of named(apartFrom)) {
    for (const term of oneTo(placement.terms)) {
      const both = [...placement.running(course, term), ...placement.running(other, term)];
      placement.model.addRow(both, -Infinity, 1);
    }
  }
  for (const other of excludes) {
    placement.model.addRow([...placement.weighted(id), ...placement.weighted(other)], -Infinity, 1);
  }
}

/** Adds the rules between courses. */
export function addRules(placement: Variables): void {
  const { curriculum } = placement;
  const byId = new Map(curriculum.courses.map((course) => [course.id, course]));
  addLinks(placement);
  for (const course of curriculum.courses) {
    if (course.completed || course.waivers || course.chosen !== undefined) {
      throw new Error(`${course.id} has a rule that the peers' model lacks.`);
    }
    addRulesOf(course, placement, byId);
  }
  addGroups(placement);
}

/** A course that several groups list counts toward only one of them. */
function addGroups(placement: Variables): void {
  const { curriculum, model, credits } = placement;
  const groups = (curriculum.electives ?? []).map((group) => ({ ...group, held: [] as Term[] }));
  for (const course of curriculum.courses) {
    const listing = groups.filter(({ courses }) => courses.includes(course.id));
    const uses: Term[] = [];
    for (const group of listing) {
      const worth = group.credits === undefined ? 1 : credits.of(course) * spanOf(course);
      if (listing.length === 1) {
        group.held.push(...placement.weighted(course.id, () => worth));
      } else {
        const counts = model.addVariable(0, 1);
        group.held.push([counts, worth]);
        uses.push([counts, -1]);
      }
    }
    if (uses.length > 0) model.addRow([...placement.weighted(course.id), ...uses], 0);
  }
  for (const group of groups) {
    model.addRow(group.held, group.count ?? Math.ceil(credits.toSteps(group.credits ?? 0)));
  }
}
