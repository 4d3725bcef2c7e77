import type { Result, Settings, SuggestedRule, Verdict, Violation } from "../api/engine-types.ts";

/** The settings with the suggested rules on but for `dropped`, or off without `suggested`. */
export function withSuggested(settings: Settings, suggested?: { dropped: string[] }): Settings {
  return { ...settings, suggested: suggested ?? false };
}

export const applies = ({ dropped, yields }: SuggestedRule) => !dropped && !yields;

/** How many of the rules apply, as a result counts them. */
export function countRules(
  rules: SuggestedRule[],
): Required<Pick<Result, "suggestedRules" | "sharedSeasons">> {
  const applied = rules.filter(applies);
  const sharedSeasons = applied.filter(({ kind }) => kind === "shared-season").length;
  return { suggestedRules: applied.length - sharedSeasons, sharedSeasons };
}

/** The checker knows a suggestion as an ordinary rule. This puts it back in its own words. */
export function nameSuggestions(verdict: Verdict, rules: SuggestedRule[]): Verdict {
  const parts = rules
    .filter(applies)
    .flatMap(({ id, parts, term }) =>
      parts.map((part) => ({ ...part, id, onlyIn: part.courses.length === 0 ? term : undefined })),
    );
  const isBreachOf = (part: (typeof parts)[number], { rule, courses, term = 0 }: Violation) =>
    part.rule === rule &&
    JSON.stringify(part.courses) === JSON.stringify(courses) &&
    (part.onlyIn ?? term) === term &&
    !part.openTerms.includes(term);
  // The wait after a prerequisite adds nothing to the news that the prerequisite is broken.
  const breaksOwnOrder = ({ rule, courses }: Violation) =>
    rule === "soon-after" &&
    verdict.violations.some(
      (other) => other.rule === "prerequisite" && String(other.courses) === String(courses),
    );
  const named = new Set<string>();
  const violations = verdict.violations.flatMap((violation) => {
    const broken = parts.find((part) => isBreachOf(part, violation));
    if (!broken) return violation;
    // A step that comes too early breaks both the order and the wait of one rule.
    const key = JSON.stringify([broken.id, broken.courses, violation.program]);
    if (named.has(key) || breaksOwnOrder(violation)) return [];
    named.add(key);
    // It is dropped and not waived, so whatever else the violation offers is left behind.
    const { courses, term } = violation;
    return { rule: "suggested", text: `A suggested rule is broken: ${broken.text}`, courses, term };
  });
  return { ...verdict, violations };
}
