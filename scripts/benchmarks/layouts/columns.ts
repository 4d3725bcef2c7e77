import { oneTo, sum } from "../support/figures.ts";
import type { Entry } from "./courses.ts";
import { type Cell, cell, headingCell, headingRows, type Row } from "./document.ts";
import { itemsOf } from "./language.ts";
import type { Plan } from "./plan.ts";

export interface Column {
  /** Its headings, from the top. */
  path: (string | number)[];
  /** The index counts the rows of the course's table. */
  cell(entry: Entry, index: number): Cell;
  total?(entries: Entry[]): string | number;
  /** The label of a total goes here. */
  isName?: boolean;
}

const text = (path: string[], value: (entry: Entry, index: number) => string | number): Column => ({
  path,
  cell: (entry, index) => cell(value(entry, index)),
});

const figures = (path: string[], value: (entry: Entry) => number): Column => ({
  ...text(path, value),
  total: (entries) => sum(entries.map(value)),
});

export function nameColumns(plan: Plan): Column[] {
  const { code, title } = plan.words;
  const name = (path: string[], value: (entry: Entry) => string): Column => ({
    path,
    cell: (entry) => ({ value: value(entry), mark: entry.mark }),
    isName: true,
  });
  if (plan.naming !== "apart")
    return [name([plan.naming === "no titles" ? code : title], (entry) => plan.label(entry))];
  const columns = [text([code], (entry) => entry.code), name([title], (entry) => entry.title)];
  return plan.choices.has("title before code", 6) ? columns.toReversed() : columns;
}

export function creditsColumn(plan: Plan): Column {
  return {
    ...text([plan.words.credits], (entry) => plan.credits([entry])),
    total: (entries) => plan.credits(entries),
  };
}

export function prerequisiteColumns(plan: Plan): Column[] {
  const { choices, words } = plan;
  const most = Math.max(...plan.entries.map(({ needs }) => needs.length));
  if (most === 0) return [];
  const kind = choices.of("prerequisites", [
    "not shown",
    "not shown",
    "a column",
    "a column",
    "a column",
    plan.format !== "markdown" && "a line each",
    most <= 4 && "a column each",
  ]);
  if (kind === "not shown") return [];
  if (kind === "a column each") {
    return oneTo(most).map((number) =>
      text([`${words.prerequisites} ${number}`], (entry) => plan.needs(entry)[number - 1] ?? ""),
    );
  }
  const none = { blank: "", dash: "-", word: words.none }[
    choices.of("no prerequisite", ["blank", "dash", "word"])
  ];
  const written = (entry: Entry) =>
    kind === "a column" ? plan.prerequisites(entry) : plan.needs(entry).join("\n");
  return [text([words.prerequisites], (entry) => written(entry) || none)];
}

/** Every column of a table with a course in each row, but for those of its term. */
export function courseColumns(plan: Plan): Column[] {
  const { choices, words } = plan;
  const depth = Number(
    choices.of("heading rows", plan.format === "markdown" ? ["1"] : ["1", "1", "1", "2", "2", "3"]),
  );
  const hours = hourColumns(plan, depth);
  const credits = creditsColumn(plan);
  const loads =
    hours.length > 0 && choices.has("credits before hours", 3)
      ? [credits, ...hours]
      : [...hours, credits];
  return [
    ...(choices.has("row numbers", 3) ? [text([words.number], (_, index) => index + 1)] : []),
    ...nameColumns(plan),
    ...categoryColumns(plan),
    ...loads,
    ...markColumns(plan, depth),
    ...prerequisiteColumns(plan),
    ...wordColumns(plan),
  ];
}

function hourColumns(plan: Plan, depth: number): Column[] {
  const { choices, words } = plan;
  // Without its words, a column of hours cannot be told from one of credits.
  if (plan.language.isForeign) return [];
  const kind = choices.of("hours", [
    depth === 1 && "none",
    depth === 1 && "none",
    "lecture and lab",
    "lecture, lab and their sum",
  ]);
  if (kind === "none") return [];
  const weeks = choices.of("hours of", ["a week", "a week", "a term"]) === "a term" ? 16 : 1;
  const labCredits = ({ credits, area }: Entry) => (area > 0 && credits >= 1 ? 1 : 0);
  const lecture = (entry: Entry) => weeks * Math.ceil(entry.credits - labCredits(entry));
  const lab = (entry: Entry) => weeks * 2 * labCredits(entry);
  const hours =
    weeks > 1 ? words.hours.replace(/ (per week|semanales|per minggu)/, "") : words.hours;
  const above = [words.workload, hours].slice(3 - depth);
  const whole = figures(depth > 1 ? [...above, words.total] : [hours], (e) => lecture(e) + lab(e));
  return [
    figures([...above, words.lecture], lecture),
    figures([...above, words.lab], lab),
    ...(kind === "lecture and lab" ? [] : [whole]),
  ];
}

function markColumns({ choices, words, language }: Plan, depth: number): Column[] {
  if (language.isForeign || !choices.has("marks", 6)) return [];
  const marks = ({ credits }: Entry) => (credits > 2 ? 100 : 50);
  if (depth === 1) return [figures([words.marks], marks)];
  return [
    figures([words.marks, words.coursework], (entry) => (marks(entry) * 2) / 5),
    figures([words.marks, words.exam], (entry) => (marks(entry) * 3) / 5),
  ];
}

function categoryColumns(plan: Plan): Column[] {
  const { choices, words } = plan;
  const kind = choices.of("category", ["none", "none", "none", "area", "required or not"]);
  if (kind === "none") return [];
  const status = ({ isPlaceholder }: Entry) => (isPlaceholder ? words.elective : words.required);
  return [text([words.category], kind === "area" ? (entry) => plan.area(entry) : status)];
}

function wordColumns({ choices, words, language }: Plan): Column[] {
  const teachers = itemsOf(language.teachers);
  const teacher = text(
    [words.teacher],
    ({ title, area }) => teachers[(title.length + area) % teachers.length] ?? "",
  );
  const assessment = text([words.assessment], ({ credits }) =>
    credits > 2 ? words.exam : words.coursework,
  );
  return [
    ...(choices.has("assessment", 6) ? [assessment] : []),
    ...(choices.has("teacher", 6) ? [teacher] : []),
  ];
}

export function headingsOf({ choices }: Plan, columns: Column[]): Row[] {
  const rows = headingRows(columns.map(({ path }) => path));
  const isNumbered = columns.length > 4 && choices.has("a row of column numbers", 10);
  return isNumbered ? [...rows, oneTo(columns.length).map(headingCell)] : rows;
}

export const courseRows = (columns: Column[], entries: Entry[], before = 0): Row[] =>
  entries.map((entry, index) => columns.map((column) => column.cell(entry, before + index)));

export function totalRow(columns: Column[], entries: Entry[], label: string): Row {
  return columns.map(({ isName, total }) => cell(isName ? label : (total?.(entries) ?? "")));
}
