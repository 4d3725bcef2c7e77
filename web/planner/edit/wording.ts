import type { Course, CourseField } from "#api";
import { courseFields, describeItems, headingOf, isSet } from "#shared";
import type { Scenario } from "../state/scenario.ts";

interface Wording {
  label: string;
  /** What "Add a …" adds. */
  noun?: string;
  /** Opens the rule in the table of courses. */
  short?: string;
}

/** The labels that need no hint, in the order of the form. The others show their heading and hint. */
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
  undesiredTerms: { label: "Undesired terms, which are better avoided", short: "Better not in" },
  pinnedTerm: { label: "Pinned to", short: "Pinned to" },
  currentTerm: { label: "Term in today’s plan" },
  completed: { label: "Completed or transferred" },
  flexible: { label: "Placeholder: free to move", short: "Placeholder" },
};

export function wordingOf({ key, hint }: CourseField): Wording & { hint?: string } {
  const label = headingOf(key);
  return WORDING[key] ?? { label, short: label, hint };
}

/** "After CS101, MA101 or MA105 · Span 2", for the table of courses. */
export function describeRules(course: Course, scenario: Scenario): string {
  const rules = courseFields.flatMap((field) => {
    const { short } = wordingOf(field);
    if (!short || !isSet(field, course)) return [];
    if (field.type === "flag") return course[field.key] ? short : `${short} against`;
    return `${short} ${describeItems(field, course[field.key], scenario.outline).join(", ")}`;
  });
  const groups = scenario.curriculum.electives?.filter(({ courses }) =>
    courses.includes(course.id),
  );
  return [...(groups ?? []).map(({ name }) => `Elective in ${name}`), ...rules].join(" · ");
}
