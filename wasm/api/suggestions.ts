import type { Curriculum } from "./curriculum.ts";
import type { Engine } from "./engine/engine.ts";
import type { Bindings, Settings, SuggestionCosts, Suggestions } from "./engine-types.ts";

export interface SuggestionsApi extends Pick<Bindings, "assume"> {
  /** As `assume`, with the suggested rules on. A valid plan is known to keep all that apply. */
  suggestRules(curriculum: Curriculum, settings?: Settings, dropped?: string[]): Suggestions;
  suggestionCosts(curriculum: Curriculum, settings?: Settings, dropped?: string[]): SuggestionCosts;
}

export function createSuggestionsApi(engine: Engine): SuggestionsApi {
  const { assume, suggestionCosts } = engine.bindings;
  return {
    assume,
    suggestRules: (curriculum, settings, dropped = []) =>
      assume(curriculum, { ...settings, suggested: { dropped } }),
    suggestionCosts: (curriculum, settings, dropped = []) =>
      suggestionCosts(curriculum, { ...settings, suggested: { dropped } }),
  };
}
