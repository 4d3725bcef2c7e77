import type { Curriculum } from "./curriculum.ts";
import { type Answer, unwrap } from "./engine/answer.ts";
import type { Engine } from "./engine/engine.ts";
import type { CurriculumHandle } from "./engine/parsed-curriculum.ts";
import type { Settings } from "./run-types.ts";

/** A rule that a file leaves out because everyone knows it. */
export interface SuggestedRule {
  /** It stays the same when other courses are edited. */
  id: string;
  kind:
    | "final-course"
    | "first-year"
    | "sequence"
    | "lab"
    | "seminar"
    | "every-term"
    | "near-today"
    | "light-term"
    | "shared-season";
  text: string;
  /** The courses that it holds. Of two that it ties, the second is the earlier or the larger. */
  courses: string[];
  /** The earliest term of a final course, the latest of a first-year one, or the light term. */
  term?: number;
  dropped: boolean;
  /** Why it cannot apply, as a sentence. */
  yields?: string;
  /** The ordinary rules that it becomes, each as a violation would name it. */
  parts: { rule: string; courses: string[]; openTerms: number[]; text: string }[];
}

export interface Suggestions {
  rules: SuggestedRule[];
  /** With the rules that apply, as ordinary rules. Solving it adds no more. */
  curriculum: Curriculum;
}

/** How far the lowest peak falls without the rules. Null where that was not proved. */
export interface SuggestionCosts {
  total: number | null;
  /** By id, for each rule that applies, while the others hold. */
  rules: Record<string, number | null>;
}

export interface SuggestionsApi {
  /** What `solve` adds to the curriculum under these settings: suggested rules and shared seasons. */
  assume(curriculum: Curriculum, settings?: Settings): Suggestions;
  /** The same, with the suggested rules on. A valid plan is known to keep all that apply. */
  suggestRules(curriculum: Curriculum, settings?: Settings, dropped?: string[]): Suggestions;
  suggestionCosts(curriculum: Curriculum, settings?: Settings, dropped?: string[]): SuggestionCosts;
}

type Binding<Value> = (of: CurriculumHandle, settings: string) => Answer<Value>;

interface SuggestionsBindings {
  suggest: Binding<{ rules: SuggestedRule[]; curriculum: string }>;
  suggestionCosts: Binding<SuggestionCosts>;
}

export function createSuggestionsApi(engine: Engine): SuggestionsApi {
  const bindings = engine.bindings<SuggestionsBindings>();
  const ask = <Value>(binding: Binding<Value>, curriculum: Curriculum, settings: Settings) =>
    unwrap(binding(engine.parse(curriculum).handle, JSON.stringify(settings)));

  function assume(curriculum: Curriculum, settings: Settings = {}): Suggestions {
    const { rules, curriculum: json } = ask(bindings.suggest, curriculum, settings);
    return { rules, curriculum: JSON.parse(json) };
  }

  return {
    assume,
    suggestRules: (curriculum, settings, dropped = []) =>
      assume(curriculum, { ...settings, suggested: { dropped } }),
    suggestionCosts: (curriculum, settings, dropped = []) =>
      ask(bindings.suggestionCosts, curriculum, { ...settings, suggested: { dropped } }),
  };
}
