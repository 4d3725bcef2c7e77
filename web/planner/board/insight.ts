import type { Course, CourseInsight } from "#api";
import { applies } from "#shared";
import { engine } from "../../engine/client.ts";
import { useAnswer } from "../../engine/use-answer.ts";
import { termName } from "../names.ts";
import type { Scenario } from "../state/scenario.ts";

/** Where a course can go, and what it needs and unlocks. */
export function useInsight(scenario: Scenario, course: Course | undefined) {
  const { solved, plan, settings } = scenario;
  return useAnswer(() => course && inspect(scenario, course.id), [solved, plan, settings, course]);
}

/** The engine knows a suggested rule as an ordinary one, so the two answers tell them apart. */
async function inspect(scenario: Scenario, id: string): Promise<CourseInsight> {
  const { curriculum, solved, plan, settings, suggestions } = scenario;
  const own = await engine.call("inspect", curriculum, plan, id, settings);
  if (!suggestions.some(applies)) return own;
  const suggested = await engine.call("inspect", solved, plan, id, settings);
  const parts = suggestions
    .filter(applies)
    .flatMap(({ parts }) =>
      parts.filter(({ courses }) => courses.length === 0 || courses.includes(id)),
    );
  const reasonsAgainst = (term: number) => {
    const closing = parts.filter(
      ({ openTerms }) => openTerms.length > 0 && !openTerms.includes(term),
    );
    const named = closing.length > 0 ? closing : parts.filter(({ openTerms }) => !openTerms.length);
    return [`Suggested: ${named.map(({ text }) => text).join(" ")}`];
  };
  const windowEnd = (end: "earliest" | "latest") => {
    const { term } = suggested[end];
    const reason = `Without the suggested rules, ${termName(scenario, own[end].term)}.`;
    return term === own[end].term ? own[end] : { term, reason };
  };
  return {
    ...own,
    options: suggested.options,
    placements: own.placements.map((placement, index) =>
      placement.allowed && suggested.placements[index]?.allowed === false
        ? { ...placement, allowed: false, reasons: reasonsAgainst(index + 1) }
        : placement,
    ),
    earliest: windowEnd("earliest"),
    latest: windowEnd("latest"),
  };
}
