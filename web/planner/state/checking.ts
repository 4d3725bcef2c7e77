import type { Verdict } from "../../../wasm/api/analysis-types.ts";
import type { Plan } from "../../../wasm/api/curriculum.ts";
import { nameSuggestions, withSuggested } from "../../../wasm/api/suggestions.ts";
import { engine, WorkerLost } from "../../engine/client.ts";
import type { Scenario, UncheckedScenario } from "./scenario.ts";

type Rules = Pick<Scenario, "solved" | "settings" | "suggestions">;

/** The engine checks no curriculum without courses, but starting from nothing needs one. */
const NO_COURSES: Verdict = {
  valid: false,
  violations: [],
  waived: [],
  peakLoad: 0,
  sumOfSquares: 0,
  disruption: 0,
  programs: [],
  undesiredCourses: [],
  undesiredCost: 0,
  facultyCost: 0,
  movedCourses: [],
  seasonChanges: [],
};

/** Adds all that the engine says of a scenario. What still holds of `last` is not asked again. */
export async function checked(
  given: UncheckedScenario,
  last: Scenario | undefined,
): Promise<Scenario> {
  const check = async () => {
    const { curriculum, settings, suggested, plan } = given;
    const known =
      last?.curriculum === curriculum && last.settings === settings && last.suggested === suggested
        ? last
        : undefined;
    const judge = async () => {
      const { solved, suggestions } = known ?? (await withSuggestions(given));
      const verdict = await verdictOn({ solved, settings, suggestions }, plan);
      return { solved, suggestions, verdict };
    };
    // Asked together, since each answer that is waited for delays the plan.
    const [outline, judged] = await Promise.all([
      known?.outline ?? engine.call("outline", curriculum, settings),
      judge(),
    ]);
    return { ...given, ...judged, outline };
  };
  // A run's best plan must not be lost with the worker that happened to be checking it.
  return check().catch((error) => (error instanceof WorkerLost ? check() : Promise.reject(error)));
}

export async function verdictOn({ solved, settings, suggestions }: Rules, plan: Plan) {
  if (solved.courses.length === 0) return NO_COURSES;
  return nameSuggestions(await engine.call("check", solved, plan, settings), suggestions);
}

async function withSuggestions({ curriculum, settings, suggested }: UncheckedScenario) {
  if (curriculum.courses.length === 0) return { solved: curriculum, suggestions: [] };
  const found = await engine.call("assume", curriculum, withSuggested(settings, suggested));
  return { solved: found.curriculum, suggestions: found.rules };
}
