import type { Grid } from "../../file-types.ts";
import { checkSheetCount } from "../limits.ts";
import { dateCell, numberCell, unsavedCell } from "./cell-values.ts";
import { countIn } from "./elements.ts";
import { type Cell, CellWriter, newGrid, placesIn, widthOf } from "./grid.ts";
import { type Attributes, type Visitor, walkMarkup } from "./markup.ts";

/** The sheets in an OpenDocument spreadsheet's `content.xml`. */
export function odsGrids(xml: string): Grid[] {
  const reader = new OdsReader();
  walkMarkup(xml, "xml", reader);
  return reader.grids;
}

class OdsReader implements Visitor {
  readonly grids: Grid[] = [];
  private readonly writer = new CellWriter();
  private readonly hiddenStyles = new Set<string | undefined>();
  private style: string | undefined;
  private grid = newGrid("sheet");
  private hiddenRows: [number, number][] = [];
  private hiddenColumns: [number, number][] = [];
  private row = 0;
  private rowRepeats = 1;
  private column = 0;
  private cell: Attributes = {};
  private content = "";
  private inParagraph = false;
  private inComment = false;

  open(name: string, attributes: Attributes): void {
    const isHidden = (attributes.visibility ?? "visible") !== "visible";
    this.inComment ||= name === "annotation";
    if (this.inComment) return;
    if (name === "style") this.style = attributes.name;
    if (name === "table-properties" && attributes.display === "false") {
      this.hiddenStyles.add(this.style);
    }
    if (name === "table") this.openSheet(attributes);
    if (name === "table-column") {
      const repeats = countIn(attributes["number-columns-repeated"]);
      if (isHidden) this.hiddenColumns.push([this.column, repeats]);
      this.column += repeats;
    }
    if (name === "table-row") {
      [this.rowRepeats, this.column] = [countIn(attributes["number-rows-repeated"]), 0];
      if (isHidden) this.hiddenRows.push([this.row, this.rowRepeats]);
    }
    if (name.endsWith("table-cell")) [this.cell, this.content] = [attributes, ""];
    if (name === "p" || name === "line-break") this.content += "\n";
    if (name === "s" || name === "tab") this.content += " ";
    this.inParagraph ||= name === "p";
  }

  text(text: string): void {
    if (this.inParagraph && !this.inComment) this.content += text;
  }

  close(name: string): void {
    this.inComment &&= name !== "annotation";
    this.inParagraph &&= name !== "p";
    if (name === "table-cell") this.putCell();
    if (name.endsWith("table-cell")) this.column += countIn(this.cell["number-columns-repeated"]);
    if (name === "table-row") this.row += this.rowRepeats;
    if (name === "table") {
      this.grid.hiddenRows = placesIn(this.hiddenRows, this.grid.rows.length);
      this.grid.hiddenColumns = placesIn(this.hiddenColumns, widthOf(this.grid));
    }
  }

  private openSheet({ name = "", "style-name": style }: Attributes): void {
    this.grid = newGrid("sheet", { name, hidden: this.hiddenStyles.has(style) });
    checkSheetCount(this.grids.push(this.grid));
    [this.row, this.column, this.hiddenRows, this.hiddenColumns] = [0, 0, [], []];
  }

  private putCell(): void {
    const { grid, row, column, cell } = this;
    const rows = countIn(cell["number-rows-spanned"]);
    const columns = countIn(cell["number-columns-spanned"]);
    if (rows * columns > 1) grid.merges.push({ row, column, rows, columns });
    const value = cellOf(cell, this.content.trim());
    if (value.text === "") return;
    const repeats = countIn(cell["number-columns-repeated"]);
    this.writer.cover(grid, row + this.rowRepeats, column + repeats);
    for (let down = 0; down < this.rowRepeats; down++) {
      for (let across = 0; across < repeats; across++) {
        this.writer.put(grid, row + down, column + across, value);
      }
    }
  }
}

function cellOf(cell: Attributes, shown: string): Cell {
  const { "value-type": type, value, formula } = cell;
  if (type === "error" || (formula && /^(#[A-Z/0]+[!?]?|Err:\d+)$/.test(shown))) {
    return { text: shown, fault: "error" };
  }
  if (type === "date") return dateCell(cell["date-value"] ?? "?");
  if (type === "boolean") return { text: cell["boolean-value"] ?? "" };
  if (value !== undefined && !/^0\d+$/.test(shown)) return numberCell(Number(value));
  return formula && !type && !shown ? unsavedCell(formula.replace(/^[^=]*=/, "")) : { text: shown };
}
