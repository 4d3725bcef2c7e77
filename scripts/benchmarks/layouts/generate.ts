import type { InputFile } from "../../../wasm/api/index.ts";
import { Choices } from "./choices.ts";
import { list, matrix, sheetPerTerm, tablePerTerm, titleRows } from "./course-tables.ts";
import type { Entry } from "./courses.ts";
import { type Block, type Document, type Format, isSheet, type Sheet } from "./document.ts";
import { Plan, type TermNames } from "./plan.ts";
import { printDocument } from "./print.ts";
import { descriptions, lines } from "./prose.ts";
import { electiveOptions, surround } from "./surroundings.ts";
import { sideBySide, termsDown } from "./term-grids.ts";

/** An empty code or title is one that the document does not show. */
export interface Named {
  code: string;
  title: string;
}

export interface TrueCourse extends Named {
  /** The least of a range. */
  credits: number;
  /** From 1, among the terms that have courses, summers too. */
  term: number;
  /** By code, or else by title. Empty where the document shows none. */
  prerequisites: string[];
  isPlaceholder: boolean;
}

export interface Truth {
  courses: TrueCourse[];
  /** Listed after the plan, whose placeholders account for them. */
  options: Named[];
}

export interface Layout {
  seed: number;
  degree: string;
  choices: Record<string, string>;
  document: Document;
  files: InputFile[];
  truth: Truth;
}

interface Shape {
  sheets(plan: Plan): Sheet[];
  formats: Format[];
  termNames?: TermNames[];
}

const TABLES: Format[] = ["csv", "csv", "tsv", "xlsx", "xlsx", "html", "html", "markdown"];
const PROSE: Format[] = ["text", "html", "markdown"];
const IN_YEARS: TermNames[] = ["running numbers", "numbers in each year", "seasons"];
const TERM_NAMES: TermNames[] = [...IN_YEARS, "running numbers", "dated seasons"];

const oneSheet = (blocks: (plan: Plan) => Block[]) => (plan: Plan) => [
  { name: plan.choices.any("sheet", ["Sheet1", plan.words.plan]), blocks: blocks(plan) },
];

const SHAPES = {
  "term column": { sheets: oneSheet((plan) => list(plan, false)), formats: TABLES },
  "year and term columns": {
    sheets: oneSheet((plan) => list(plan, true)),
    formats: TABLES,
    termNames: IN_YEARS,
  },
  "title rows": { sheets: oneSheet(titleRows), formats: TABLES },
  "table per term": { sheets: oneSheet(tablePerTerm), formats: TABLES },
  "sheet per term": { sheets: sheetPerTerm, formats: ["xlsx"] },
  "side by side": { sheets: oneSheet(sideBySide), formats: TABLES },
  "terms down": { sheets: oneSheet(termsDown), formats: TABLES },
  matrix: { sheets: oneSheet(matrix), formats: TABLES },
  lines: { sheets: oneSheet(lines), formats: PROSE },
  descriptions: { sheets: oneSheet(descriptions), formats: PROSE },
} satisfies Record<string, Shape>;

/** The commonest shapes come twice as often. */
const COMMON = ["title rows", "table per term", "side by side"] as const;

/**
 * Lays out a degree as some university might. `forced` fixes choices by the names and values of
 * `Layout.choices`, wherever the other choices allow that value.
 */
export function generateLayout(seed: number, forced: Record<string, string> = {}): Layout {
  const choices = new Choices(seed, forced);
  const names = Object.keys(SHAPES) as (keyof typeof SHAPES)[];
  const shape: Shape = SHAPES[choices.of("shape", [...names, ...COMMON])];
  const format = choices.of("format", shape.formats);
  const plan = new Plan(choices, format, shape.termNames ?? TERM_NAMES);
  const options = electiveOptions(plan);
  const document = {
    language: plan.language.tag,
    hasDecimalComma: plan.language.hasDecimalComma ?? false,
    margin: isSheet(format) ? Number(choices.of("margin", ["0", "0", "0", "1", "2"])) : 0,
    sheets: surround(plan, shape.sheets(plan), options),
  };
  return {
    seed,
    degree: plan.degree,
    choices: choices.made,
    document,
    files: [printDocument(document, format)],
    truth: truthOf(plan, options),
  };
}

function truthOf(plan: Plan, options: Entry[]): Truth {
  const courses = plan.terms.flatMap(({ entries }, index) =>
    entries.map((entry) => ({
      code: entry.code,
      title: entry.title,
      credits: entry.credits,
      term: index + 1,
      prerequisites: plan.showsPrerequisites ? plan.needs(entry) : [],
      isPlaceholder: entry.isPlaceholder,
    })),
  );
  return { courses, options: options.map(({ code, title }) => ({ code, title })) };
}
