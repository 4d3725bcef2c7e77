import type { CellObject } from "write-excel-file/universal";
import type { TermGrid } from "../engine-types.ts";
import type { Sheet } from "./xlsx-bytes.ts";

const BOX = {
  borderStyle: "thin",
  borderColor: "#C9D1DB",
  alignVertical: "top",
  wrap: true,
} as const;

const STYLES = {
  plain: {},
  // This format keeps a cell text when it is edited.
  text: { format: "@" },
  title: { fontWeight: "bold", fontSize: 14 },
  warning: { textColor: "#B3261E" },
  heading: { fontWeight: "bold", textColor: "#FFFFFF", backgroundColor: "#1F3A5F" },
  box: BOX,
  total: { ...BOX, fontWeight: "bold", backgroundColor: "#EEF2F7" },
} satisfies Record<string, CellObject>;

/** A sheet with the term grids, if there are any, and one with the table of courses. */
export function writeWorkbook(
  rows: string[][],
  grids: TermGrid[] = [],
  brokenRules: string[] = [],
  notes: string[] = [],
): Promise<Uint8Array> {
  const plan = grids.length > 0 ? [planSheet(grids, brokenRules, notes)] : [];
  return toBytes([...plan, tableSheet("Courses", rows)]);
}

/** A sheet for each table, whose first row holds its headings. Its `notes` stand above it. */
export function writeTables(
  tables: { name: string; rows: string[][]; notes?: string[] }[],
): Promise<Uint8Array> {
  return toBytes(tables.map(({ name, rows, notes }) => tableSheet(name, rows, notes)));
}

async function toBytes(sheets: Sheet[]): Promise<Uint8Array> {
  return (await import("./xlsx-bytes.ts")).xlsxBytes(sheets);
}

function cell(style: keyof typeof STYLES, value: string | number): CellObject {
  return { ...STYLES[style], value: typeof value === "string" ? spelt(value) : value };
}

const styled = (style: keyof typeof STYLES, ...values: (string | number)[]) =>
  values.map((value) => cell(style, value));

/** XML cannot hold control characters, so a workbook spells them "_x0007_". The library drops them. */
function spelt(text: string): string {
  const hex = (mark: string) => mark.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0");
  // The library would mistake a text such as "constructor" for a property of its table of texts.
  if (text in {}) return `_x${hex(text)}_${text.slice(1)}`;
  const marks = /_(?=x[\da-f]{4}_)|(?![\t\n])[\p{Cc}\ufffd-\uffff]/giu;
  return text.replace(marks, (mark) => `_x${hex(mark)}_`);
}

function planSheet(grids: TermGrid[], brokenRules: string[], notes: string[]): Sheet {
  const warnings = brokenRules.length > 0 ? ["This plan is not valid:", ...brokenRules, ""] : [];
  return {
    sheet: "Plan",
    orientation: "landscape",
    showGridLines: false,
    columns: grids[0]?.terms.flatMap(() => [{ width: 24 }, { width: 6 }]) ?? [],
    data: [
      ...warnings.map((text) => styled("warning", text)),
      ...notes.map((text) => styled("plain", text)),
      ...grids.flatMap(gridRows),
    ],
  };
}

/** Two columns for each term: its courses and their credits. */
function gridRows({ title, terms }: TermGrid): Sheet["data"] {
  const depth = Math.max(...terms.map(({ courses }) => courses.length));
  const courseRow = (place: number) =>
    terms.flatMap(({ courses }) => {
      const course = courses[place];
      const text = [...new Set([course?.label, course?.name])].join("\n").trim();
      return styled("box", text, course?.credits ?? "");
    });
  return [
    styled("title", title || "Plan"),
    terms.flatMap(({ name }) => [{ ...cell("heading", name), columnSpan: 2 }, null]),
    ...Array.from({ length: depth }, (_, place) => courseRow(place)),
    terms.flatMap(({ credits }) => styled("total", "Total", credits)),
    [],
  ];
}

function tableSheet(
  name: string,
  [headings = [], ...rows]: string[][],
  notes: string[] = [],
): Sheet {
  const widthOf = (heading: string, column: number) =>
    rows.reduce((widest, row) => Math.max(widest, row[column]?.length ?? 0), heading.length);
  const above = notes.length > 0 ? [...notes.map((text) => styled("plain", text)), []] : [];
  return {
    sheet: name,
    stickyRowsCount: above.length > 0 ? 0 : 1,
    columns: headings.map((heading, at) => ({ width: Math.min(widthOf(heading, at) + 3, 45) })),
    data: [...above, styled("heading", ...headings), ...rows.map((row) => row.map(typedCell))],
  };
}

/** A number only where it reads back as the same text, so that "017" keeps its zero. */
function typedCell(text: string): CellObject | null {
  const isNumber = /^\d{1,9}(\.\d{1,3})?$/.test(text) && String(Number(text)) === text;
  if (isNumber) return cell("plain", Number(text));
  return text === "" ? null : cell("text", text);
}
