import type { Verdict, Violation } from "./analysis-types.ts";
import type { Curriculum } from "./curriculum.ts";
import { type Answer, unwrap } from "./engine/answer.ts";
import type { Engine } from "./engine/engine.ts";
import type { CurriculumHandle } from "./engine/parsed-curriculum.ts";
import type { Settings } from "./run-types.ts";

/** A rule that a file leaves out because everyone knows it. */
export interface SuggestedRule {
  /** It stays the same when other courses are edited. */
  id: string;
  kind: "final-course" | "first-year" | "sequence" | "lab";
  text: string;
  /** The course that it holds, then the part before it or its lecture. */
  courses: string[];
  /** The earliest term of a final course, or the latest of a first-year one. */
  term?: number;
  dropped: boolean;
}

export interface Suggestions {
  rules: SuggestedRule[];
  /** With the rules that are not dropped, as ordinary rules. Solve and check this one. */
  curriculum: Curriculum;
}

/** How far the lowest peak falls without the rules. Null where that was not proved. */
export interface SuggestionCosts {
  total: number | null;
  /** By id, for each rule that is not dropped, while the others hold. */
  rules: Record<string, number | null>;
}

export interface SuggestionsApi {
  /** From names, numbers and the current plan. A valid plan is known to keep them all. */
  suggestRules(curriculum: Curriculum, settings?: Settings, dropped?: string[]): Suggestions;
  suggestionCosts(curriculum: Curriculum, settings?: Settings, dropped?: string[]): SuggestionCosts;
}

type Binding<Value> = (of: CurriculumHandle, settings: string, dropped: string) => Answer<Value>;

interface SuggestionsBindings {
  suggest: Binding<{ rules: SuggestedRule[]; curriculum?: string }>;
  suggestionCosts: Binding<SuggestionCosts>;
}

export function createSuggestionsApi(engine: Engine): SuggestionsApi {
  const bindings = engine.bindings<SuggestionsBindings>();
  const ask =
    <Value>(binding: Binding<Value>) =>
    (curriculum: Curriculum, settings: Settings = {}, dropped: string[] = []) =>
      unwrap(
        binding(engine.parse(curriculum).handle, JSON.stringify(settings), JSON.stringify(dropped)),
      );
  return {
    suggestRules(curriculum, settings, dropped) {
      const { rules, curriculum: json } = ask(bindings.suggest)(curriculum, settings, dropped);
      return { rules, curriculum: json ? JSON.parse(json) : curriculum };
    },
    suggestionCosts: ask(bindings.suggestionCosts),
  };
}

/** The checker knows a suggestion as an ordinary rule. This puts it back in its own words. */
export function nameSuggestions(verdict: Verdict, rules: SuggestedRule[]): Verdict {
  const violations = verdict.violations.map((violation) => {
    const broken = rules.find((rule) => !rule.dropped && isBreachOf(rule, violation));
    if (!broken) return violation;
    // It is dropped and not waived, so whatever else the violation offers is left behind.
    const { courses, term } = violation;
    return { rule: "suggested", text: `A suggested rule is broken: ${broken.text}`, courses, term };
  });
  return { ...verdict, violations };
}

function isBreachOf(suggested: SuggestedRule, { rule, courses, term = 0 }: Violation): boolean {
  const { kind, term: limit = 0 } = suggested;
  if (JSON.stringify(courses) !== JSON.stringify(suggested.courses)) return false;
  if (kind === "sequence") return rule === "prerequisite";
  if (kind === "lab") return rule === "strict-corequisite";
  return rule === "allowed-terms" && (kind === "final-course" ? term < limit : term > limit);
}
