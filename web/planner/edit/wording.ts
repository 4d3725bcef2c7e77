import type { Course } from "#api";
import type { CourseField } from "#shared";

interface Wording {
  label: string;
  /** What "Add a …" adds. */
  noun?: string;
  /** Opens the rule in the table of courses. */
  short?: string;
}

/** For the usual fields, whose labels say it all. The others show their heading and hint. */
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
