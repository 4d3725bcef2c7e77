import type { Settings } from "../../../wasm/api/engine-types.ts";
import type { Course, Curriculum } from "../../../wasm/api/index.ts";
import { sum } from "../support/figures.ts";
import { LinearModel, type Term } from "./linear-model.ts";
import { addRules } from "./rules.ts";
import { followLinks, leaveRoom, linksOf, spanOf } from "./windows.ts";

/** One program's load in each term, as sums of variables. */
export interface ProgramLoads {
  /** Of the courses that every plan takes. */
  total: number;
  byTerm: Term[][];
}

export interface PlacementOptions extends Pick<Settings, "useDifficulty" | "maxMoves"> {
  /** A peak that some plan is known to reach, in credits. It narrows the windows. */
  knownPeak?: number;
}

const MILLION = 1e6;
const gcd = (one: number, other: number): number => (other === 0 ? one : gcd(other, one % other));
const millionths = (value: number): number => Math.round(value * MILLION);

/** Restates an amount, per term that a course runs, as the smallest whole numbers. */
function inWholeSteps(courses: Course[], amount: (course: Course) => number) {
  const perTerm = (course: Course): number => millionths(amount(course) / spanOf(course));
  const step = courses.map(perTerm).reduce(gcd, 0) || MILLION;
  return {
    of: (course: Course): number => perTerm(course) / step,
    toSteps: (value: number): number => millionths(value) / step,
    fromSteps: (steps: number): number => (steps * step) / MILLION,
  };
}

/** A 0/1 variable for each course and each term in which it may start, under all the rules. */
export class Placement {
  readonly model = new LinearModel();
  readonly programs: ProgramLoads[];
  readonly terms: number;
  readonly optional: Set<string>;
  readonly loads: ReturnType<typeof inWholeSteps>;
  readonly credits: ReturnType<typeof inWholeSteps>;
  private readonly variables = new Map<string, Map<number, number>>();

  constructor(
    readonly curriculum: Curriculum,
    { useDifficulty, maxMoves, knownPeak }: PlacementOptions = {},
  ) {
    const { courses, programs, electives = [], terms = 8 } = curriculum;
    this.terms = terms;
    this.optional = new Set(electives.flatMap((group) => group.courses));
    this.credits = inWholeSteps(courses, ({ credits }) => credits);
    this.loads = useDifficulty
      ? inWholeSteps(courses, (c) => c.workload ?? c.credits * (c.difficulty ?? 1))
      : this.credits;
    this.addVariables(knownPeak);
    addRules(this);
    if (maxMoves !== undefined) {
      const moves = courses.flatMap(({ id, currentTerm }) =>
        this.weighted(id, (term) => Number(term !== (currentTerm ?? term))),
      );
      this.model.addRow(moves, -Infinity, maxMoves);
    }
    this.programs = programs?.map(({ courses: ids, limits }) =>
      this.addProgram(
        courses.filter(({ id }) => ids.includes(id)),
        limits,
      ),
    ) ?? [this.addProgram(courses)];
  }

  /** A course's variables, each with the weight of its first term. Zero weights are left out. */
  weighted(id: string, weight: (term: number) => number = () => 1): Term[] {
    return [...(this.variables.get(id) ?? [])]
      .map(([term, variable]): Term => [variable, weight(term)])
      .filter(([, factor]) => factor !== 0);
  }

  /** `amount` if the course runs in the term. */
  running(course: Course, term: number, amount = 1): Term[] {
    const runs = (start: number): boolean => start <= term && term < start + spanOf(course);
    return this.weighted(course.id, (start) => (runs(start) ? amount : 0));
  }

  private addVariables(knownPeak?: number): void {
    const { courses, termsPerYear = 2, firstSeason = 1 } = this.curriculum;
    const { terms, optional } = this;
    const windows = new Map(
      courses.map((course) => [course.id, { first: 1, last: terms + 1 - spanOf(course) }]),
    );
    const links = linksOf(courses).filter(
      ({ earlier, later }) => !optional.has(earlier) && !optional.has(later),
    );
    if (knownPeak !== undefined) {
      const loads = new Map(courses.map((course) => [course.id, this.loads.of(course)]));
      leaveRoom(windows, links, loads, { terms, peak: this.loads.toSteps(knownPeak) });
    }
    followLinks(windows, links);
    for (const { id, allowedTerms, allowedSeasons, pinnedTerm } of courses) {
      const { first = 1, last = terms } = windows.get(id) ?? {};
      const variables = new Map<number, number>();
      for (let term = first; term <= last; term++) {
        const season = 1 + ((term + firstSeason - 2) % termsPerYear);
        const offered =
          (allowedTerms?.includes(term) ?? true) && (allowedSeasons?.includes(season) ?? true);
        if (offered && term === (pinnedTerm ?? term)) {
          variables.set(term, this.model.addVariable(0, 1));
        }
      }
      this.variables.set(id, variables);
      this.model.addRow(this.weighted(id), optional.has(id) ? 0 : 1, 1);
    }
  }

  private addProgram(courses: Course[], ownLimits?: Curriculum["limits"]): ProgramLoads {
    const { limits, termLimits } = this.curriculum;
    const byTerm = Array.from({ length: this.terms }, (_, index) => {
      const held = (amount: (course: Course) => number): Term[] =>
        courses.flatMap((course) => this.running(course, index + 1, amount(course)));
      const { minCredits, maxCredits, minCourses, maxCourses } = {
        ...limits,
        ...ownLimits,
        ...termLimits?.findLast(({ term }) => term === index + 1),
      };
      this.model.addRow(
        held(this.credits.of),
        Math.ceil(this.credits.toSteps(minCredits ?? -Infinity)),
        Math.floor(this.credits.toSteps(maxCredits ?? Infinity)),
      );
      this.model.addRow(
        held(() => 1),
        minCourses,
        maxCourses,
      );
      return held(this.loads.of);
    });
    const required = courses.filter(({ id }) => !this.optional.has(id));
    return { total: sum(required.map((c) => this.loads.of(c) * spanOf(c))), byTerm };
  }
}
