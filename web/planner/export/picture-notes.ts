import { counted, formatLoad } from "#shared";
import { coursesOf, termOf } from "../../ui/plan-lookup.ts";
import { peakOf } from "../board/board-layout.ts";
import { titleOf } from "../names.ts";
import type { Scenario } from "../state/scenario.ts";

/** The line under a picture's title. */
export function captionOf(scenario: Scenario, program: number): string {
  const { valid, violations, waived } = scenario.verdict;
  if (!valid) {
    return `NOT A VALID PLAN: it breaks ${counted(violations.length, "rule")}. ${violations[0]?.text ?? ""}`;
  }
  const but = waived.length > 0 ? `, but for ${waived.length} waived` : "";
  const peak = formatLoad(peakOf(scenario, program), scenario.settings);
  return `Every rule holds${but}. No term is above ${peak}.`;
}

/** What the board's cards do not show: options that were left, and rules that were waived. */
export function footnotesOf(scenario: Scenario, program: number): string[] {
  const { curriculum, plan, verdict } = scenario;
  const own = new Map(coursesOf(curriculum, program).map((course) => [course.id, course]));
  const untaken = (curriculum.electives ?? []).flatMap(({ name, courses }) => {
    const titles = courses.flatMap((id) => {
      const course = own.get(id);
      if (!course || course.completed || termOf(plan, id)) return [];
      return `${titleOf(scenario, course)}${course.chosen === false ? " (ruled out)" : ""}`;
    });
    return titles.length > 0 ? `${name || "Elective"}, not taken: ${titles.join("; ")}.` : [];
  });
  const waived = verdict.waived.filter(({ courses: [id = ""] }) => own.has(id));
  return [...waived.map(({ text }) => `Waived: ${text}`), ...untaken];
}
