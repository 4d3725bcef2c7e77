import type {
  CourseInsight,
  ElectiveOption,
  Explanation,
  Outline,
  Structure,
} from "./analysis-types.ts";
import type { Curriculum, Plan } from "./curriculum.ts";
import { type Answer, unwrap } from "./engine/answer.ts";
import type { Engine } from "./engine/engine.ts";
import type { CurriculumHandle, Terms } from "./engine/parsed-curriculum.ts";
import { PlannerError } from "./planner-error.ts";
import type { Result, Settings } from "./run-types.ts";

export type CalendarChange =
  { termsPerYear: number } | { firstSeason: number } | { term: number; light: boolean };

export interface RulesApi {
  structure(curriculum: Curriculum): Structure;
  inspect(curriculum: Curriculum, plan: Plan, course: string, settings?: Settings): CourseInsight;
  /** Null where there is nothing to explain, or no short reason was found. */
  explain(curriculum: Curriculum, settings: Settings, result: Result): Explanation | null;
  outline(curriculum: Curriculum, settings?: Settings): Outline;
  /** What repeats every year, such as a light summer, goes on in the added terms. */
  withTerms(curriculum: Curriculum, terms: number): Curriculum;
  /** Every course keeps its season, today and in `plan`, whose terms are numbered anew. */
  withCalendar(
    curriculum: Curriculum,
    plan: Plan,
    change: CalendarChange,
    settings?: Settings,
  ): { curriculum: Curriculum; plan: Plan };
}

interface RawRemedy {
  text: string;
  curriculum: string;
  peakLoad: number;
  maxMoves: number | null;
  maxShift: number | null;
  keepSeasons: boolean;
}
type RawExplanation = Omit<Explanation, "remedies"> & { remedies: RawRemedy[] };
type RawInsight = Omit<CourseInsight, "options"> & {
  options: (Omit<ElectiveOption, "plan"> & { plan: Terms })[];
};
type RawOutline = Omit<Outline, "labels" | "loads"> & { labels: string[]; loads: number[] };

interface AnalysisBindings {
  structure(of: CurriculumHandle): Answer<Structure>;
  inspect(of: CurriculumHandle, plan: string, course: number, settings: string): Answer<RawInsight>;
  explain(of: CurriculumHandle, settings: string, peak: number): Answer<RawExplanation | null>;
  outline(of: CurriculumHandle, settings: string): Answer<RawOutline>;
  withTermCount(of: CurriculumHandle, terms: number): Answer<string>;
  withCalendar(
    of: CurriculumHandle,
    plan: string,
    change: string,
    settings: string,
  ): Answer<{ curriculum: string; plan: Terms }>;
}

/** The peak that no plan beats: infinite if there may be no plan, and null if none is proved. */
function peakToExplain({ peakLoad, lowestPeak }: Result): number | null {
  if (peakLoad === null) return Infinity;
  return peakLoad === lowestPeak ? peakLoad : null;
}

function toRemedy({ maxMoves, maxShift, keepSeasons, ...remedy }: RawRemedy, given: Settings) {
  const settings = {
    ...given,
    ...(maxMoves !== null && { maxMoves }),
    ...(maxShift !== null && { maxShift }),
    ...(given.keepSeasons && { keepSeasons }),
  };
  return { ...remedy, curriculum: JSON.parse(remedy.curriculum), settings };
}

export function createAnalysisApi(engine: Engine): RulesApi {
  const bindings = engine.bindings<AnalysisBindings>();
  return {
    structure: (curriculum) => unwrap(bindings.structure(engine.parse(curriculum).handle)),

    inspect(curriculum, plan, course, settings = {}) {
      const parsed = engine.parse(curriculum);
      const index = parsed.ids.indexOf(course);
      if (index < 0) throw PlannerError.of("unknown-course", `There is no course ${course}.`);
      const terms = parsed.encode(plan);
      const found = unwrap(bindings.inspect(parsed.handle, terms, index, JSON.stringify(settings)));
      const options = found.options.map((it) => ({ ...it, plan: parsed.toPlan(it.plan) }));
      return { ...found, options };
    },

    explain(curriculum, settings, result) {
      const peak = peakToExplain(result);
      if (peak === null) return null;
      const { handle } = engine.parse(curriculum);
      const found = unwrap(bindings.explain(handle, JSON.stringify(settings), peak));
      return found && { ...found, remedies: found.remedies.map((it) => toRemedy(it, settings)) };
    },

    outline(curriculum, settings = {}) {
      const { handle, ids } = engine.parse(curriculum);
      const found = unwrap(bindings.outline(handle, JSON.stringify(settings)));
      const byId = <T>(values: T[]) =>
        Object.fromEntries(ids.map((id, course) => [id, values[course] as T]));
      return { ...found, labels: byId(found.labels), loads: byId(found.loads) };
    },

    withTerms: (curriculum, terms) =>
      JSON.parse(unwrap(bindings.withTermCount(engine.parse(curriculum).handle, terms))),

    withCalendar(curriculum, plan, change, settings = {}) {
      const parsed = engine.parse(curriculum);
      const changed = unwrap(
        bindings.withCalendar(
          parsed.handle,
          parsed.encode(plan),
          JSON.stringify(change),
          JSON.stringify(settings),
        ),
      );
      return { curriculum: JSON.parse(changed.curriculum), plan: parsed.toPlan(changed.plan) };
    },
  };
}
