import type { Cell, Row, Sheet } from "write-excel-file/universal";
import type { TermGrid } from "./bindings.ts";

const HEADING = { fontWeight: "bold", backgroundColor: "#1F3A5F", textColor: "#FFFFFF" } as const;
const BOX = { borderColor: "#C9D1DB", borderStyle: "thin", alignVertical: "top" } as const;
const TOTAL = { ...BOX, fontWeight: "bold", backgroundColor: "#EEF2F7" } as const;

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

/** A sheet for each table, whose first row holds its headings. */
export function writeTables(tables: { name: string; rows: string[][] }[]): Promise<Uint8Array> {
  return toBytes(tables.map(({ name, rows }) => tableSheet(name, rows)));
}

async function toBytes(sheets: Sheet<Blob>[]): Promise<Uint8Array> {
  const { default: writeXlsxFile } = await import("write-excel-file/universal");
  const blob = await writeXlsxFile(sheets).toBlob();
  return new Uint8Array(await blob.arrayBuffer());
}

function planSheet(grids: TermGrid[], brokenRules: string[], notes: string[]): Sheet<Blob> {
  const warnings = brokenRules.length > 0 ? ["This plan is not valid:", ...brokenRules, ""] : [];
  return {
    sheet: "Plan",
    orientation: "landscape",
    showGridLines: false,
    columns: grids[0]?.terms.flatMap(() => [{ width: 24 }, { width: 6 }]),
    data: [
      ...warnings.map((value): Row => [{ value: escapeText(value), textColor: "#B3261E" }]),
      ...notes.map((value): Row => [{ value: escapeText(value) }]),
      ...grids.flatMap(gridRows),
    ],
  };
}

/** Two columns for each term: its courses and their credits. */
function gridRows({ title, terms }: TermGrid): Row[] {
  const depth = Math.max(...terms.map(({ courses }) => courses.length));
  const courseRow = (place: number): Row =>
    terms.flatMap(({ courses }): Cell[] => {
      const course = courses[place];
      if (!course) return [BOX, BOX];
      const value = escapeText([...new Set([course.label, course.name])].join("\n").trim());
      return [
        { ...BOX, value, wrap: true },
        { ...BOX, value: course.credits },
      ];
    });
  return [
    [{ value: escapeText(title) || "Plan", fontWeight: "bold", fontSize: 14 }],
    terms.flatMap(({ name }): Cell[] => [
      { ...HEADING, value: escapeText(name), columnSpan: 2 },
      null,
    ]),
    ...Array.from({ length: depth }, (_, place) => courseRow(place)),
    terms.flatMap(({ credits }): Cell[] => [
      { ...TOTAL, value: "Total" },
      { ...TOTAL, value: credits },
    ]),
    [],
  ];
}

function tableSheet(name: string, [headings = [], ...rows]: string[][]): Sheet<Blob> {
  const widthOf = (heading: string, column: number) =>
    rows.reduce((widest, row) => Math.max(widest, row[column]?.length ?? 0), heading.length);
  return {
    sheet: name,
    stickyRowsCount: 1,
    columns: headings.map((heading, column) => ({
      width: Math.min(widthOf(heading, column) + 3, 45),
    })),
    data: [
      headings.map((value) => ({ ...HEADING, value: escapeText(value) })),
      ...rows.map((row) => row.map(typedCell)),
    ],
  };
}

/** A number only where it reads back as the same text, so that "017" keeps its zero. */
function typedCell(text: string): Cell {
  if (text === "") return null;
  if (/^\d{1,9}(\.\d{1,3})?$/.test(text) && String(Number(text)) === text) return Number(text);
  return { value: escapeText(text), type: String, format: "@" };
}

/** XML cannot hold control characters, so a workbook spells them "_x0007_". */
function escapeText(text: string): string {
  const hex = (character: string) =>
    character.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0");
  // The library would mistake a text such as "constructor" for one that it has stored already.
  if (text in {}) return `_x${hex(text)}_${text.slice(1)}`;
  return text.replace(
    /_(?=x[\da-f]{4}_)|(?![\t\n])\p{Cc}/giu,
    (character) => `_x${hex(character)}_`,
  );
}
