import { describeLeftOut } from "../../shared/students.ts";
import type { Engine } from "../engine/engine.ts";
import type { AnalysisProgress, Job } from "../engine-types.ts";
import { PlannerError } from "../planner-error.ts";
import type { StudentAnalyses, StudentAnalysis, StudentsApi } from "./types.ts";

type Name = keyof StudentAnalyses;
type Given<Of extends Name> = Parameters<StudentAnalyses[Of]>;
type Found<Of extends Name> = ReturnType<StudentAnalyses[Of]>;

function stepped<Answer>(
  engine: Engine,
  job: Job<AnalysisProgress, Answer>,
): StudentAnalysis<Answer> {
  const { step, result, dispose } = engine.steps(job);
  let finished = false;
  return {
    step(milliseconds = 0) {
      for (const until = performance.now() + milliseconds; ; ) {
        const progress = step();
        finished = progress.done >= progress.total;
        if (finished || performance.now() >= until) return progress;
      }
    },
    result() {
      if (!finished) throw PlannerError.of("unfinished", "Step the analysis to its end first.");
      return result();
    },
    resultSoFar: result,
    dispose,
  };
}

export function createStudentsApi(engine: Engine): StudentsApi {
  const { bindings } = engine;
  const starts: { [Of in Name]: (...given: Given<Of>) => Job<AnalysisProgress, Found<Of>> } = {
    fewestTerms: bindings.startFewestTerms,
    restOfTheWay: bindings.startRestOfTheWay,
    risks: bindings.startRisks,
    improvements: bindings.startImprovements,
    simulate: bindings.startSimulation,
  };

  function startAnalysis<Of extends Name>(name: Of, ...given: Given<Of>) {
    if (Object.hasOwn(starts, name)) return stepped(engine, starts[name](...given));
    throw PlannerError.of("bad-setting", `There is no analysis called ${name}.`);
  }

  const whole =
    <Of extends Name>(name: Of) =>
    (...given: Given<Of>) => {
      const analysis = startAnalysis(name, ...given);
      try {
        analysis.step(Infinity);
        return analysis.result();
      } finally {
        analysis.dispose();
      }
    };
  const simulate = whole("simulate");

  const creditLimit: StudentsApi["creditLimit"] = (
    curriculum,
    plans,
    options,
    original = curriculum,
  ) =>
    Math.max(
      ...plans.map((plan, at) =>
        bindings.creditLimit(at === 0 ? original : curriculum, plan, options),
      ),
    );

  return {
    fewestTerms: whole("fewestTerms"),
    restOfTheWay: whole("restOfTheWay"),
    risks: whole("risks"),
    improvements: whole("improvements"),
    simulate,
    recovery: bindings.recovery,
    startAnalysis,
    creditLimit,
    onTime(curriculum, plans, options = {}, original = curriculum) {
      const maxCredits = creditLimit(curriculum, plans, options, original);
      const cohorts = plans.map((plan, at) => {
        const own = at === 0 ? original : curriculum;
        return describeLeftOut(own, plan) ? null : simulate(own, plan, { ...options, maxCredits });
      });
      const lastTerm = Math.max(0, ...cohorts.map((cohort) => cohort?.lastTerm ?? 0));
      const shares = cohorts.map(
        (cohort) => cohort && (cohort.graduatedByTerm.slice(0, lastTerm).at(-1) ?? 0),
      );
      return { maxCredits, lastTerm, shares };
    },
  };
}
