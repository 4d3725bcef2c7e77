import { describeLeftOut } from "../../shared/students.ts";
import type { Curriculum, Plan } from "../curriculum.ts";
import { type Answer, fill, type Handle, unwrap } from "../engine/answer.ts";
import type { Engine } from "../engine/engine.ts";
import type { CurriculumHandle, Terms } from "../engine/parsed-curriculum.ts";
import { PlannerError } from "../planner-error.ts";
import { type AnyOptions, encodeOptions, indexOf } from "./options.ts";
import type {
  AnalysisProgress,
  Recovery,
  StudentAnalyses,
  StudentAnalysis,
  StudentsApi,
} from "./types.ts";

interface AnalysisHandle extends Handle {
  start(curriculum: CurriculumHandle, name: string, options: string): Answer<null>;
  step(): Answer<AnalysisProgress>;
  result(): Answer<{ curriculum?: string } | { curriculum: string }[]>;
}

interface StudentsBindings {
  StudentAnalysis: new () => AnalysisHandle;
  creditLimit(curriculum: CurriculumHandle, options: string): Answer<number | null>;
  recovery(
    curriculum: CurriculumHandle,
    course: number,
    options: string,
  ): Answer<Omit<Recovery, "plan"> & { plan: Terms | null }>;
}

/** A curriculum leaves the engine as JSON text. */
const withCurriculum = ({ curriculum, ...rest }: { curriculum?: string }) =>
  curriculum ? { ...rest, curriculum: JSON.parse(curriculum) } : rest;

function stepped<Value>(handle: AnalysisHandle): StudentAnalysis<Value> {
  let finished = false;
  let disposed = false;
  function resultSoFar() {
    const value = unwrap(handle.result());
    return (Array.isArray(value) ? value.map(withCurriculum) : withCurriculum(value)) as Value;
  }
  return {
    step(milliseconds = 0) {
      for (const until = performance.now() + milliseconds; ; ) {
        const progress = unwrap(handle.step());
        finished = progress.done >= progress.total;
        if (finished || performance.now() >= until) return progress;
      }
    },
    result() {
      if (!finished) throw PlannerError.of("unfinished", "Step the analysis to its end first.");
      return resultSoFar();
    },
    resultSoFar,
    dispose() {
      if (!disposed) handle.delete();
      disposed = true;
    },
  };
}

export function createStudentsApi(engine: Engine): StudentsApi {
  const bindings = engine.bindings<StudentsBindings>();
  const idsOf = (curriculum: Curriculum) => JSON.stringify(engine.parse(curriculum).ids);

  function startAnalysis<Value>(name: keyof StudentAnalyses, ...args: unknown[]) {
    const [curriculum, planOrSettings = {}, options = {}] = args as [
      Curriculum,
      Plan?,
      AnyOptions?,
    ];
    if (!Object.hasOwn(analyses, name)) {
      throw PlannerError.of("bad-setting", `There is no analysis called ${name}.`);
    }
    if (options.editable && idsOf(options.editable) !== idsOf(curriculum)) {
      throw PlannerError.of("bad-setting", "The option editable must have the same courses.");
    }
    const parsed = engine.parse(curriculum);
    const encoded =
      name === "fewestTerms"
        ? JSON.stringify(planOrSettings)
        : encodeOptions(parsed, planOrSettings, options);
    const handle = new bindings.StudentAnalysis();
    fill(handle, () => handle.start(parsed.handle, name, encoded));
    return stepped<Value>(handle);
  }

  const whole =
    <Value>(name: keyof StudentAnalyses) =>
    (...args: unknown[]) => {
      const analysis = startAnalysis<Value>(name, ...args);
      try {
        analysis.step(Infinity);
        return analysis.result();
      } finally {
        analysis.dispose();
      }
    };

  const analyses: StudentAnalyses = {
    fewestTerms: whole("fewestTerms"),
    restOfTheWay: whole("restOfTheWay"),
    risks: whole("risks"),
    improvements: whole("improvements"),
    simulate: whole("simulate"),
  };

  const creditLimit: StudentsApi["creditLimit"] = (
    curriculum,
    plans,
    options = {},
    original = curriculum,
  ) => {
    const limitUnder = (plan: Plan, at: number) => {
      const parsed = engine.parse(at === 0 ? original : curriculum);
      return unwrap(bindings.creditLimit(parsed.handle, encodeOptions(parsed, plan, options))) ?? 0;
    };
    return Math.max(...plans.map(limitUnder));
  };

  return {
    ...analyses,
    startAnalysis,
    creditLimit,
    onTime(curriculum, plans, options = {}, original = curriculum) {
      const maxCredits = creditLimit(curriculum, plans, options, original);
      const cohorts = plans.map((plan, at) => {
        const own = at === 0 ? original : curriculum;
        return describeLeftOut(own, plan)
          ? null
          : analyses.simulate(own, plan, { ...options, maxCredits });
      });
      const lastTerm = Math.max(0, ...cohorts.map((cohort) => cohort?.lastTerm ?? 0));
      const shares = cohorts.map(
        (cohort) => cohort && (cohort.graduatedByTerm.slice(0, lastTerm).at(-1) ?? 0),
      );
      return { maxCredits, lastTerm, shares };
    },
    recovery(curriculum, plan, course, options = {}) {
      const parsed = engine.parse(curriculum);
      const encoded = encodeOptions(parsed, plan, options);
      const found = unwrap(bindings.recovery(parsed.handle, indexOf(parsed, course), encoded));
      return { ...found, plan: found.plan && parsed.toPlan(found.plan) };
    },
  };
}
