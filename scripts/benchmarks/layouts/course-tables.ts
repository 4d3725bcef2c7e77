// The shapes that have one course in each row.

import {
  type Column,
  courseColumns,
  courseRows,
  creditsColumn,
  headingsOf,
  nameColumns,
  prerequisiteColumns,
  totalRow,
} from "./columns.ts";
import type { Entry } from "./courses.ts";
import {
  type Block,
  blanks,
  cell,
  heading,
  type Row,
  type Sheet,
  table,
  titleRow,
} from "./document.ts";
import { itemsOf, roman } from "./language.ts";
import type { Plan, Term, Year } from "./plan.ts";

export const showsYears = (plan: Plan): boolean => plan.choices.has("titles of years");

export const hasGrandTotal = (plan: Plan): boolean => plan.choices.has("grand total");

const grandTotalRows = (plan: Plan, columns: Column[]): Row[] =>
  hasGrandTotal(plan) ? [totalRow(columns, plan.entries, plan.words.grandTotal)] : [];

const yearTotalRows = (plan: Plan, columns: Column[], { entries }: Year): Row[] =>
  plan.choices.has("year totals", 4) ? [totalRow(columns, entries, plan.words.yearTotal)] : [];

const byName = (entries: Entry[]): Entry[] =>
  entries.toSorted((a, b) => ((a.code || a.title) < (b.code || b.title) ? -1 : 1));

function termOf(plan: Plan, entry: Entry): Term {
  const term = plan.terms.find(({ entries }) => entries.includes(entry));
  if (!term) throw new Error(`${entry.title} is in no term.`);
  return term;
}

function termColumns(plan: Plan, hasYears: boolean): Column[] {
  const { choices, words } = plan;
  const hasNumbers = plan.termNames.includes("numbers") && (hasYears || !plan.needsYears);
  const style = choices.of("term cells", [
    hasNumbers && "number",
    hasNumbers && "number",
    hasNumbers && "roman",
    "title",
  ]);
  const written = (number: number | undefined, title: string) =>
    cell(style === "title" || !number ? title : style === "roman" ? roman(number) : number);
  const column = (name: string, parts: (term: Term) => [number | undefined, string]): Column => ({
    path: [name],
    cell: (entry) => written(...parts(termOf(plan, entry))),
  });
  if (!hasYears) return [column(words.term, ({ number, fullTitle }) => [number, fullTitle])];
  return [
    column(words.year, ({ year }) => [year, plan.yearTitle(year)]),
    column(words.term, ({ number, title }) => [number, title]),
  ];
}

/** Keeps a column's value in the first of the rows only. */
function writeOnce(rows: Row[], column: number, isMerged: boolean): void {
  for (const [index, row] of rows.entries()) {
    const value = index === 0 ? (row[column]?.value ?? "") : "";
    row[column] = { value, down: index === 0 && isMerged ? rows.length : 1 };
  }
}

/** With a column of terms, and perhaps one of years. */
export function list(plan: Plan, hasYears: boolean): Block[] {
  const { choices, words } = plan;
  const kind = choices.of("terms written", [
    "in every row",
    "in every row",
    "in every row, unsorted",
    "once",
    plan.format !== "markdown" && "once, merged",
  ]);
  const isOnce = kind.startsWith("once");
  const [own, rest] = [termColumns(plan, hasYears), courseColumns(plan)];
  const columns = isOnce || choices.has("terms first") ? [...own, ...rest] : [...rest, ...own];
  const framed = (rows: Row[]) => [
    table([...headingsOf(plan, columns), ...rows, ...grandTotalRows(plan, columns)]),
  ];
  if (kind === "in every row, unsorted") return framed(courseRows(columns, byName(plan.entries)));
  const totals = choices.of("term totals", ["none", "none", "labelled", "bare"]);
  const yearRows = ({ terms }: Year) =>
    terms.flatMap(({ entries }) => {
      const before = plan.entries.findIndex((entry) => entries.includes(entry));
      const rows = courseRows(columns, entries, before);
      if (isOnce) writeOnce(rows, own.length - 1, kind !== "once");
      if (totals === "none") return rows;
      return [...rows, totalRow(columns, entries, totals === "bare" ? "" : words.termTotal)];
    });
  return framed(
    plan.years.flatMap((year) => {
      const rows = yearRows(year);
      if (isOnce && hasYears) writeOnce(rows, 0, kind !== "once");
      return [...rows, ...(hasYears ? yearTotalRows(plan, columns, year) : [])];
    }),
  );
}

const termTotals = ({ choices }: Plan, hasTitle = true) =>
  choices.of("term totals", [
    "none",
    "labelled",
    "labelled",
    "labelled",
    "bare",
    "labelled, above",
    hasTitle && "in the title",
  ]);

function titleOf(plan: Plan, term: Term, isUnderYear: boolean): string {
  const title = isUnderYear ? term.title : term.fullTitle;
  return termTotals(plan) === "in the title" ? `${title} (${plan.amount(term.entries)})` : title;
}

/** A term's courses with their sub-headings and their total. */
function termRows(plan: Plan, columns: Column[], { entries }: Term, hasTitle = true): Row[] {
  const totals = termTotals(plan, hasTitle);
  const rows = areaRows(plan, columns, entries, plan.choices.has("sub-headings", 6));
  const total = totalRow(columns, entries, totals === "bare" ? "" : plan.words.termTotal);
  if (totals === "labelled, above") return [total, ...rows];
  return totals === "labelled" || totals === "bare" ? [...rows, total] : rows;
}

