import { type CellObject, CFB, read, SSF, type WorkBook } from "@e965/xlsx";
import type { Grid, Message } from "../../engine-types.ts";
import { PlannerError } from "../../planner-error.ts";
import { checkCellCount, checkSheetCount } from "../limits.ts";
import { type Cell, CellWriter, newGrid, placesIn, UNREAD_MARKS, widthOf } from "./grid.ts";
import { type Look, officeLook, shown } from "./look.ts";
import { withLooksApplied } from "./open-document.ts";
import { attribute, countIn, escaped, type Parts, repack, rewrite, type Tag } from "./xml.ts";

const OPTIONS = { dense: true, cellNF: true, cellHTML: false, sheetStubs: true };
const MOST_COLUMNS = 16_384;

const TYPES_SCHEMA = "http://schemas.openxmlformats.org/package/2006/content-types";
const OFFICE_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml";
/** By the root element, and each before the parts that refer to it. */
const PART_TYPES = {
  workbook: "sheet.main",
  styleSheet: "styles",
  sst: "sharedStrings",
  worksheet: "worksheet",
};

/** XLSX or XLSM. The library does not tell a cell's font, so fonts are applied before it reads. */
export function xlsxGrids(parts: Parts): Grid[] {
  const fonts: Look[] = [];
  const styles: (Look | undefined)[] = [];
  const strings: Run[][] = [];
  let runs: Run[] = [];
  let [sheets, columns] = [0, 0];
  const change = (tag: Tag) => {
    const { name, attributes, parent } = tag;
    if (name === "sheet") checkSheetCount(++sheets);
    if (name === "font" && parent?.name === "fonts") fonts.push(officeLook(tag));
    if (name === "xf" && parent?.name === "cellXfs") styles.push(fonts[Number(attributes.fontId)]);
    if (name === "t" && /^(r|si|is)$/.test(parent?.name ?? "")) {
      const font = parent?.child.rPr;
      runs.push({ text: tag.text, look: font && officeLook(font) });
    }
    if (name === "si") {
      strings.push(runs);
      // The library would not count a text that closes itself, and so shift all that follow.
      tag.inner ||= "<t/>";
    }
    if (name === "c") {
      const own = attributes.t === "s" ? strings[Number(tag.child.v?.text)] : runs;
      amendCell(tag, own ?? [], styles[Number(attributes.s ?? 0)]);
    }
    if (name === "si" || name === "c") runs = [];
    if (name === "col") {
      // The library makes an object for each column that is described, and each cell of a link.
      if (!/1|true/.test(attributes.hidden ?? "")) return "";
      attributes.min = String(countIn(attributes.min));
      attributes.max = String(Math.min(countIn(attributes.max), MOST_COLUMNS));
      columns += Math.max(Number(attributes.max) - Number(attributes.min), 0);
      checkCellCount(columns);
    }
    return name === "hyperlinks" ? "" : undefined;
  };
  const amended: Parts = {};
  let types = "";
  for (const [root, type] of Object.entries(PART_TYPES)) {
    const opening = new RegExp(`<(\\w+:)?${root}[\\s>]`);
    for (const [path, xml] of Object.entries(parts)) {
      if (path in amended || !opening.test(xml.slice(0, 1000))) continue;
      amended[path] = rewrite(xml, change);
      types += `<Override PartName="/${escaped(path)}" ContentType="${OFFICE_TYPE}.${type}+xml"/>`;
    }
  }
  // The library passes over, in silence, any part that this list leaves out.
  amended["[Content_Types].xml"] = `<Types xmlns="${TYPES_SCHEMA}">${types}</Types>`;
  checkSheetsAreDistinct(parts);
  return gridsOf(read(repack({ ...parts, ...amended }), { ...OPTIONS, cellStyles: true }));
}

