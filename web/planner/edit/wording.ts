import type { Course, CourseField, Requisite, Waiver } from "#api";
import { courseFields, isSet } from "#shared";
import { labelOf } from "../../lookups.ts";
import type { Scenario } from "../state/scenario.ts";
import { spellOut } from "./reshape.ts";

interface Wording {
  label: string;
  /** What "Add a …" adds. */
  noun?: string;
  /** Opens the rule in the table of courses. */
  short?: string;
}

/** The labels of the usual fields, which need no hint. The others show their heading and hint. */
export const WORDING: Partial<Record<keyof Course, Wording>> = {
  id: { label: "Id" },
  code: { label: "Code" },
  name: { label: "Name" },
  credits: { label: "Credits" },
  difficulty: { label: "Difficulty" },
  prerequisites: {
    label: "Prerequisites: in an earlier term",
    noun: "prerequisite",
    short: "After",
  },
  corequisites: {
    label: "Corequisites: in the same term or earlier",
    noun: "corequisite",
    short: "With or after",
  },
  strictCorequisites: {
    label: "Strict corequisites: in the same term",
    noun: "strict corequisite",
    short: "With",
  },
  allowedSeasons: { label: "Seasons (none ticked means every season)", short: "Offered in" },
  allowedTerms: { label: "Offered only in (none ticked means every term)", short: "Offered in" },
  undesiredTerms: { label: "Better avoided", short: "Better not in" },
  pinnedTerm: { label: "Pinned to", short: "Pinned to" },
  currentTerm: { label: "Term in today’s plan" },
  completed: { label: "Completed or transferred" },
  flexible: { label: "Placeholder", short: "Placeholder" },
};

export function wordingOf({ key, heading, hint }: CourseField): Wording & { hint?: string } {
  const label = heading.charAt(0) + heading.slice(1).toLowerCase();
  return WORDING[key] ?? { label, short: label, hint };
}

/** "prerequisite CS101". */
export function describeWaiver({ rule, courses = [] }: Waiver, scenario: Scenario): string {
  const others = courses.map((id) => labelOf(scenario, id)).join(" or ");
  return `${rule.replaceAll("-", " ")} ${others}`.trim();
}

function describeRequisite(requisite: Requisite, scenario: Scenario): string {
  const { options, atLeast } = spellOut(requisite);
  const names = options.map(
    ({ course, concurrent }) => labelOf(scenario, course) + (concurrent ? " (alongside too)" : ""),
  );
  return atLeast > 1 ? `${atLeast} of (${names.join(", ")})` : names.join(" or ");
}

function describeItem(field: CourseField, item: unknown, scenario: Scenario): string {
  switch (field.type) {
    case "course":
    case "requisites":
      return describeRequisite(item as Requisite, scenario);
    case "waivers":
      return describeWaiver(item as Waiver, scenario);
    case "season":
      return scenario.outline.seasons[(item as number) - 1] ?? "";
    case "flag":
      return item ? "" : "against";
    default:
      return String(item);
  }
}

/** "After CS101, MA101 or MA105 · Span 2", for the table of courses. */
export function describeRules(course: Course, scenario: Scenario): string {
  const rules = courseFields.flatMap((field) => {
    const { short } = wordingOf(field);
    if (!short || !isSet(field, course)) return [];
    const items = [course[field.key]].flat().map((item) => describeItem(field, item, scenario));
    return `${short} ${items.join(", ")}`.trim();
  });
  const groups = scenario.curriculum.electives?.filter(({ courses }) =>
    courses.includes(course.id),
  );
  return [...(groups ?? []).map(({ name }) => `Elective in ${name}`), ...rules].join(" · ");
}
