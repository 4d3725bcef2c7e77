import type { Block, CellUse, Role, RowKind, SkipReason, TableShape } from "#api";

/** What a colour in the review stands for. */
export const TONES = {
  course: "Course",
  credits: "Credits",
  rule: "Rule",
  term: "Term",
  frame: "Heading or total",
  unused: "Not used",
};

type Tone = keyof typeof TONES;

const ROLES: Partial<Record<Role, [label: string, tone: Tone]>> = {
  ignore: ["Not used", "unused"],
  id: ["Course id", "course"],
  code: ["Catalogue code", "course"],
  name: ["Course name", "course"],
  prefix: ["Code prefix", "course"],
  number: ["Code number", "course"],
  program: ["Program", "course"],
  credits: ["Credits", "credits"],
  difficulty: ["Difficulty", "credits"],
  prerequisites: ["Prerequisites", "rule"],
  corequisites: ["Corequisites", "rule"],
  strictCorequisites: ["Strict corequisites", "rule"],
  requiredBy: ["Is a prerequisite of", "rule"],
  term: ["Current term", "term"],
  year: ["Current year", "term"],
  allowedTerms: ["Terms offered", "term"],
  undesiredTerms: ["Undesired terms", "term"],
  pinnedTerm: ["Pinned term", "term"],
  completed: ["Completed", "term"],
  termMark: ["Marks one term", "term"],
  take: ["How many to take", "rule"],
  workload: ["Workload", "credits"],
};

const SKIPPED: Record<SkipReason, [label: string, tone: Tone]> = {
  heading: ["A heading", "frame"],
  total: ["A total", "frame"],
  note: ["Skipped as a note", "unused"],
  extra: ["Not used, and kept for exports", "unused"],
  hidden: ["Skipped, as it is hidden in the file", "unused"],
  "other-block": ["Skipped, in a part that is not read", "unused"],
};

const USES = new Map(Object.entries({ ...ROLES, ...SKIPPED }));

/** Any other use is a rule, named after its key: "creditsBefore" is "Credits before". */
export function describeUse(use: CellUse): [label: string, tone: Tone | undefined] {
  if (!use) return ["Blank", undefined];
  const words = use.replace(/[A-Z]/g, " $&").toLowerCase();
  return USES.get(use) ?? [words.charAt(0).toUpperCase() + words.slice(1), "rule"];
}

export const ROW_LABELS: Record<RowKind, string> = {
  course: "Course",
  heading: "Heading",
  total: "Total",
  note: "Skip",
};

export const SHAPES: Record<Block["shape"], string> = {
  list: "List",
  terms: "Plan by term",
  descriptions: "Descriptions",
  links: "Requisites",
};

export const LAYOUTS: Record<TableShape, string> = {
  list: "A row for each course",
  "terms-across": "Terms side by side",
  "terms-down": "A row for each term",
  lines: "Lines of text",
  links: "Which course needs which",
};
