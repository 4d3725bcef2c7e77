import * as XLSX from "@e965/xlsx";
import Papa from "papaparse";
import type { InputFile } from "../../../wasm/api/index.ts";
import {
  type Block,
  blanks,
  type Cell,
  cell,
  type Document,
  type Format,
  padded,
  type Row,
  widthOf,
} from "./document.ts";

export function printDocument(document: Document, format: Format): InputFile {
  switch (format) {
    case "csv":
      return {
        name: "plan.csv",
        content: separated(document, document.hasDecimalComma ? ";" : ","),
      };
    case "tsv":
      return { name: "plan.tsv", content: separated(document, "\t") };
    case "xlsx":
      return { name: "plan.xlsx", content: workbook(document) };
    case "html":
      return { name: "plan.html", content: webPage(document) };
    case "markdown":
      return { name: "plan.md", content: prose(document, true) };
    case "text":
      return { name: "plan.txt", content: prose(document, false) };
  }
}

export const shown = (value: string | number, hasDecimalComma: boolean | undefined): string =>
  typeof value === "number" && hasDecimalComma ? String(value).replace(".", ",") : String(value);

const blocksOf = ({ sheets }: Document): Block[] => sheets.flatMap(({ blocks }) => blocks);

const plain = ({ value, mark = "" }: Cell, { hasDecimalComma }: Document): string =>
  shown(value, hasDecimalComma) + mark.replace("1", "¹");

/** The blocks one below the other, with a blank row after each but a title. */
function sheetRows(blocks: Block[], margin: number): Row[] {
  const rows = blocks.flatMap((block): Row[] => {
    if (block.kind === "heading") return [[cell(block.text)]];
    if (block.kind === "paragraph") return [[block.line], []];
    return [...(block.kind === "table" ? block.rows : block.lines.map((line) => [line])), []];
  });
  const width = widthOf(rows);
  return [...Array<Row>(margin).fill([]), ...rows.slice(0, -1)].map((row) => [
    ...blanks(margin),
    ...padded(row, width),
  ]);
}

function separated(document: Document, delimiter: string): string {
  const rows = sheetRows(blocksOf(document), document.margin);
  const texts = rows.map((row) => row.map((cell) => plain(cell, document)));
  return `${Papa.unparse(texts, { delimiter })}\r\n`;
}

function workbook(document: Document): Uint8Array {
  const book = XLSX.utils.book_new();
  const stored = (cell: Cell) => (cell.mark ? plain(cell, document) : cell.value);
  for (const { name, blocks } of document.sheets) {
    const rows = sheetRows(blocks, document.margin);
    const sheet = XLSX.utils.aoa_to_sheet(
      rows.map((row) => row.map((cell) => (cell.value === "" ? null : stored(cell)))),
    );
    sheet["!merges"] = rows.flatMap((row, r) =>
      row.flatMap(({ across = 1, down = 1 }, c) =>
        across * down > 1 ? { s: { r, c }, e: { r: r + down - 1, c: c + across - 1 } } : [],
      ),
    );
    // Excel allows a sheet's name 31 characters.
    XLSX.utils.book_append_sheet(book, sheet, name.slice(0, 31).trim());
  }
  return new Uint8Array(XLSX.write(book, { type: "array", bookType: "xlsx", bookSST: true }));
}

const STYLE = `body { font: 10pt sans-serif }
table { border-collapse: collapse; margin-bottom: 1em }
th, td { border: 1px solid #888; padding: 2px 6px }`;

function markup({ value, mark }: Cell, { hasDecimalComma }: Document): string {
  const text = shown(value, hasDecimalComma).replaceAll("&", "&amp;").replaceAll("<", "&lt;");
  return text.replaceAll("\n", "<br>") + (mark ? `<sup>${mark}</sup>` : "");
}

export function webPage(document: Document, style = STYLE): string {
  const element = (tag: string, line: Cell) => `<${tag}>${markup(line, document)}</${tag}>`;
  const body = blocksOf(document).map((block) => {
    if (block.kind === "heading") return element(`h${block.level}`, cell(block.text));
    if (block.kind === "paragraph") return element("p", block.line);
    if (block.kind === "table") return webTable(block.rows, document);
    if (block.bullet === "none")
      return `<p>${block.lines.map((line) => markup(line, document)).join("<br>\n")}</p>`;
    const tag = block.bullet === "dash" ? "ul" : "ol";
    return `<${tag}>\n${block.lines.map((line) => element("li", line)).join("\n")}\n</${tag}>`;
  });
  return `<!doctype html>
<html lang="${document.language}" dir="${document.language === "ar" ? "rtl" : "ltr"}">
<head><meta charset="utf-8"><style>${style}</style></head>
<body>
${body.join("\n")}
</body>
</html>
`;
}

function webTable(rows: Row[], document: Document): string {
  const width = widthOf(rows);
  const covered = new Set<number>();
  const lines = rows.map((row, top) => {
    const cells = padded(row, width).map((cell, left) => {
      if (covered.has(top * width + left)) return "";
      const { across = 1, down = 1 } = cell;
      for (let at = 0; at < across * down; at++)
        covered.add((top + Math.floor(at / across)) * width + left + (at % across));
      const tag = cell.isHeading ? "th" : "td";
      const spans =
        (across > 1 ? ` colspan="${across}"` : "") + (down > 1 ? ` rowspan="${down}"` : "");
      return `<${tag}${spans}>${markup(cell, document)}</${tag}>`;
    });
    return `<tr>${cells.join("")}</tr>`;
  });
  return `<table>\n${lines.join("\n")}\n</table>`;
}

function prose(document: Document, isMarkdown: boolean): string {
  const parts = blocksOf(document).map((block) => {
    if (block.kind === "heading")
      return isMarkdown ? `${"#".repeat(block.level)} ${block.text}` : block.text;
    if (block.kind === "paragraph") {
      const text = plain(block.line, document);
      if (!isMarkdown) return text;
      const escaped = text.replaceAll("*", "\\*");
      return block.line.isHeading ? `**${escaped}**` : escaped;
    }
    if (block.kind === "table")
      return (isMarkdown ? markdownRows : alignedRows)(block.rows, document).join("\n");
    const lines = block.lines.map(
      (line, at) =>
        ({ none: "", dash: "- ", number: `${at + 1}. ` })[block.bullet] + plain(line, document),
    );
    return lines.join(isMarkdown && block.bullet === "none" ? "  \n" : "\n");
  });
  return `${parts.join("\n\n")}\n`;
}

function markdownRows(rows: Row[], document: Document): string[] {
  const width = widthOf(rows);
  const lines = rows.map((row, at) => {
    const texts = padded(row, width).map((cell) => {
      const text = plain(cell, document).replaceAll("\n", "<br>");
      return cell.isHeading && text && at > 0 ? `**${text}**` : text;
    });
    return `| ${texts.join(" | ")} |`;
  });
  return lines.toSpliced(1, 0, `|${" --- |".repeat(width)}`);
}

function alignedRows(rows: Row[], document: Document): string[] {
  const texts = rows.map((row) => row.map((cell) => plain(cell, document)));
  const room = (column: number) => 3 + Math.max(...texts.map((row) => row[column]?.length ?? 0));
  return texts.map((row) =>
    row
      .map((text, column) => text.padEnd(room(column)))
      .join("")
      .trimEnd(),
  );
}