function areaRows(plan: Plan, columns: Column[], entries: Entry[], isParted: boolean): Row[] {
  if (!isParted) return courseRows(columns, entries);
  return itemsOf(plan.language.areas).flatMap((name, area) => {
    const own = entries.filter((entry) => entry.area === area);
    const before = entries.filter((entry) => entry.area < area).length;
    if (own.length === 0) return [];
    return [titleRow(plan.choices, name, columns.length), ...courseRows(columns, own, before)];
  });
}

export function titleRows(plan: Plan): Block[] {
  const { choices } = plan;
  const headings = choices.of("headings", ["once", "once", "repeated", "repeated", "none"]);
  const columns =
    headings === "none" ? [...nameColumns(plan), creditsColumn(plan)] : courseColumns(plan);
  const title = (text: string) => titleRow(choices, text, columns.length);
  const hasYears = showsYears(plan);
  const gap = choices.has("blank rows between terms", 3) ? [blanks(columns.length)] : [];
  const rows = plan.years.flatMap((year) => [
    ...(hasYears ? [title(year.title)] : []),
    ...year.terms.flatMap((term) => [
      title(titleOf(plan, term, hasYears)),
      ...(headings === "repeated" ? headingsOf(plan, columns) : []),
      ...termRows(plan, columns, term),
      ...gap,
    ]),
    ...(hasYears ? yearTotalRows(plan, columns, year) : []),
  ]);
  const top = headings === "once" ? headingsOf(plan, columns) : [];
  return [table([...top, ...rows, ...grandTotalRows(plan, columns)])];
}

function termTable(plan: Plan, columns: Column[], term: Term, isUnderYear: boolean): Block[] {
  const title = titleOf(plan, term, isUnderYear);
  const rows = [...headingsOf(plan, columns), ...termRows(plan, columns, term)];
  const place = plan.choices.of("term's title", ["heading", "heading", "paragraph", "first row"]);
  if (place === "first row")
    return [table([titleRow(plan.choices, title, columns.length), ...rows])];
  const line = { value: title, isHeading: true };
  return [place === "heading" ? heading(3, title) : { kind: "paragraph", line }, table(rows)];
}

export const grandTotalLines = (plan: Plan): Block[] =>
  hasGrandTotal(plan)
    ? [{ kind: "paragraph", line: cell(`${plan.words.grandTotal}: ${plan.amount(plan.entries)}`) }]
    : [];

export function tablePerTerm(plan: Plan): Block[] {
  const columns = courseColumns(plan);
  const hasYears = showsYears(plan);
  const blocks = plan.years.flatMap(({ title, terms }) => [
    ...(hasYears ? [heading(2, title)] : []),
    ...terms.flatMap((term) => termTable(plan, columns, term, hasYears)),
  ]);
  return [...blocks, ...grandTotalLines(plan)];
}

export function sheetPerTerm(plan: Plan): Sheet[] {
  const columns = courseColumns(plan);
  const fits = plan.terms.every(({ fullTitle }) => fullTitle.length <= 31);
  if (
    plan.choices.of("a sheet for", [fits && "each term", fits && "each term", "each year"]) ===
    "each year"
  ) {
    return plan.years.map(({ title, terms }) => ({
      name: title,
      blocks: terms.flatMap((term) => termTable(plan, columns, term, true)),
    }));
  }
  const hasTitle = plan.choices.has("title on the sheet");
  return plan.terms.map((term) => ({
    name: term.fullTitle,
    blocks: hasTitle
      ? termTable(plan, columns, term, false)
      : [table([...headingsOf(plan, columns), ...termRows(plan, columns, term, false)])],
  }));
}

/** A column for each term, in which a course has a tick or its credits. */
export function matrix(plan: Plan): Block[] {
  const { choices, words } = plan;
  const mark = choices.of("under the term", ["credits", "credits", "credits", "X", "✓", "●"]);
  const above = choices.of("above the terms", [
    "nothing",
    plan.format !== "markdown" && "years",
    plan.format !== "markdown" && plan.termNames === "running numbers" && "one heading",
  ]);
  const marks = plan.terms.map((term): Column => {
    const own = (entries: Entry[]) => entries.filter((entry) => term.entries.includes(entry));
    const path = {
      nothing: [term.fullTitle],
      years: [plan.yearTitle(term.year), term.title],
      "one heading": [words.term, term.number ?? term.title],
    }[above];
    return {
      path,
      cell: (entry) =>
        cell(own([entry]).length === 0 ? "" : mark === "credits" ? plan.credits([entry]) : mark),
      total: (entries) => plan.credits(own(entries)),
    };
  });
  const hasCredits = mark !== "credits" || choices.has("credits beside the terms");
  const columns = [
    ...nameColumns(plan),
    ...(hasCredits ? [creditsColumn(plan)] : []),
    ...marks,
    ...prerequisiteColumns(plan),
  ];
  const rows = areaRows(plan, columns, plan.entries, choices.has("sub-headings"));
  const totals = choices.of("term totals", ["none", "labelled", "labelled", "labelled, above"]);
  const total = totalRow(columns, plan.entries, words.total);
  const body = { none: rows, labelled: [...rows, total], "labelled, above": [total, ...rows] };
  return [table([...headingsOf(plan, columns), ...body[totals]])];
}
