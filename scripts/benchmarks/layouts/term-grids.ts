// The shapes that have several courses in a row.

import {
  courseRows,
  creditsColumn,
  nameColumns,
  prerequisiteColumns,
  totalRow,
} from "./columns.ts";
import { grandTotalLines, showsYears } from "./course-tables.ts";
import type { Entry } from "./courses.ts";
import {
  type Block,
  beside,
  blanks,
  type Cell,
  cell,
  heading,
  headingCell,
  padded,
  type Row,
  table,
  titleRow,
  widthOf,
} from "./document.ts";
import type { Plan, Term } from "./plan.ts";

/** The terms of one band, next to each other. */
function band(plan: Plan, terms: Term[], isUnderYear: boolean): Row[] {
  const { choices, words } = plan;
  const headings = choices.of("headings", [
    "under each term",
    "under each term",
    "term and credits",
    "none",
  ]);
  const columns = [
    ...nameColumns(plan),
    creditsColumn(plan),
    ...(headings === "under each term" ? prerequisiteColumns(plan) : []),
  ];
  const totals = choices.of("term totals", [
    "none",
    "labelled",
    "labelled",
    "bare",
    headings !== "term and credits" && "in the title",
  ]);
  const hasRow = totals === "labelled" || totals === "bare";
  const isLevel = hasRow && !choices.has("totals right under the last course", 4);
  const height = Math.max(...terms.map(({ entries }) => entries.length));
  const parts = terms.map(({ title, fullTitle, entries }) => {
    const name = isUnderYear ? title : fullTitle;
    const text = totals === "in the title" ? `${name} (${plan.amount(entries)})` : name;
    const top =
      headings === "term and credits"
        ? [...titleRow(choices, text, columns.length - 1), headingCell(words.credits)]
        : titleRow(choices, text, columns.length);
    return [
      top,
      ...(headings === "under each term"
        ? [columns.map(({ path }) => headingCell(path.join()))]
        : []),
      ...courseRows(columns, entries),
      ...Array<Row>(isLevel ? height - entries.length : 0).fill([]),
      ...(hasRow ? [totalRow(columns, entries, totals === "bare" ? "" : words.termTotal)] : []),
    ];
  });
  return beside(parts, choices.has("blank columns between terms", 3) ? 1 : 0);
}

export function sideBySide(plan: Plan): Block[] {
  const { choices, words } = plan;
  if (choices.of("bands", ["years", "years", "years", "years", "one"]) === "one")
    return [table(band(plan, plan.terms, false)), ...grandTotalLines(plan)];
  const place = choices.of("year's title", ["none", "a row", "a row", "beside", "above a table"]);
  const bands = plan.years.map((year) => ({
    year,
    rows: band(plan, year.terms, place !== "none"),
  }));
  const width = widthOf(bands.flatMap(({ rows }) => rows));
  const hasYearTotals = place !== "none" && choices.has("year totals", 4);
  const gap = choices.has("blank rows between terms") ? [blanks(width)] : [];
  const parts = bands.map(({ year, rows }) => {
    const total = [cell(`${words.yearTotal}: ${plan.amount(year.entries)}`)];
    const all = hasYearTotals ? [...rows, total] : rows;
    if (place === "above a table") return [heading(2, year.title), table(all)];
    if (place === "a row") return [table([titleRow(choices, year.title, width), ...all, ...gap])];
    const side = [[{ ...headingCell(year.title), down: all.length }]];
    return [table([...(place === "beside" ? beside([side, all], 0) : all), ...gap])];
  });
  const rows = parts.flat().flatMap((block) => (block.kind === "table" ? block.rows : []));
  return [...(place === "above a table" ? parts.flat() : [table(rows)]), ...grandTotalLines(plan)];
}

/** Such as "CS 101 Logic (3)". */
export function withCredits(plan: Plan, entry: Entry): string {
  // After a title alone, a bare number in brackets could be the number of a part.
  const hasUnit = plan.naming === "no codes" || plan.choices.has("unit after the credits");
  const credits = hasUnit ? plan.amount([entry]) : plan.text(plan.credits([entry]));
  return `${plan.label(entry)}${raised(entry)} (${credits})`;
}

/** Its footnote mark, for the middle of a text. */
export const raised = ({ mark }: Entry): string => mark.replace("1", "¹");

function coursesAcross(plan: Plan, entries: Entry[]): Row[] {
  const kind = plan.choices.of("courses across", [
    "a cell each",
    "a cell each, in lines",
    "one cell",
    "one cell, in lines",
    "stacked rows",
    "stacked rows",
  ]);
  const texts = () => entries.map((entry) => withCredits(plan, entry));
  const facts = (entry: Entry): Cell[] =>
    plan.naming === "apart"
      ? [cell(entry.code), { value: entry.title, mark: entry.mark }]
      : [{ value: plan.label(entry), mark: entry.mark }];
  switch (kind) {
    case "a cell each":
      return [texts().map(cell)];
    case "one cell":
    case "one cell, in lines":
      return [[cell(texts().join(kind === "one cell" ? "; " : "\n"))]];
    case "a cell each, in lines":
      return [
        entries.map((entry) => {
          const names = facts(entry).flatMap(({ value }) => value || []);
          return cell(`${names.join("\n")}${raised(entry)}\n${plan.amount([entry])}`);
        }),
      ];
    case "stacked rows":
      return beside(
        entries.map((entry) =>
          [...facts(entry), cell(plan.credits([entry]))].map((fact) => [fact]),
        ),
        0,
      );
  }
}

/** A row for each term, or a few rows, with its courses across. */
export function termsDown(plan: Plan): Block[] {
  const { choices, words } = plan;
  const hasYears = showsYears(plan);
  const hasTotals = choices.of("term totals", ["none", "a column", "a column"]) === "a column";
  const isBare = plan.termNames === "running numbers" && choices.has("bare term numbers", 3);
  const parts = plan.terms.map((term) => ({ term, rows: coursesAcross(plan, term.entries) }));
  const width = widthOf(parts.flatMap(({ rows }) => rows));
  const body = parts.flatMap(({ term, rows }, index) => {
    const tall = (value: string | number) => [[{ value, down: rows.length }]];
    const startsYear = plan.terms[index - 1]?.year !== term.year;
    const title = hasYears ? term.title : term.fullTitle;
    return beside(
      [
        ...(hasYears ? [tall(startsYear ? plan.yearTitle(term.year) : "")] : []),
        tall((isBare && term.number) || title),
        rows.map((row) => padded(row, width)),
        ...(hasTotals ? [tall(plan.credits(term.entries))] : []),
      ],
      0,
    );
  });
  const top = [
    ...(hasYears ? [headingCell(words.year)] : []),
    headingCell(words.term),
    ...padded([{ ...headingCell(words.title), across: width }], width),
    ...(hasTotals ? [headingCell(words.total)] : []),
  ];
  const hasHeadings = hasTotals || isBare || choices.of("headings", ["once", "none"]) === "once";
  return [table(hasHeadings ? [top, ...body] : body), ...grandTotalLines(plan)];
}
