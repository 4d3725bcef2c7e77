import type { Verdict } from "../../../wasm/api/analysis-types.ts";
import type { Plan } from "../../../wasm/api/curriculum.ts";
import { nameSuggestions } from "../../../wasm/api/suggestions.ts";
import { labelsOf } from "../../../wasm/api/wording.ts";
import { engine, WorkerLost } from "../../engine/client.ts";
import type { Scenario, UncheckedScenario } from "./scenario.ts";

type Rules = Omit<Scenario, "verdict">;

/** The engine takes no curriculum without courses, but starting from nothing needs one. */
const NO_COURSES: Pick<Scenario, "suggestions" | "outline" | "verdict"> = {
  suggestions: [],
  outline: { labels: {}, loads: {}, termSeasons: [] },
  verdict: {
    valid: false,
    violations: [],
    waived: [],
    peakLoad: 0,
    sumOfSquares: 0,
    programs: [],
    undesiredCourses: [],
    undesiredCost: 0,
    facultyCost: 0,
    movedCourses: [],
  },
};

/** Adds all that the engine says of a scenario. What still holds of `last` is not asked again. */
export async function checked(
  given: UncheckedScenario,
  last: Scenario | undefined,
): Promise<Scenario> {
  const { curriculum, plan } = given;
  if (curriculum.courses.length === 0) return { ...given, solved: curriculum, ...NO_COURSES };
  const check = async () => {
    const rules = await withRules(given, last);
    return { ...rules, verdict: await verdictOn(rules, plan) };
  };
  // A run's best plan must not be lost with the worker that happened to be checking it.
  return check().catch((error) => (error instanceof WorkerLost ? check() : Promise.reject(error)));
}

export async function verdictOn(
  { solved, settings, suggestions }: Rules,
  plan: Plan,
): Promise<Verdict & { waived: Verdict["violations"] }> {
  return {
    waived: [],
    ...nameSuggestions(await engine.call("check", solved, plan, settings), suggestions),
  };
}

async function withRules(given: UncheckedScenario, last: Scenario | undefined): Promise<Rules> {
  const { curriculum, settings, suggested } = given;
  if (
    last?.curriculum === curriculum &&
    last.settings === settings &&
    last.suggested === suggested
  ) {
    return { ...given, solved: last.solved, suggestions: last.suggestions, outline: last.outline };
  }
  const labelOf = labelsOf(given.curriculum);
  const outline = {
    labels: Object.fromEntries(given.curriculum.courses.map(({ id }) => [id, labelOf(id)])),
    loads: Object.fromEntries(
      given.curriculum.courses.map((it) => [it.id, it.credits / (it.span ?? 1)]),
    ),
    termSeasons: [],
  };
  const found =
    suggested && (await engine.call("suggestRules", curriculum, settings, suggested.dropped));
  const solved = found?.rules.some(({ dropped }) => !dropped) ? found.curriculum : curriculum;
  return { ...given, solved, suggestions: found?.rules ?? [], outline };
}
