import { type CellObject, CFB, parse_xlscfb, type WorkBook } from "@e965/xlsx";
import type { Grid } from "../../file-types.ts";
import { PlannerError } from "../../planner-error.ts";
import { checkSheetCount } from "../limits.ts";
import { numberCell } from "./cell-values.ts";
import { type Cell, CellWriter, newGrid } from "./grid.ts";

declare module "@e965/xlsx" {
  /** The reader of XLS alone, which spares the page those of twenty other formats. */
  export function parse_xlscfb(container: unknown, options: ParsingOptions): WorkBook;
}

const ERRORS: Record<number, string> = {
  0: "#NULL!",
  7: "#DIV/0!",
  15: "#VALUE!",
  23: "#REF!",
  29: "#NAME?",
  36: "#NUM!",
};

/** Styles would tell hidden columns too, but have the library unpack a theme of any size. */
const OPTIONS = { dense: true, cellNF: true, cellText: false, cellFormula: false };

/** The sheets of a binary Excel file. */
export function xlsGrids(bytes: Uint8Array): Grid[] {
  const container = CFB.read(bytes.slice(), { type: "array" });
  const has = (stream: string) => Boolean(CFB.find(container, `/${stream}`));
  if (has("WordDocument")) throw unreadable("an old Word document. Save it as DOCX");
  if (has("EncryptedPackage")) throw unreadable("a file with a password. Save it without one");
  if (!has("Workbook") && !has("Book")) throw unreadable("no workbook. Save it as XLSX or CSV");
  const { SheetNames, Sheets, Workbook }: WorkBook = parse_xlscfb(container, { ...OPTIONS });
  checkSheetCount(SheetNames.length);
  const writer = new CellWriter();
  return SheetNames.map((name, index) => {
    const sheet = Sheets[name] ?? {};
    const grid = newGrid("sheet", {
      name,
      hidden: Boolean(Workbook?.Sheets?.[index]?.Hidden),
      hiddenRows: (sheet["!rows"] ?? []).flatMap(({ hidden }, row) => (hidden ? [row] : [])),
      merges: (sheet["!merges"] ?? []).map(({ s: from, e: to }) => ({
        row: from.r,
        column: from.c,
        rows: to.r - from.r + 1,
        columns: to.c - from.c + 1,
      })),
    });
    const rows: CellObject[][] = sheet["!data"] ?? [];
    rows.forEach((cells, row) => {
      cells.forEach((cell, column) => {
        writer.put(grid, row, column, cellOf(cell, Workbook?.WBProps?.date1904));
      });
    });
    return grid;
  });
}

function cellOf({ t: type, v: value = "", z: format }: CellObject, from1904?: boolean): Cell {
  if (type === "e") return { text: ERRORS[Number(value)] ?? "#N/A", fault: "error" };
  if (typeof value === "number") return numberCell(value, String(format ?? ""), from1904);
  return { text: String(value) };
}

function unreadable(what: string): PlannerError {
  return PlannerError.of("unknown-format", `This is ${what}, or paste its table.`);
}
