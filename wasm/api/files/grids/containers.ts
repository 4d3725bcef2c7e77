// The page keeps this module and its libraries at its end, and runs them in a worker of their own.

import type { Grid, Message } from "../../engine-types.ts";
import { PlannerError } from "../../planner-error.ts";
import { documentGrids } from "./document.ts";
import { parseHtml } from "./html.ts";
import { markdownAsHtml, numberLines } from "./markdown.ts";
import { odtAsHtml } from "./open-document.ts";
import { unpack } from "./xml.ts";

const workbooks = () => import("./workbook.ts");
const htmlGrids = (html: string) => documentGrids(parseHtml(html));

/** XLSX, XLSM, ODS, DOCX or ODT. */
export async function archiveGrids(bytes: Uint8Array): Promise<Grid[]> {
  const parts = unpack(bytes);
  const has = (name: RegExp) => Object.keys(parts).some((path) => name.test(path));
  if (has(/^xl\/workbook\w*\.xml$/i)) return (await workbooks()).xlsxGrids(parts);
  if (has(/^word\//)) return htmlGrids(await (await import("./word.ts")).wordAsHtml(parts));
  const { "content.xml": content, "styles.xml": styles } = parts;
  if (content?.includes("<office:")) return markupGrids(content, styles);
  throw PlannerError.of(
    "unknown-format",
    "This archive is not an XLSX or ODS workbook, nor a Word document. Save the course list as one of them, or as CSV.",
  );
}

/** A binary file of Microsoft Office, of which only XLS is read. */
export async function compoundGrids(bytes: Uint8Array) {
  const notices: Message[] = [];
  return { grids: (await workbooks()).xlsGrids(bytes, notices), notices };
}

/** A web page, or the XML of OpenDocument or of Excel. */
export async function markupGrids(markup: string, styles?: string): Promise<Grid[]> {
  if (markup.includes("<office:spreadsheet")) return (await workbooks()).odsGrids(markup, styles);
  if (markup.includes("<office:text")) return htmlGrids(odtAsHtml(markup, styles));
  if (/<(ss:)?Workbook\b/.test(markup)) return (await workbooks()).excelXmlGrids(markup);
  if (/^\s*<(\?xml|svg)/.test(markup) && !/<(html|body|table)\b/.test(markup)) {
    throw PlannerError.of(
      "unknown-format",
      "This is an XML document, not a curriculum. Save the course list as XLSX or CSV, or paste its cells.",
    );
  }
  return htmlGrids(markup);
}

export async function markdownGrids(text: string): Promise<Grid[]> {
  return numberLines(htmlGrids(markdownAsHtml(text)), text);
}