/** Many sheets that all point at one large part would get round the limit on unpacking. */
function checkSheetsAreDistinct(parts: Parts): void {
  const seen = new Set<string | undefined>();
  for (const path of Object.keys(parts).filter((path) => /^xl\/(_rels\/)?workbook/i.test(path))) {
    rewrite(parts[path] ?? "", (tag) => {
      const part = attribute(tag, "Target")
        ?.replace(/^\/?xl\//, "")
        .toLowerCase();
      const key = tag.name === "sheet" ? attribute(tag, "id") : part?.includes("sheets/") && part;
      if (key && seen.has(key)) throw new Error("Two sheets have one part.");
      seen.add(key || undefined);
      return "";
    });
  }
}

/** A run without a look has that of its cell. */
interface Run {
  text: string;
  look: Look | undefined;
}

function amendCell(cell: Tag, runs: Run[], font: Look = {}): void {
  const { f: formula, v: value } = cell.child;
  const textIn = (own: (run: Run) => string) => runs.map(own).join("");
  const text = textIn((run) => shown(run.text, run.look ?? font));
  // A cell that is raised as a whole has only been made small.
  const isSmall = runs.every(({ look = font }) => look.raised && !look.struck);
  if (runs.length === 0 ? font.struck : !isSmall && text !== textIn((run) => run.text)) {
    cell.attributes.t = "inlineStr";
    cell.inner = `<is><t>${escaped(text)}</t></is>`;
  } else if (formula && !value?.text && !(value && cell.attributes.t === "str")) {
    // Without this type, the library gives 0 for a formula that has no saved value.
    cell.attributes.t = "n";
  }
}

/** The XML of an OpenDocument spreadsheet. The library does not tell what is hidden in it. */
export function odsGrids(content: string, styles = ""): Grid[] {
  const hiddenStyles = new Set<string | undefined>();
  const newSheet = () => ({ hidden: false, row: newAxis(), column: newAxis() });
  const sheets = [newSheet()];
  let [cells, cellsInRow] = [0, 0];
  const amended = withLooksApplied(content, styles, (tag) => {
    const { name, attributes } = tag;
    const sheet = sheets.at(-1) ?? newSheet();
    const repeats = (of: string) => countIn(attribute(tag, `number-${of}s-repeated`));
    if (name === "table-properties" && attribute(tag, "display") === "false") {
      hiddenStyles.add(attribute(tag.parent, "name"));
    }
    if (name.endsWith("table-cell")) {
      if (attribute(tag, "formula") && !attribute(tag, "value-type") && !tag.text) {
        attributes["office:value-type"] = "float";
        tag.inner = " ";
      }
      if (tag.inner) cellsInRow += repeats("column");
    }
    if (name === "table-row" || name === "table-column") {
      const axis = name === "table-row" ? "row" : "column";
      const isHidden = (attribute(tag, "visibility") ?? "visible") !== "visible";
      if (isHidden) sheet[axis].hidden.push([sheet[axis].length, repeats(axis)]);
      sheet[axis].length += repeats(axis);
      [cells, cellsInRow] = [cells + cellsInRow * repeats("row"), 0];
      checkCellCount(cells);
    }
    if (name === "table") {
      sheet.hidden = hiddenStyles.has(attribute(tag, "style-name"));
      checkSheetCount(sheets.push(newSheet()) - 1);
    }
    // The library passes over a row or a sheet that closes itself.
    if (name === "table" || name === "table-row") tag.inner ||= " ";
    return name === "frame" || name === "shapes" ? "" : undefined;
  });
  const archive = repack({
    "content.xml": amended,
    "styles.xml": "<styles/>",
    "META-INF/manifest.xml": "<manifest/>",
  });
  return gridsOf(read(archive, { ...OPTIONS, sheetStubs: false })).map((grid, at) => ({
    ...grid,
    hidden: Boolean(sheets[at]?.hidden),
    hiddenRows: placesIn(sheets[at]?.row.hidden ?? [], grid.rows.length),
    hiddenColumns: placesIn(sheets[at]?.column.hidden ?? [], widthOf(grid)),
  }));
}

const newAxis = () => ({ length: 0, hidden: [] as [first: number, count: number][] });

/** The XML of Excel 2003, which registrars' systems still export under the name XLS. */
export function excelXmlGrids(xml: string): Grid[] {
  const struckStyles = new Set<string | undefined>();
  const amended = rewrite(xml, (tag) => {
    const { name } = tag;
    if (name === "Font" && attribute(tag, "StrikeThrough") === "1") {
      struckStyles.add(attribute(tag.parent, "ID") ?? "");
    }
    if (name === "Cell" && struckStyles.has(attribute(tag, "StyleID"))) tag.inner = "";
    if (name === "Column" && countIn(attribute(tag, "Span")) > 256) return "";
    if (name === "S" || name === "Sup")
      return shown(tag.inner, { raised: true, struck: name === "S" });
    return name === "Comment" ? "" : undefined;
  });
  const options = { ...OPTIONS, sheetStubs: false, type: "string" } as const;
  return gridsOf(read(`<?xml version="1.0"?>${amended}`, options));
}

/** The sheets of a binary Excel file. */
export function xlsGrids(bytes: Uint8Array, notices: Message[]): Grid[] {
  const container = CFB.read(bytes.slice(), { type: "array" });
  const stream = (name: string) => CFB.find(container, `/${name}`)?.content;
  if (stream("WordDocument")) throw unreadable("an old Word document. Save it as DOCX");
  if (stream("EncryptedPackage")) throw unreadable("a file with a password. Save it without one");
  const records = stream("Workbook") ?? stream("Book");
  if (!records) throw unreadable("no workbook. Save it as XLSX or CSV");
  if (hasMarkedFont(Uint8Array.from(records))) {
    const text =
      "This XLS file may have struck or raised text, which is read as ordinary text. Check the credits and requisites, or save it as XLSX.";
    notices.push({ severity: "notice", code: UNREAD_MARKS, text });
  }
  // Styles would tell hidden columns too, but have the library unpack a theme of any size.
  return gridsOf(read(bytes.slice(), { ...OPTIONS, cellFormula: false }));
}

/** A record is its type, its length and its data. That of a font tells if it is struck or raised. */
function hasMarkedFont({ buffer, length }: Uint8Array): boolean {
  const view = new DataView(buffer);
  const word = (at: number) => view.getUint16(at, true);
  for (let at = 0; at + 14 <= length; at += 4 + word(at + 2)) {
    if (word(at) === 0x31 && (word(at + 6) & 8 || word(at + 12) === 1)) return true;
  }
  return false;
}

function unreadable(what: string): PlannerError {
  return PlannerError.of("unknown-format", `This is ${what}, or paste its table.`);
}

function gridsOf({ SheetNames, Sheets, Workbook }: WorkBook): Grid[] {
  checkSheetCount(SheetNames.length);
  const writer = new CellWriter();
  const hiddenIn = (lines: { hidden?: boolean }[] = []) =>
    Object.keys(lines)
      .map(Number)
      .filter((at) => lines[at]?.hidden);
  return SheetNames.map((name, index) => {
    const sheet = Sheets[name];
    if (!sheet) throw new Error(`The sheet ${name} is damaged.`);
    const grid = newGrid("sheet", {
      name,
      hidden: Boolean(Workbook?.Sheets?.[index]?.Hidden),
      hiddenRows: hiddenIn(sheet["!rows"]),
      hiddenColumns: hiddenIn(sheet["!cols"]),
      merges: (sheet["!merges"] ?? []).map(({ s: from, e: to }) => ({
        row: from.r,
        column: from.c,
        rows: to.r - from.r + 1,
        columns: to.c - from.c + 1,
      })),
    });
    // The arrays have holes, and may be very long.
    for (const [row, cells] of Object.entries<CellObject[]>(sheet["!data"] ?? [])) {
      for (const [column, cell] of Object.entries(cells)) {
        writer.put(grid, Number(row), Number(column), cellOf(cell, Workbook?.WBProps?.date1904));
      }
    }
    return grid;
  });
}

function cellOf(cell: CellObject, date1904?: boolean): Cell {
  const { t: type, v: value, w: text, z: format = "General", f: formula } = cell;
  if (type === "e" || (formula && /^(#[A-Z/0]+[!?]?|Err:\d+)$/.test(text ?? ""))) {
    return { text: text ?? "#N/A", fault: "error" };
  }
  if (type === "z" || Number.isNaN(value)) {
    return formula ? { text: `=${formula}`, fault: "formula" } : { text: "" };
  }
  if (typeof value !== "number") return { text: type === "s" && text ? text : String(value ?? "") };
  if (SSF.is_date(format)) {
    return { text: SSF.format("yyyy-mm-dd", value, { date1904 }) || "?", fault: "date" };
  }
  // The general format would put a long code in scientific notation.
  return { text: text === undefined || /\dE[+-]\d/.test(text) ? String(value) : text };
}
