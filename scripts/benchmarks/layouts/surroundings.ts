// What a document has around its plan.

import { oneTo } from "../support/figures.ts";
import { courseRows, creditsColumn, nameColumns } from "./columns.ts";
import type { Entry } from "./courses.ts";
import {
  type Block,
  beside,
  cell,
  heading,
  headingCell,
  isSheet,
  paragraph,
  type Row,
  type Sheet,
  table,
} from "./document.ts";
import { itemsOf } from "./language.ts";
import type { Plan } from "./plan.ts";
import { raised } from "./term-grids.ts";

interface Part {
  title: string;
  rows: Row[];
}

function calendar({ words, terms }: Plan): Part {
  const dates = [
    ["2025-09-08", "2025-12-19"],
    ["2026-01-19", "2026-05-08"],
  ];
  const rows = dates.map((days, at) => [terms[at]?.title ?? "", ...days].map(cell));
  const top = [words.term, words.start, words.end].map(headingCell);
  return { title: words.calendar, rows: [top, ...rows] };
}

function summary(plan: Plan): Part {
  const { words, entries } = plan;
  const rows = itemsOf(plan.language.areas).map((name, area) =>
    [name, plan.credits(entries.filter((entry) => entry.area === area))].map(cell),
  );
  const top = [words.category, words.credits].map(headingCell);
  return {
    title: words.summary,
    rows: [top, ...rows, [words.total, plan.credits(entries)].map(cell)],
  };
}

function equivalences(plan: Plan): Part {
  const { words, choices, catalogue } = plan;
  const named = plan.entries.filter(({ isPlaceholder }) => !isPlaceholder);
  const rows = choices
    .dice("equivalences")
    .shuffled(named)
    .slice(0, 6)
    .map((entry) => {
      const former = catalogue.entry({ term: entry.term });
      return [plan.label(former), former.credits, plan.label(entry), entry.credits].map(cell);
    });
  const top = [words.oldCourse, words.credits, words.newCourse, words.credits].map(headingCell);
  return { title: words.equivalences, rows: [top, ...rows] };
}

function electiveList(plan: Plan, options: Entry[]): Part {
  const columns = [...nameColumns(plan), creditsColumn(plan)];
  const top = columns.map(({ path }) => headingCell(path.join()));
  return { title: plan.words.electiveList, rows: [top, ...courseRows(columns, options)] };
}

/** Only beside placeholders, since a list would otherwise leave open how much of it is taken. */
export function electiveOptions({ choices, words, entries, language, catalogue }: Plan): Entry[] {
  const fits = words.electiveList && !language.isForeign && entries.some((e) => e.isPlaceholder);
  if (!fits || !choices.has("list of electives")) return [];
  return oneTo(choices.any("options", [6, 9, 14])).map(() => catalogue.entry({}));
}

function titles(plan: Plan): Block[] {
  const { choices, words } = plan;
  const kind = choices.of("title", ["none", "lines", "lines", "lines with the total"]);
  if (kind === "none") return [];
  const total = `${words.grandTotal}: ${plan.amount(plan.entries)}`;
  return [
    heading(1, words.university),
    paragraph(`${words.plan} 2025/2026`),
    ...(kind === "lines" ? [] : [paragraph(total)]),
  ];
}

function notes({ choices, words, entries }: Plan): Block[] {
  const marked = entries.find(({ mark }) => mark);
  return [
    ...(marked ? [`${raised(marked)} ${words.footnote}`] : []),
    ...(choices.has("legend", 4) ? [words.legend] : []),
    ...(choices.has("signature", 4) ? [words.signature] : []),
  ].map(paragraph);
}

const blocksOf = ({ title, rows }: Part): Block[] => [heading(2, title), table(rows)];

/** Puts titles, notes and other tables around the sheets of the plan. */
export function surround(plan: Plan, sheets: Sheet[], options: Entry[]): Sheet[] {
  const { choices, format } = plan;
  const first = sheets[0]?.blocks.find((block) => block.kind === "table");
  const place = choices.of("summary by area", [
    ...Array<"none">(6).fill("none"),
    "above",
    "below",
    isSheet(format) && first !== undefined && "beside",
  ]);
  if (first && place === "beside") {
    const { title, rows } = summary(plan);
    first.rows = beside([first.rows, [[headingCell(title)], ...rows]], 1);
  }
  const above = [
    ...(choices.has("calendar", 6) ? [calendar(plan)] : []),
    ...(place === "above" ? [summary(plan)] : []),
  ];
  const below = [
    ...(options.length > 0 ? [electiveList(plan, options)] : []),
    ...(place === "below" ? [summary(plan)] : []),
    ...(choices.has("equivalences", 8) ? [equivalences(plan)] : []),
  ];
  const hasOthers = format === "xlsx" && above.length + below.length > 0;
  const areApart = hasOthers && (sheets.length > 1 || choices.has("other tables on own sheets"));
  const inline = (parts: Part[]) => (areApart ? [] : parts.flatMap(blocksOf));
  const apart = (parts: Part[]) =>
    areApart ? parts.map((part) => ({ name: part.title, blocks: blocksOf(part) })) : [];
  // Without a title of its own, the plan would seem to belong to the table above it.
  const planTitle = inline(above).length > 0 ? [heading(2, plan.words.plan)] : [];
  sheets[0]?.blocks.unshift(...titles(plan), ...inline(above), ...planTitle);
  sheets.at(-1)?.blocks.push(...notes(plan), ...inline(below));
  return [...apart(above), ...sheets, ...apart(below)];
}
