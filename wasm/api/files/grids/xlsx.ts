import type { Grid } from "../../file-types.ts";
import { checkSheetCount } from "../limits.ts";
import { columnOfLetters } from "../places.ts";
import { dateCell, numberCell, unsavedCell } from "./cell-values.ts";
import { type Cell, CellWriter, newGrid, placesIn, widthOf } from "./grid.ts";
import { type Attributes, type Parts, walkMarkup } from "./markup.ts";

interface Workbook {
  strings: string[];
  /** The number format of each style. */
  formats: string[];
  from1904: boolean;
  writer: CellWriter;
}

const isOn = (flag: string | undefined) => flag === "1" || flag === "true";

/** `workbookXml` is the part `xl/workbook.xml`. */
export function xlsxGrids(workbookXml: string, parts: Parts): Grid[] {
  const targets = new Map<string | undefined, string>();
  for (const { Id, Target = "" } of tags(parts("xl/_rels/workbook.xml.rels"), "Relationship")) {
    targets.set(Id, Target.startsWith("/") ? Target.slice(1) : `xl/${Target}`);
  }
  const sheets = tags(workbookXml, "sheet");
  checkSheetCount(sheets.length);
  const workbook: Workbook = {
    strings: sharedStrings(parts("xl/sharedStrings.xml")),
    formats: styleFormats(parts("xl/styles.xml")),
    from1904: isOn(tags(workbookXml, "workbookPr")[0]?.date1904),
    writer: new CellWriter(),
  };
  return sheets.map(({ name = "", state = "visible", id }) => {
    const grid = newGrid("sheet", { name, hidden: state !== "visible" });
    fillSheet(grid, parts(targets.get(id) ?? ""), workbook);
    return grid;
  });
}

function tags(xml: string, wanted: string): Attributes[] {
  const found: Attributes[] = [];
  walkMarkup(xml, "xml", { open: (name, attributes) => name === wanted && found.push(attributes) });
  return found;
}

/** Calls `finish` at the end of each `item`, with the text of its parts by their tag. */
function textGatherer(item: string, finish: (texts: Attributes) => void) {
  let texts: Attributes = {};
  let [tag, inPronunciation] = ["", false];
  return {
    open(name: string) {
      if (name === item) texts = {};
      inPronunciation ||= name === "rPh";
      tag = !inPronunciation && /^[tvf]$/.test(name) ? name : "";
      if (tag) texts[tag] ??= "";
    },
    text(text: string) {
      if (tag) texts[tag] += text;
    },
    close(name: string) {
      tag = "";
      inPronunciation &&= name !== "rPh";
      if (name === item) finish(texts);
    },
  };
}

function sharedStrings(xml: string): string[] {
  const strings: string[] = [];
  const gatherer = textGatherer("si", ({ t = "" }) => strings.push(unescaped(t)));
  walkMarkup(xml, "xml", gatherer);
  return strings;
}

/** XML cannot hold control characters, so a workbook spells them "_x0007_". */
function unescaped(text: string): string {
  return text.replace(/_x([\da-f]{4})_/gi, (_, hex) => String.fromCharCode(parseInt(hex, 16)));
}

function styleFormats(xml: string): string[] {
  const custom = new Map<string | undefined, string | undefined>();
  const formats: string[] = [];
  let inCellStyles = false;
  walkMarkup(xml, "xml", {
    open(name, { numFmtId, formatCode }) {
      if (name === "numFmt" && formats.length === 0) custom.set(numFmtId, formatCode);
      inCellStyles ||= name === "cellXfs";
      const isBuiltInDate = /^(1[4-9]|2[0-27-9]|3[0-6]|4[5-7]|5[0-8])$/.test(numFmtId ?? "");
      if (name === "xf" && inCellStyles) {
        formats.push(custom.get(numFmtId)?.slice(0, 255) ?? (isBuiltInDate ? "d" : ""));
      }
    },
    close(name) {
      inCellStyles &&= name !== "cellXfs";
    },
  });
  return formats;
}

/** "B3" as [2, 1]. */
function placeOf(reference = ""): [row: number, column: number] | undefined {
  const [, letters, digits] = /^([A-Z]{1,3})(\d{1,9})$/.exec(reference) ?? [];
  return letters ? [Number(digits) - 1, columnOfLetters(letters)] : undefined;
}

function fillSheet(grid: Grid, xml: string, workbook: Workbook): void {
  const hiddenRows: [number, number][] = [];
  const hiddenColumns: [number, number][] = [];
  let [row, column] = [-1, -1];
  let cell: Attributes = {};
  const gatherer = textGatherer("c", (texts) =>
    workbook.writer.put(grid, row, column, cellOf(cell, texts, workbook)),
  );
  walkMarkup(xml, "xml", {
    ...gatherer,
    open(name, attributes) {
      gatherer.open(name);
      const { r, hidden, min, max, ref = "" } = attributes;
      if (name === "row") {
        [row, column] = [Math.trunc(Number(r) || row + 2) - 1, -1];
        if (isOn(hidden)) hiddenRows.push([row, 1]);
      } else if (name === "c") {
        [row, column] = placeOf(r) ?? [row, column + 1];
        cell = attributes;
      } else if (name === "col" && isOn(hidden)) {
        hiddenColumns.push([Math.trunc(Number(min)) - 1, Number(max) - Number(min) + 1]);
      } else if (name === "mergeCell") {
        const [from, to] = ref.split(":").map(placeOf);
        if (!from || !to) return;
        const [rows, columns] = [to[0] - from[0] + 1, to[1] - from[1] + 1];
        grid.merges.push({ row: from[0], column: from[1], rows, columns });
      }
    },
  });
  grid.hiddenRows = placesIn(hiddenRows, grid.rows.length);
  grid.hiddenColumns = placesIn(hiddenColumns, widthOf(grid));
}

function cellOf({ t: type, s: style }: Attributes, texts: Attributes, workbook: Workbook): Cell {
  const { v: value = "", f: formula, t: inline } = texts;
  if (inline !== undefined) return { text: unescaped(inline) };
  // A formula may well give an empty text, and then has saved it.
  const savedBlank = type === "str" && texts.v !== undefined;
  if (value === "")
    return formula === undefined || savedBlank ? { text: "" } : unsavedCell(formula);
  if (type === "s") return { text: workbook.strings[Number(value)] ?? "" };
  if (type === "e") return { text: value, fault: "error" };
  if (type === "b") return { text: String(isOn(value)) };
  if (type === "d") return dateCell(value);
  if (type === "str" || Number.isNaN(Number(value))) return { text: unescaped(value) };
  return numberCell(Number(value), workbook.formats[Number(style ?? 0)], workbook.from1904);
}
